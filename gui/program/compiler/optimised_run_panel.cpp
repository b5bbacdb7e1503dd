// The strip above the Program and Machine views while they step through optimised code.

#include "gui/program/compiler/phase_panels.hpp"
#include "gui/program/panels/remark.hpp"

namespace rcma::gui {
namespace {

class OptimisedRunPanel : public Panel {
public:
    OptimisedRunPanel(Shell& shell, const OpenProgram& program, const Command& run_optimised)
        : Panel(shell, "Optimised"), program_(program), run_optimised_(run_optimised) {}

    bool needs_heading(Rect /*place*/) const override { return false; }

    void draw(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Rect room = area.content;
        const Rect back{room.right() - 96, room.y, 100, room.height};
        const float x =
            canvas.text({room.x, room.centre().y}, "Optimised code", Ink::markerEdge, Font::sans_bold) + 8;
        const std::string passes =
            program_.passes() == optimiser::Passes::all() ? "" : " Not all passes are on.";
        draw_remark(canvas, {x, room.y, back.x - x - 6, room.height},
                    {"The checker checks only literal code, and a variable may have no home." + passes});
        const std::string keys = run_optimised_.keys_text();
        if (button(
                canvas, back,
                {.label = "Run literal", .tip = "Back to the code of the lecture's templates", .hint = keys}))
            shell().later(run_optimised_.perform);
    }

private:
    const OpenProgram& program_;
    const Command& run_optimised_;
};

}  // namespace

std::unique_ptr<Panel> optimised_run_panel(Shell& shell, const OpenProgram& program,
                                           const Command& run_optimised) {
    return std::make_unique<OptimisedRunPanel>(shell, program, run_optimised);
}

}  // namespace rcma::gui
