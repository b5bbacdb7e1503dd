// What has just run and what runs next, with actual values; or why nothing does.

#include <fmt/core.h>

#include "debugger/explain/effects.hpp"
#include "gui/program/panels/panels.hpp"

namespace rcma::gui {
namespace {

class InstructionPanel : public RunPanel {
public:
    InstructionPanel(Shell& shell, OpenProgram& program) : RunPanel(shell, program, "Instruction") {}

    bool needs_heading(Rect place) const override { return place.height >= 100; }

private:
    void draw_run(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Machine& machine = run().machine();
        const Operands& last = run().view().last_operands();
        const bool has_next = machine.pc < machine.program.size() && machine.status != Status::halted;
        const std::string done = last.address >= 0 ? instruction_text(machine.program, last.address) : "";
        const std::string next = has_next ? instruction_text(machine.program, machine.pc) : "";
        const float name_width = std::max({text_width(done), text_width(next), 12 * character_width()}) + 14;

        const bool has_sentence = area.content.height >= 3 * 20;
        Rect row{area.content.x, area.content.y, area.content.width,
                 std::min(area.content.height / (has_sentence ? 3 : 2), 26.0F)};
        canvas.text({row.x, row.centre().y}, "Done", Ink::faint, Font::heading);
        if (done.empty())
            canvas.text({row.x + indent, row.centre().y}, "Nothing yet.", Ink::faint, Font::sans);
        if (!done.empty())
            draw_effect(canvas, row, done, name_width, effect_text(machine, run().view().kinds, last, true),
                        Ink::faint);
        row.y += row.height;

        // If there is room for only one more row, an error counts for more than the next instruction.
        const auto [remark, ink] = remark_of_run();
        const bool has_error =
            run().state() == RunState::stopped_by_checker || run().state() == RunState::faulted;
        if (has_next && (has_sentence || !has_error)) {
            canvas.text({row.x, row.centre().y}, "Next", Ink::markerEdge, Font::heading);
            draw_effect(canvas, row, next, name_width,
                        effect_text(machine, run().view().kinds,
                                    Operands::of(machine, machine.program.code[machine.pc]), false),
                        Ink::text);
            row.y += row.height;
            if (!has_sentence) return;
        }
        const Font font = canvas.width(remark, Font::sans) > row.width - indent ? Font::heading : Font::sans;
        const float x = canvas.width(remark, font) > row.width - indent ? row.x : row.x + indent;
        canvas.text({x, row.centre().y}, canvas.fit(remark, row.right() - x, font), ink, font);
        if (canvas.hovers(row) && font != Font::sans) tooltip(canvas, remark);
    }

    static constexpr float indent = 44;

    static void draw_effect(const Canvas& canvas, Rect row, const std::string& name, float name_width,
                            const std::string& effect, Ink ink) {
        const float y = row.centre().y;
        const float end =
            canvas.text({row.x + indent, y}, fitted(name, row.width / 2), Ink::text, Font::mono_bold) + 14;
        const float x =
            std::max(std::min(row.x + indent + name_width, row.right() - text_width(effect)), end);
        const Lettering lettering =
            text_width(effect) > row.right() - x + 1 ? Lettering::small : Lettering::plain;
        canvas.draw(Text{{x, y}, fitted(effect, row.right() - x + 1, lettering), ink, lettering});
        if (lettering == Lettering::small && canvas.hovers(row)) tooltip(canvas, effect);
    }

    std::pair<std::string, Ink> remark_of_run() const {
        const Machine& machine = run().machine();
        switch (run().state()) {
        case RunState::stopped_by_checker:
            return {"Stopped: " + run().findings().stop()->diagnostic.message, Ink::error};
        case RunState::faulted: return {"Fault: " + machine.fault.message, Ink::error};
        case RunState::ended:
            return {fmt::format("The program has ended with R0 = {}.", machine.registers[0]), Ink::accent};
        case RunState::waiting_for_input: return {"The program waits for input in the console.", Ink::accent};
        case RunState::paused:
            if (run().stop_reason()) return {describe(*run().stop_reason()), Ink::accent};
            break;
        case RunState::running: break;
        }
        return {next_sentence(machine, run().index()), Ink::text};
    }
};

}  // namespace

std::unique_ptr<ProgramPanel> instruction_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<InstructionPanel>(shell, program);
}

}  // namespace rcma::gui
