// Output, input, and all diagnostics. A click on one goes to its place and its step.

#include <fmt/core.h>

#include "debugger/inspect/backtrace.hpp"
#include "gui/panels/panels.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float row_height = 20;
constexpr float input_height = 28;
constexpr std::size_t shown_output = 32768;

struct Row {
    std::string text;
    Ink ink = Ink::text;
    Font font = Font::mono;
    Span place;
    std::optional<StepCount> step;
    std::size_t input_from = std::string::npos;  // The rest of the row is what the user typed.
};

class ConsolePanel : public PanelView {
public:
    void draw(Ui& ui, const PanelArea& area) override {
        view_ = area.content;
        const DebugRun* session = ui.workspace.is_current() ? ui.workspace.session.get() : nullptr;
        if (session != nullptr && session->is_waiting()) draw_input(ui);
        const bool has_new_program = program_.since(ui.program_version);
        const bool has_moved = moved_.since(ui.position_version);
        const bool has_new_size = std::exchange(listed_width_, view_.width) != view_.width;
        if (has_new_program || has_moved || has_new_size) list_rows(ui, session);
        scroll_.update(ui.canvas, "rows", view_, 0, static_cast<double>(rows_.size()) * row_height);

        const Canvas::Clip clip(ui.canvas, view_);
        for (int number = scroll_.first_row(row_height);
             number < scroll_.end_row(row_height, view_.height, static_cast<int>(rows_.size())); ++number) {
            draw_row(ui, rows_[number],
                     {view_.x, view_.y + scroll_.row_y(number, row_height), view_.width, row_height});
        }
    }

private:
    void draw_input(Ui& ui) {
        view_.height -= input_height + 3;
        const Rect field{view_.x, view_.bottom() + 3, view_.width - 54, input_height};
        if (ui.canvas.clicks(field)) ui.focus = Focus::console;
        text_field(ui.canvas, field, ui.console_line, ui.focus == Focus::console,
                   "Type the input, then Enter");
        if (button(ui.canvas, {field.right() + 4, field.y, 50, input_height}, "End", Emphasis::normal,
                   "Tell the program that there is no more input", "Ctrl+D")) {
            ui.later([](Ui& asking) { asking.send_input(true); });
        }
    }

    void list_rows(const Ui& ui, const DebugRun* session) {
        rows_.clear();
        for (const Diagnostic& each : ui.workspace.translation.diagnostics) add_diagnostic(ui, {each}, false);
        if (session == nullptr) {
            scroll_.y = 0;
            return;
        }
        add_transcript(session->console().transcript(shown_output));
        const std::size_t end_of_output = rows_.size();
        for (const Finding& finding : session->findings().all()) add_diagnostic(ui, finding, true);
        if (session->findings().stop() != nullptr)
            add_text(ui, {"Step or run to go on all the same.", Ink::faint, Font::heading});
        const Machine& machine = session->machine();
        if (machine.status == Status::faulted) {
            add_diagnostic(ui, {fault_diagnostic(machine), machine.steps}, true);
            add_text(ui, {"Step back to see how it came to this.", Ink::faint, Font::heading});
        }
        if (rows_.empty()) add_text(ui, {"Nothing printed yet.", Ink::faint, Font::sans});
        // The end of the output, or the start of what has stopped the run.
        const bool is_stopped = session->findings().stop() != nullptr || machine.status == Status::faulted;
        const double last = static_cast<double>(rows_.size()) * row_height - view_.height;
        scroll_.y = std::min(
            last,
            static_cast<double>(is_stopped ? latest_start_ : std::max<std::size_t>(end_of_output, 2) - 2) *
                row_height);
    }

    void add_transcript(const Transcript& transcript) {
        if (transcript.is_cut) rows_.push_back({"… earlier output is not shown", Ink::faint, Font::heading});
        const int columns = std::max(static_cast<int>(view_.width / character_width()), 1);
        int column = columns;
        bool is_open = false;
        for (const Passage& passage : transcript.passages) {
            for (std::string_view rest = passage.text; !rest.empty();) {
                const Character character = first_character(rest);
                rest.remove_prefix(character.size);
                if (!is_open || (column >= columns && character.code != '\n')) {
                    rows_.emplace_back();
                    column = 0;
                }
                is_open = character.code != '\n';
                Row& row = rows_.back();
                if (passage.is_input) row.input_from = std::min(row.input_from, row.text.size());
                const int count = character.code == '\t' ? 8 - column % 8 : character.code < ' ' ? 0 : 1;
                for (int each = 0; each < count; ++each, ++column)
                    append_character(row.text, std::max(character.code, U' '));
            }
        }
    }

    void add_text(const Ui& ui, const Row& whole) {
        for (const std::string_view line : ui.canvas.wrap(whole.text, view_.width - 4, whole.font)) {
            rows_.push_back({std::string(line), whole.ink, whole.font, whole.place, whole.step});
        }
    }

    void add_diagnostic(const Ui& ui, const Finding& finding, bool has_step) {
        const Sources& sources = *ui.workspace.translation.sources;
        const auto where = [&](Span span) {
            if (!span.known()) return std::string();
            return fmt::format("{} {}: ", span.file == main_file ? "line" : sources[span.file].name(),
                               sources.line_of(span));
        };
        const Diagnostic& diagnostic = finding.diagnostic;
        latest_start_ = rows_.size();
        add_text(ui, {fmt::format("{}{}: {}", where(diagnostic.span), name_of(diagnostic.severity),
                                  diagnostic.message),
                      diagnostic.severity == Severity::error ? Ink::error : Ink::markerEdge, Font::sans,
                      diagnostic.span, has_step ? std::optional(finding.step) : std::nullopt});
        std::optional<StepCount> cause = finding.cause;
        for (const Note& note : diagnostic.notes) {
            const std::optional<StepCount> step =
                note.span.known() ? std::exchange(cause, std::nullopt) : std::nullopt;
            add_text(ui, {fmt::format("→ {}{}{}", where(note.span), note.message,
                                      step ? fmt::format(" (step {})", *step) : ""),
                          note.span.known() ? Ink::accent : Ink::faint, Font::sans, note.span, step});
        }
    }

    static void draw_row(Ui& ui, const Row& row, Rect area) {
        const Canvas& canvas = ui.canvas;
        const bool is_link = row.place.known() && !ui.workspace.is_stale();
        if (is_link && canvas.hovers(area)) canvas.fill(area, Ink::button, 3);
        const std::string_view text = row.text;
        const float x =
            canvas.text({area.x, area.centre().y}, text.substr(0, row.input_from), row.ink, row.font);
        if (row.input_from < text.size())
            canvas.text({x, area.centre().y}, text.substr(row.input_from), Ink::accent, Font::mono_bold);
        if (!is_link || !canvas.clicks(area)) return;
        ui.later([place = row.place, step = row.step](Ui& asking) {
            if (step && *step != asking.workspace.session->machine().steps)
                asking.workspace.session->seek(*step);
            asking.show_place(place);
            if (!step && place.file == main_file && !asking.is_presenting) asking.focus = Focus::editor;
        });
    }

    Scroll scroll_;
    Change program_;
    Change moved_;
    Rect view_;
    float listed_width_ = 0;
    std::vector<Row> rows_;
    std::size_t latest_start_ = 0;  // The first row of the last diagnostic.
};

}  // namespace

std::unique_ptr<PanelView> console_panel() {
    return std::make_unique<ConsolePanel>();
}

}  // namespace rcma::gui
