// The tokens as the parser gets them: without spaces and comments, and with the macros expanded.

#include <fmt/core.h>

#include "gui/program/compiler/phase_panels.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

using phases::ShownToken;
using phases::TokenClass;

constexpr float token_row_height = 28;
constexpr float token_gutter_width = 30;
constexpr std::size_t max_token_columns = 20;

Ink ink_of(TokenClass kind) {
    switch (kind) {
    case TokenClass::keyword: return Ink::keyword;
    case TokenClass::number:
    case TokenClass::character:
    case TokenClass::string: return Ink::literal;
    case TokenClass::name:
    case TokenClass::register_name:
    case TokenClass::mark: return Ink::text;
    case TokenClass::invalid: return Ink::error;
    }
    RCMA_UNREACHABLE("every class of tokens has a colour");
}

class TokensPanel : public PhasePanel {
public:
    TokensPanel(Shell& shell, Inspection& inspection) : PhasePanel(shell, inspection, "Tokens") {}

private:
    // The tokens [first, end). Only the first row of a line of the source has its number.
    struct Row {
        std::size_t first = 0;
        std::size_t end = 0;
        int line = 0;
    };

    const std::vector<ShownToken>& tokens() const { return inspection().front_end().tokens(); }

    static float width_of(const ShownToken& token) {
        return text_width(abbreviate(token.text, max_token_columns)) + 10;
    }

    void draw_phase(const PanelArea& area, News news) override {
        const Rect view = whole_rows(area.content, token_row_height);
        if (news.has_results || view.width != flowed_width_ || rows_.empty()) flow(view.width);
        if (rows_.empty()) return say(area.content, "There are no tokens yet.");
        if (news.has_selection) follow_selection(view.height);
        const auto count = static_cast<int>(rows_.size());
        scroll_.update(canvas(), "rows", view, 0, count * double{token_row_height});
        if (current_) note(area.heading, description_of(tokens()[*current_]));
        const Canvas::Clip clip(canvas(), view);
        const int end = scroll_.end_row(token_row_height, view.height, count);
        for (int row = scroll_.first_row(token_row_height); row < end; ++row)
            draw_row(rows_[row], {view.x, view.y + scroll_.row_y(row, token_row_height)});
    }

    // Each line of the source starts a new row.
    void flow(float width) {
        const Sources& sources = *inspection().program().compilation().sources;
        flowed_width_ = width;
        rows_.clear();
        std::pair<FileIndex, int> last_line;
        float x = 0;
        for (std::size_t number = 0; number < tokens().size(); ++number) {
            const ShownToken& token = tokens()[number];
            const std::pair line(token.span.file, sources.line_of(token.span));
            const bool starts_line = std::exchange(last_line, line) != line;
            if (starts_line || x + width_of(token) > width) {
                rows_.push_back({number, number, starts_line ? line.second : 0});
                x = token_gutter_width;
            }
            ++rows_.back().end;
            x += width_of(token) + 4;
        }
    }

    void follow_selection(float view_height) {
        const Selection& selection = inspection().selection();
        const Span place{selection.place.file, selection.place.offset, selection.place.offset + 1};
        const auto first_that = [&](auto holds) {
            return static_cast<std::size_t>(std::find_if(tokens().begin(), tokens().end(), holds) -
                                            tokens().begin());
        };
        current_.reset();
        if (!selection.span.known()) return;
        std::size_t shown =
            first_that([&](const ShownToken& token) { return phases::covers(token.span, place); });
        if (shown < tokens().size()) current_ = shown;
        if (!current_)
            shown = first_that(
                [&](const ShownToken& token) { return phases::covers(selection.span, token.span); });
        const auto row = std::partition_point(rows_.begin(), rows_.end(),
                                              [&](const Row& each) { return each.end <= shown; });
        const double top = static_cast<double>(row - rows_.begin()) * token_row_height;
        if (row != rows_.end()) scroll_.reveal(top, top + token_row_height, view_height, token_row_height);
    }

    std::string description_of(const ShownToken& token) const {
        const std::string_view written = inspection().program().compilation().sources->text_of(token.span);
        return fmt::format("{} {}{}", name_of(token.kind), abbreviate(token.text, 60),
                           written != token.text ? ", from " + abbreviate(written, 30) : "");
    }

    void draw_row(const Row& row, Point corner) {
        const float y = corner.y + token_row_height / 2;
        if (row.line > 0)
            canvas().text({corner.x + token_gutter_width - 7, y}, std::to_string(row.line), Ink::faint,
                          Font::mono_small, Align::right);
        float x = corner.x + token_gutter_width;
        for (std::size_t number = row.first; number < row.end; ++number) {
            const ShownToken& token = tokens()[number];
            const Rect chip{x, corner.y + 2, width_of(token), token_row_height - 4};
            const bool is_current = current_ && tokens()[*current_].span == token.span;
            const bool is_marked = is_current || phases::covers(inspection().selection().span, token.span);
            canvas().draw(Box{chip, is_marked ? phases::selected_fill : Ink::shade,
                              is_current ? phases::selected_edge : Ink::rule,
                              is_current ? Stroke::thick : Stroke::thin});
            canvas().text({x + 5, y}, abbreviate(token.text, max_token_columns), ink_of(token.kind));
            canvas().name_control(chip, "token", static_cast<int>(number) + 1);
            if (canvas().hovers(chip)) tooltip(canvas(), description_of(token));
            if (canvas().clicks(chip)) change([this, span = token.span] { inspection().select(span); });
            x = chip.right() + 4;
        }
    }

    std::vector<Row> rows_;
    float flowed_width_ = 0;
    std::optional<std::size_t> current_;  // This token is at the selected place.
    Scroll scroll_;
};

}  // namespace

std::unique_ptr<Panel> tokens_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<TokensPanel>(shell, inspection);
}

}  // namespace rcma::gui
