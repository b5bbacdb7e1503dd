// The rewrites of one function, in the order in which the optimiser makes them.

#include <fmt/core.h>

#include "gui/program/compiler/phase_panels.hpp"

namespace rcma::gui {
namespace {

class RewriteListPanel : public PhasePanel {
public:
    RewriteListPanel(Shell& shell, Inspection& inspection) : PhasePanel(shell, inspection, "Rewrites") {}

private:
    bool shows_back_end() const override { return true; }

    // Row 0 stands for the code before any rewrite.
    void draw_phase(const PanelArea& area, News news) override {
        if (why_no_rewrites(inspection())) return;
        const RewritePosition position = inspection().position();
        const std::vector<optimiser::Rewrite>& rewrites =
            inspection().back_end()->rewrites_of(position.function);
        const Rect view = whole_rows(area.content, line_height);
        if (news.has_selection) {
            const double top = static_cast<double>(row_to_show(rewrites, position.done)) * line_height;
            scroll_.reveal(top, top + line_height, view.height, 2 * line_height);
        }
        const int count = static_cast<int>(rewrites.size()) + 1;
        scroll_.update(canvas(), "rows", view, 0, count * double{line_height});
        number_width_ = text_width(std::to_string(count), Lettering::small) + 10;
        const int end = scroll_.end_row(line_height, view.height, count);
        for (int row = scroll_.first_row(line_height); row < end; ++row) {
            const auto done = static_cast<std::size_t>(row);
            const Rect place{view.x - 3, view.y + scroll_.row_y(row, line_height), view.width + 3,
                             line_height};
            draw_row(place, row > 0 ? &rewrites[done - 1] : nullptr, done, position.done);
            canvas().name_control(place, "rewrite", row);
            if (canvas().clicks(place))
                change([this, position, done] { inspection().go_to({position.function, done}); });
        }
    }

    bool is_selected(const optimiser::Rewrite& rewrite) const {
        return phases::covers(inspection().code_chosen_by_hand(), rewrite.span);
    }

    std::size_t row_to_show(const std::vector<optimiser::Rewrite>& rewrites, std::size_t done) const {
        if (done > 0 && is_selected(rewrites[done - 1])) return done;
        const auto first = std::find_if(rewrites.begin(), rewrites.end(),
                                        [&](const auto& each) { return is_selected(each); });
        return first != rewrites.end() ? static_cast<std::size_t>(first - rewrites.begin()) + 1 : done;
    }

    // A rewrite that is still to come is faint.
    void draw_row(Rect row, const optimiser::Rewrite* rewrite, std::size_t number, std::size_t done) const {
        if (number == done) {
            canvas().draw(Box{row, Ink::marker, Ink::markerEdge});
        } else if (rewrite != nullptr && is_selected(*rewrite)) {
            canvas().fill(row, phases::selected_fill);
        } else if (canvas().hovers(row)) {
            canvas().fill(row, Ink::shade);
        }
        const float y = row.centre().y;
        const Ink ink = number > done ? Ink::faint : Ink::text;
        const Ink small_ink = number == done ? Ink::text : Ink::faint;
        float right = row.right() - 5;
        if (rewrite != nullptr) {
            canvas().text({row.x + number_width_ - 5, y}, std::to_string(number), small_ink, Font::mono_small,
                          Align::right);
            const int line = inspection().back_end()->sources().line_of(rewrite->span);
            const std::string place = line > 0 ? fmt::format("line {}", line) : "";
            canvas().text({right, y}, place, small_ink, Font::mono_small, Align::right);
            right -= text_width(place, Lettering::small) + 6;
        }
        const std::string_view title = rewrite != nullptr ? title_of(rewrite->rule) : "As translated";
        const float x = row.x + number_width_ + 2;
        canvas().text({x, y}, canvas().fit(title, right - x, Font::sans), ink, Font::sans);
    }

    Scroll scroll_;
    float number_width_ = 0;
};

}  // namespace

std::unique_ptr<Panel> rewrite_list_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<RewriteListPanel>(shell, inspection);
}

}  // namespace rcma::gui
