#include "gui/program/panels/variables.hpp"

#include "gui/program/variable_text.hpp"

namespace rcma::gui {
namespace {

constexpr float chip_height = 24;

struct Chip {
    std::string text;
    Ink ink = Ink::text;
    std::optional<std::size_t> watchpoint;  // This is its index, if the chip shows one.
    Rect area;
};

std::vector<Chip> chips_of(const DebugRun& run, const FrameSelection& selection) {
    std::vector<Chip> chips;
    const debug::Info& info = run.program().debug;
    if (selection.depth(run) != FrameSelection::none) {
        const Frame frame = selection.user_frame(run);
        chips.push_back(
            {.text = run.index().function_name(frame.pc) + ":", .ink = hue_ink(selection.user_depth(run))});
        for (const debug::Index variable : variables_at(info, frame.pc, 24))
            chips.push_back({.text = shown_variable(run.view(), frame, info.variables[variable])});
        if (chips.size() == 1) chips.push_back({.text = "no variables", .ink = Ink::faint});
    }
    std::size_t number = 0;
    for (const Watchpoint& each : run.breakpoints().watchpoints())
        chips.push_back(
            {.text = shown_watchpoint(run.view(), each), .ink = Ink::accent, .watchpoint = number++});
    return chips;
}

}  // namespace

// The chips flow like words, and take half of the area at most.
float draw_variables(Shell& shell, const OpenProgram& program, Rect area) {
    const Canvas& canvas = shell.canvas();
    DebugRun* run = program.current_run();
    if (run == nullptr) return 0;
    std::vector<Chip> chips = chips_of(*run, program.selection());
    if (chips.empty()) return 0;
    const ScreenRecord::Region region(canvas.record, "variables");
    Point at;
    for (Chip& chip : chips) {
        const float width = std::min(text_width(chip.text) + (chip.watchpoint ? 32.0F : 12.0F), area.width);
        if (at.x + width > area.width) at = {0, at.y + chip_height};
        chip.area = {at.x, at.y, width, chip_height - 3};
        at.x += width + 4;
    }
    const float height = std::min(at.y + chip_height,
                                  std::max(static_cast<int>(area.height / 2 / chip_height), 1) * chip_height);
    for (const Chip& chip : chips) {
        if (chip.area.y >= height) break;
        const Rect box{area.x + chip.area.x, area.bottom() - height + chip.area.y + 3, chip.area.width,
                       chip.area.height};
        canvas.fill(box, Ink::button, 4);
        const float x = chip.watchpoint
                            ? canvas.text({box.x + 6, box.centre().y}, icon::eye, chip.ink, Font::sans) + 5
                            : box.x + 6;
        canvas.text({x, box.centre().y}, fitted(chip.text, box.right() - x), chip.ink);
        if (canvas.hovers(box)) tooltip(canvas, chip.text, chip.watchpoint ? "Click to stop watching" : "");
        if (chip.watchpoint && canvas.clicks(box)) run->breakpoints().remove_watchpoint(*chip.watchpoint);
    }
    return height + 6;
}

}  // namespace rcma::gui
