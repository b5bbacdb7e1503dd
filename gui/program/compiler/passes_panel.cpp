// A switch for each pass of the optimiser, with the number of rewrites that it makes in the whole program.

#include "gui/program/compiler/phase_panels.hpp"

namespace rcma::gui {
namespace {

using optimiser::all_passes;
using optimiser::Pass;
using optimiser::Passes;

class PassesPanel : public PhasePanel {
public:
    PassesPanel(Shell& shell, Inspection& inspection, const Command& run_optimised)
        : PhasePanel(shell, inspection, "Passes"), run_optimised_(run_optimised) {}

    float wanted_height() const override { return static_cast<float>(row_count()) * line_height; }

private:
    static constexpr float least_column_width = 130;

    // The last row has the switch for the run.
    int row_count() const { return (static_cast<int>(all_passes.size()) + columns_ - 1) / columns_ + 1; }

    void draw_phase(const PanelArea& area, News /*news*/) override {
        const Rect view = whole_rows(area.content, line_height);
        const int columns = std::clamp(static_cast<int>(view.width / least_column_width), 1, 4);
        if (std::exchange(columns_, columns) != columns) shell().panels().change_layout();
        draw_buttons(area.heading);
        scroll_.update(canvas(), "rows", view, 0, wanted_height());
        const float width = view.width / static_cast<float>(columns_);
        const int end = scroll_.end_row(line_height, view.height, row_count());
        for (int row = scroll_.first_row(line_height); row < end; ++row) {
            const float y = view.y + scroll_.row_y(row, line_height);
            if (row == row_count() - 1) return draw_run_switch({view.x, y + 3, view.width, line_height});
            for (int column = 0; column < columns_; ++column) {
                const int number = column * (row_count() - 1) + row;
                if (number < std::ssize(all_passes))
                    draw_pass(all_passes[number],
                              {view.x + static_cast<float>(column) * width, y, width - 6, line_height});
            }
        }
    }

    void set(Passes passes) const {
        shell().panels().drop_focus();
        shell().later([this, passes] { inspection().set_passes(passes); });
    }

    void draw_buttons(Rect heading) const {
        if (heading.width < 90) return;
        const Rect all{heading.right() - 88, heading.y + 1, 36, 22};
        if (button(canvas(), all, {.label = "All", .tip = "Switch on every pass"}, Emphasis::flat))
            set(Passes::all());
        if (button(canvas(), {all.right(), all.y, 52, all.height},
                   {.label = "None", .tip = "Switch off every pass"}, Emphasis::flat))
            set({});
    }

    void draw_pass(Pass pass, Rect area) const {
        Passes passes = inspection().passes();
        BackEnd* back_end = inspection().back_end();
        const std::size_t count = back_end != nullptr ? back_end->rewrite_count(pass) : 0;
        const std::string hint = counted(static_cast<long long>(count), "rewrite") + " in this program";
        if (count > 0) {
            const float x = area.x + check_box_width + canvas().width(name_of(pass), Font::sans) + 5;
            canvas().text({x, area.centre().y + 1}, count < 1000 ? std::to_string(count) : "…", Ink::faint,
                          Font::mono_small);
        }
        if (!check_box(canvas(), area, {.label = name_of(pass), .tip = summary_of(pass), .hint = hint},
                       passes.has(pass)))
            return;
        passes.set(pass, !passes.has(pass));
        set(passes);
    }

    void draw_run_switch(Rect area) const {
        const std::string keys = run_optimised_.keys_text();
        const ButtonText text{
            .label = run_optimised_.label,
            .tip = "The Program and Machine views then step through it, without the checker",
            .hint = keys};
        canvas().draw(Line{{{area.x, area.y - 1}, {area.right(), area.y - 1}}, Ink::rule});
        if (check_box(canvas(), area.moved({0, 1}), text, !inspection().program().passes().empty()))
            shell().later(run_optimised_.perform);
    }

    const Command& run_optimised_;
    int columns_ = 3;
    Scroll scroll_;
};

}  // namespace

std::unique_ptr<Panel> passes_panel(Shell& shell, Inspection& inspection, const Command& run_optimised) {
    return std::make_unique<PassesPanel>(shell, inspection, run_optimised);
}

}  // namespace rcma::gui
