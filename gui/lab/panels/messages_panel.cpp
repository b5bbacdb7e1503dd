#include "gui/lab/panels/messages_panel.hpp"

#include <fmt/core.h>

#include "gui/shell/editor_panel.hpp"

namespace rcma::gui {
namespace {

constexpr float message_pitch = 18;

}  // namespace

// Errors come first, since the panel may have room for only one message.
std::vector<MessagesPanel::Row> MessagesPanel::rows_at(float width) const {
    const lab::Study& study = bench_.study.latest();
    std::vector<Row> rows;
    const auto add = [&](const std::string& message, Span place, Span target, Ink ink) {
        const std::string text = place.known()
                                     ? fmt::format("Line {}: {}", study.sources().line_of(place), message)
                                     : "Hint: " + message;
        for (const std::string_view line : shell().canvas().wrap(text, width, Font::sans_small))
            rows.push_back({std::string(line), ink, target});
    };
    for (const Severity severity : {Severity::error, Severity::warning}) {
        for (const Diagnostic& each : bench_.study.diagnostics()) {
            if (each.severity != severity) continue;
            add(each.message, each.span.known() ? each.span : Span{main_file}, each.span,
                severity == Severity::error ? Ink::error : Ink::markerEdge);
            for (const Note& note : each.notes)
                add(note.message, note.span, note.span.known() ? note.span : each.span, Ink::text);
        }
    }
    return rows;
}

float MessagesPanel::height_at(float width) const {
    return static_cast<float>(rows_at(width).size()) * message_pitch;
}

void MessagesPanel::draw(const PanelArea& area) {
    const Canvas& canvas = shell().canvas();
    const std::vector<Row> rows = rows_at(area.content.width);
    const Rect view = whole_rows(area.content, message_pitch);
    const auto count = static_cast<int>(rows.size());
    scroll_.update(canvas, "messages", view, 0, count * double{message_pitch});
    for (int number = scroll_.first_row(message_pitch);
         number < scroll_.end_row(message_pitch, view.height, count); ++number) {
        const Row& row = rows[static_cast<std::size_t>(number)];
        const Rect place{view.x, view.y + scroll_.row_y(number, message_pitch), view.width, message_pitch};
        canvas.text({place.x, place.centre().y}, row.text, row.ink, Font::sans_small);
        canvas.name_control(place, "row", number + 1);
        if (canvas.clicks(place) && row.span.known()) shell().later([this, span = row.span] { go_to(span); });
    }
}

void MessagesPanel::go_to(Span span) {
    Document& document = shell().document();
    document.editor().show_file("");
    if (!bench_.study.is_stale()) document.main_file().buffer().set_cursor(span.begin);
    document.editor().start_editing();
}

}  // namespace rcma::gui
