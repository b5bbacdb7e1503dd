#include "gui/panels/variables.hpp"

#include "debugger/inspect/values.hpp"

namespace rcma::gui {
namespace {

constexpr float chip_height = 24;

struct Chip {
    std::string text;
    Ink ink = Ink::text;
    int watchpoint = -1;
    Rect area;
};

std::string shown_place(const RunView& run, std::optional<Place> place, debug::Index type) {
    if (!place || (place->count == 1 && run.shadow_of(*place).is_unusable())) return "?";
    return type == debug::none ? std::to_string(place->read(run.machine))
                               : value_text(run.machine, type, *place);
}

std::string shown_watchpoint(const DebugRun& session, const Watchpoint& watchpoint) {
    const Result<WatchedPlace> watched = watchpoint.locate(session.view());
    if (!watched) return watchpoint.name() + ", " + watched.error();
    return watchpoint.name() + " = " + shown_place(session.view(), watched->place, watched->type);
}

std::vector<Chip> chips_of(const Workspace& workspace) {
    std::vector<Chip> chips;
    const DebugRun& session = *workspace.session;
    const debug::Info& info = session.program().debug;
    if (workspace.selected_depth() >= 0) {
        const Frame frame = frame_at(session.view(), workspace.shown_depth());
        chips.push_back({session.index().function_name(frame.pc) + ":", hue_ink(workspace.shown_depth())});
        for (const debug::Index variable : variables_at(info, frame.pc, 24))
            chips.push_back({shown_variable(session.view(), frame, info.variables[variable])});
        if (chips.size() == 1) chips.push_back({"no variables", Ink::faint});
    }
    int number = 0;
    for (const Watchpoint& each : session.breakpoints().watchpoints())
        chips.push_back({shown_watchpoint(session, each), Ink::accent, number++});
    return chips;
}

}  // namespace

std::string shown_variable(const RunView& run, const Frame& frame, const debug::Variable& variable) {
    return variable.name + " = " + shown_place(run, locate(run.machine, frame, variable), variable.type);
}

float draw_variables(Ui& ui, Rect area) {
    if (!ui.workspace.is_current()) return 0;
    const Canvas& canvas = ui.canvas;
    std::vector<Chip> chips = chips_of(ui.workspace);
    if (chips.empty()) return 0;
    Point at;
    for (Chip& chip : chips) {
        const float width =
            std::min(text_width(chip.text) + (chip.watchpoint >= 0 ? 32.0F : 12.0F), area.width);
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
        const float x = chip.watchpoint >= 0
                            ? canvas.text({box.x + 6, box.centre().y}, icon::eye, chip.ink, Font::sans) + 5
                            : box.x + 6;
        canvas.text({x, box.centre().y}, fitted(chip.text, box.right() - x), chip.ink);
        if (canvas.hovers(box))
            tooltip(canvas, chip.text, chip.watchpoint >= 0 ? "Click to stop watching" : "");
        if (chip.watchpoint < 0 || !canvas.clicks(box)) continue;
        ui.workspace.session->breakpoints().remove_watchpoint(static_cast<std::size_t>(chip.watchpoint));
    }
    return height + 6;
}

}  // namespace rcma::gui
