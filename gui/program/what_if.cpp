#include "gui/program/what_if.hpp"

#include <fmt/core.h>

namespace rcma::gui {
namespace {

using MakeChange = std::function<Result<Success>(DebugRun& run, const std::string& text, int depth)>;

void ask_what_if(Shell& shell, OpenProgram& program, std::string question, MakeChange make) {
    program.run()->pause();
    shell.ask(
        field_dialog("What if?", std::move(question) + " The run goes on from here with the new value.", "",
                     [&shell, &program, make = std::move(make)](const std::string& text) -> Result<Success> {
                         DebugRun* run = program.runnable();
                         if (run == nullptr) return Failure{"the program has errors"};
                         shell.panels().change_layout();
                         return make(*run, text, program.selection().user_depth(*run));
                     }));
}

class WhatIfPanel : public RunPanel {
public:
    WhatIfPanel(Shell& shell, OpenProgram& program) : RunPanel(shell, program, "What if") {}

    bool needs_heading(Rect /*place*/) const override { return false; }

private:
    void draw_run(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Rect room = area.content;
        std::string text;
        for (const Change& change : run().changes())
            text += fmt::format("{}{} at step {}", text.empty() ? "" : ", ", change.text, change.step);
        text += "? From there on this is another run than the program's own.";
        const Rect undo{room.right() - 64, room.y, 68, room.height};
        const float x =
            canvas.text({room.x, room.centre().y}, "What if", Ink::markerEdge, Font::sans_bold) + 5;
        canvas.text({x, room.centre().y}, canvas.fit(text, undo.x - x - 6, Font::sans), Ink::text,
                    Font::sans);
        if (canvas.hovers({room.x, room.y, undo.x - room.x, room.height})) tooltip(canvas, "What if " + text);
        if (!button(canvas, undo, {.label = "Undo", .tip = "Back to the run as the program makes it"}))
            return;
        shell().later([this] {
            run().undo_changes();
            shell().panels().change_layout();
        });
    }
};

}  // namespace

void ask_for_change(Shell& shell, OpenProgram& program) {
    ask_what_if(
        shell, program, "Give a variable, a register or a cell a value, as in x = 5, R1 = 0 or p->next = #2.",
        [](DebugRun& run, const std::string& text, int depth) { return run.change_value(text, depth); });
}

void ask_for_change(Shell& shell, OpenProgram& program, const std::string& name, const ScalarPlace& place) {
    ask_what_if(shell, program, fmt::format("Give {} a value, such as 5, 'a', x + 1, NULL or #2.", name),
                [name, place](DebugRun& run, const std::string& text, int depth) {
                    return run.change_value(place, {name, text}, depth);
                });
}

std::unique_ptr<ProgramPanel> what_if_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<WhatIfPanel>(shell, program);
}

}  // namespace rcma::gui
