// The rewrite that was made last: the code before and after it, and why that is allowed.

#include <fmt/core.h>

#include "gui/program/compiler/phase_panels.hpp"

namespace rcma::gui {
namespace {

class RewritePanel : public PhasePanel {
public:
    RewritePanel(Shell& shell, Inspection& inspection) : PhasePanel(shell, inspection, "Rewrite") {}

private:
    struct Row {
        std::string text;
        Font font = Font::sans;
        Ink fill = Ink::none;    // A line of code has one.
        std::string_view label;  // It stands before the first line of "before" and of "after".
        float indent = 0;
    };

    static constexpr float label_width = 50;
    static constexpr float code_margins = 8;
    static constexpr float indent_width = 18;

    bool shows_back_end() const override { return true; }

    void draw_phase(const PanelArea& area, News news) override {
        if (why_no_rewrites(inspection())) return;
        const optimiser::Rewrite* rewrite = inspection().last_rewrite();
        if (rewrite == nullptr) return say(area.content, opening_words());
        note(area.heading, fmt::format("by the pass {}", name_of(pass_of(rewrite->rule))));
        const Rect view = whole_rows(area.content, line_height);
        const std::vector<Row> rows = rows_of(*rewrite, view.width);
        if (news.has_selection) scroll_ = {};
        const auto count = static_cast<int>(rows.size());
        scroll_.update(canvas(), "rows", view, 0, count * double{line_height});
        const int end = scroll_.end_row(line_height, view.height, count);
        for (int row = scroll_.first_row(line_height); row < end; ++row)
            draw_row(rows[row], {view.x, view.y + scroll_.row_y(row, line_height), view.width, line_height});
    }

    std::string_view opening_words() const {
        if (inspection().passes().empty()) return "No pass is switched on, so nothing is rewritten.";
        if (inspection().back_end()->rewrites_of(inspection().position().function).empty())
            return "These passes find nothing to rewrite in this function.";
        return "This is the function as three-address code, before any rewrite. Next, or the right arrow "
               "key, makes the first.";
    }

    // The reason comes before the code, which may be long.
    std::vector<Row> rows_of(const optimiser::Rewrite& rewrite, float width) const {
        std::vector<Row> rows;
        const auto add_words = [&](std::string_view text, Font font) {
            for (const std::string_view line : canvas().wrap(text, width, font))
                rows.push_back({std::string(line), font});
        };
        const auto add_code = [&](std::string_view label, const std::vector<std::string>& lines, Ink fill) {
            if (lines.empty()) rows.push_back({"nothing", Font::sans, Ink::shade, label});
            for (const std::string& line : lines) {
                // What does not fit goes on in the next row, indented.
                const float room = width - label_width - code_margins;
                const std::vector<std::string_view> parts = canvas().wrap(line, room, Font::mono);
                rows.push_back({std::string(parts.front()), Font::mono, fill, std::exchange(label, {})});
                if (parts.size() == 1) continue;
                const std::string_view rest = std::string_view(line).substr(parts[1].data() - line.data());
                for (const std::string_view part : canvas().wrap(rest, room - indent_width, Font::mono))
                    rows.push_back({std::string(part), Font::mono, fill, {}, indent_width});
            }
        };
        add_words(title_of(rewrite.rule), Font::sans_bold);
        add_words(rewrite.reason, Font::sans);
        add_code("before", rewrite.before, Ink::shade);
        add_code("after", rewrite.after, Ink::marker);
        return rows;
    }

    void draw_row(const Row& row, Rect area) const {
        const float y = area.centre().y;
        if (row.fill == Ink::none) {
            canvas().text({area.x, y}, row.text, Ink::text, row.font);
            return;
        }
        const float gap = row.label.empty() ? 0 : 2;
        const Rect code{area.x + label_width, area.y + gap, area.width - label_width, area.height - gap};
        canvas().text({area.x, y + 1}, row.label, Ink::faint, Font::heading);
        canvas().fill(code, row.fill);
        canvas().text({code.x + 5 + row.indent, y + 1}, row.text,
                      row.font == Font::mono ? Ink::text : Ink::faint, row.font);
    }

    Scroll scroll_;
};

}  // namespace

std::unique_ptr<Panel> rewrite_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<RewritePanel>(shell, inspection);
}

}  // namespace rcma::gui
