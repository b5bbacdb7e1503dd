// Output, input, and all diagnostics. A click on one goes to its place and its step.

#include <fmt/core.h>

#include "debugger/checker/explanations.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "gui/program/panels/source.hpp"
#include "gui/shell/text_keys.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float console_row_height = 20;
constexpr float input_height = 28;
constexpr std::size_t shown_output = 32768;

struct ConsoleRow {
    std::string text;
    Ink ink = Ink::text;
    Font font = Font::mono;
    Span place;
    std::optional<StepCount> step;
    std::size_t input_from = std::string::npos;  // The rest of the row is what the user typed.
};

// A tab goes on to the next multiple of 8, and other control characters are not shown.
int columns_taken(char32_t character, int column) {
    if (character == '\t') return 8 - column % 8;
    return character < ' ' ? 0 : columns_of(character);
}

bool is_stopped(RunState state) {
    return state == RunState::stopped_by_checker || state == RunState::faulted;
}

class ConsolePanel : public ProgramPanel {
public:
    ConsolePanel(Shell& shell, OpenProgram& program, SourcePanel& source, const Command& copy_output)
        : ProgramPanel(shell, program, "Console"), source_(source), copy_output_(copy_output) {}

    bool has_news() const override { return output_size() > seen_output_size_; }

    // The console comes to the front when it has errors to show, but not while the user is typing the
    // program.
    void on_new_program() override {
        ProgramPanel::on_new_program();
        if (open_program().has_errors() && !shell().panels().has_focus(source_))
            shell().panels().raise(*this);
    }

    // It comes to the front too when the run is stopped, and takes the keys for as long as input is awaited.
    void on_move() override {
        ProgramPanel::on_move();
        seen_output_size_ = std::min(seen_output_size_, output_size());
        PanelHost& panels = shell().panels();
        const DebugRun* run = open_program().current_run();
        const RunState state = run != nullptr ? run->state() : RunState::paused;
        if (state == RunState::waiting_for_input) {
            panels.focus(*this);
            panels.bring_into_view(*this);
        } else if (panels.has_focus(*this)) {
            panels.drop_focus();
        }
        if (is_stopped(state)) panels.raise(*this);
    }

    KeyUse take_key(const Key& key) override {
        if (key.name == "Enter" || key == control("d")) {
            send_input(key.control);
            return KeyUse::command;
        }
        return edit_with_key(input_line_, key, shell().platform()) ? KeyUse::editing : KeyUse::none;
    }

    // Pasted lines are all input to the program.
    void take_text(const Event& event) override {
        enter_text(shell(), input_line_, event);
        if (event.kind == Event::Kind::pasted && event.text.find('\n') != std::string::npos)
            send_input(false);
    }

private:
    std::uint64_t output_size() const {
        const DebugRun* run = open_program().current_run();
        return run != nullptr ? run->machine().library.output_size : 0;
    }

    void draw(const PanelArea& area) override {
        view_ = area.content;
        seen_output_size_ = output_size();
        if (seen_output_size_ > 0 && area.heading.width > 60) draw_copy_button(area.heading);
        const DebugRun* run = open_program().current_run();
        if (run != nullptr && run->state() == RunState::waiting_for_input) draw_input();
        const float field_height = area.content.height - view_.height;
        view_ = whole_rows(view_, console_row_height);
        const bool has_new_width = std::exchange(listed_width_, view_.width) != view_.width;
        const bool has_moved = take_wish_to_show_position();
        if (has_moved || has_new_width) list_rows(run);
        // It asks for a few rows at a time, so that the layout does not change with every line.
        constexpr std::size_t rows_at_a_time = 3;
        const std::size_t rows = (rows_.size() + rows_at_a_time - 1) / rows_at_a_time * rows_at_a_time;
        if (rows_.size() > 1 || field_height > 0)
            ask_for_height(std::min(static_cast<float>(rows) * console_row_height + field_height, 600.0F));
        scroll_.update(shell().canvas(), "rows", view_, 0,
                       static_cast<double>(rows_.size()) * console_row_height);

        const Canvas::Clip clip(shell().canvas(), view_);
        for (int number = scroll_.first_row(console_row_height);
             number < scroll_.end_row(console_row_height, view_.height, static_cast<int>(rows_.size()));
             ++number) {
            draw_row(rows_[number], {view_.x, view_.y + scroll_.row_y(number, console_row_height),
                                     view_.width, console_row_height});
        }
    }

    void draw_copy_button(Rect heading) {
        const ScreenRecord::Region region(shell().canvas().record, "tabs");
        if (button(shell().canvas(), {heading.right() - 52, heading.y + 1, 48, 22},
                   {.label = "Copy", .tip = copy_output_.label}, Emphasis::flat))
            shell().later(copy_output_.perform);
    }

    void draw_input() {
        view_.height -= input_height + 3;
        const Rect field{view_.x, view_.bottom() + 3, view_.width - 54, input_height};
        const Canvas& canvas = shell().canvas();
        if (canvas.clicks(field)) shell().panels().focus(*this);
        text_field(canvas, field, input_line_, shell().panels().has_focus(*this),
                   "Type the input, then Enter");
        const ButtonText text{
            .label = "End", .tip = "Tell the program that there is no more input", .hint = "Ctrl+D"};
        if (button(canvas, {field.right() + 4, field.y, 50, input_height}, text))
            shell().later([this] { send_input(true); });
    }

    // Gives the line to the program. With `closes` it gets no line end, and the input ends after it.
    void send_input(bool closes) {
        std::string text = std::exchange(input_line_, TextBuffer()).text();
        if (!closes && !text.ends_with('\n')) text += '\n';
        if (DebugRun* run = open_program().current_run()) run->give_input(text, closes);
    }

    void list_rows(const DebugRun* run) {
        rows_.clear();
        for (const Diagnostic& each : open_program().compilation().diagnostics) add_diagnostic({each}, false);
        if (run == nullptr) {
            scroll_.y = 0;
            return;
        }
        add_transcript(run->console().transcript(shown_output));
        const std::size_t end_of_output = rows_.size();
        const Machine& machine = run->machine();
        for (const rcma::Notice& notice : machine.library.notices)
            add_diagnostic({notice_diagnostic(machine.program, notice), notice.step}, true);
        for (const Finding& finding : run->findings().all()) add_diagnostic(finding, true);
        if (run->state() == RunState::stopped_by_checker)
            add_text({"Step or run to go on all the same.", Ink::faint, Font::heading});
        if (run->state() == RunState::faulted) {
            add_diagnostic(explain_fault(run->view()), true);
            add_text({"Step back to see how it came to this.", Ink::faint, Font::heading});
        }
        if (rows_.empty()) add_text({"Nothing printed yet.", Ink::faint, Font::sans});
        // The view starts at what has stopped the run, or else at the last two lines of the output.
        const std::size_t first_row =
            is_stopped(run->state()) ? latest_start_ : std::max<std::size_t>(end_of_output, 2) - 2;
        const double furthest = static_cast<double>(rows_.size()) * console_row_height - view_.height;
        scroll_.y = std::min(furthest, static_cast<double>(first_row) * console_row_height);
    }

    // Breaks the text into rows as a terminal would.
    void add_transcript(const Transcript& transcript) {
        if (transcript.is_cut) rows_.push_back({"… earlier output is not shown", Ink::faint, Font::heading});
        const int columns = std::max(static_cast<int>(view_.width / character_width()), 1);
        int column = columns;
        bool is_open = false;
        for (const Passage& passage : transcript.passages) {
            for (std::string_view rest = passage.text; !rest.empty();) {
                const Character character = first_character(rest);
                rest.remove_prefix(character.size);
                if (!is_open || (column + columns_of(character.code) > columns && character.code != '\n')) {
                    rows_.emplace_back();
                    column = 0;
                }
                is_open = character.code != '\n';
                ConsoleRow& row = rows_.back();
                if (passage.is_input) row.input_from = std::min(row.input_from, row.text.size());
                const int count = columns_taken(character.code, column);
                if (character.code < ' ') row.text.append(static_cast<std::size_t>(count), ' ');
                if (character.code >= ' ') append_character(row.text, character.code);
                column += count;
            }
        }
    }

    void add_text(const ConsoleRow& whole) {
        for (const std::string_view line : shell().canvas().wrap(whole.text, view_.width - 4, whole.font)) {
            rows_.push_back({std::string(line), whole.ink, whole.font, whole.place, whole.step});
        }
    }

    void add_diagnostic(const Finding& finding, bool has_step) {
        const Sources& sources = *open_program().compilation().sources;
        const auto where = [&](Span span) {
            if (!span.known()) return std::string();
            return fmt::format(
                "{} {}: ", span.file == main_file ? "line" : name_without_folder(sources[span.file].name()),
                sources.line_of(span));
        };
        const Diagnostic& diagnostic = finding.diagnostic;
        latest_start_ = rows_.size();
        add_text({fmt::format("{}{}: {}", where(diagnostic.span), name_of(diagnostic.severity),
                              diagnostic.message),
                  diagnostic.severity == Severity::error ? Ink::error : Ink::markerEdge, Font::sans,
                  diagnostic.span, has_step ? std::optional(finding.step) : std::nullopt});
        // The first note with a place is about the cause, and leads to its step.
        std::optional<StepCount> cause = finding.cause;
        for (const Note& note : diagnostic.notes) {
            const std::optional<StepCount> step =
                note.span.known() ? std::exchange(cause, std::nullopt) : std::nullopt;
            add_text({fmt::format("→ {}{}{}", where(note.span), note.message,
                                  step ? fmt::format(" (step {})", *step) : ""),
                      note.span.known() ? Ink::accent : Ink::faint, Font::sans, note.span, step});
        }
    }

    void draw_row(const ConsoleRow& row, Rect area) {
        const Canvas& canvas = shell().canvas();
        const bool is_link = row.place.known() && !open_program().is_stale();
        if (is_link && canvas.hovers(area)) canvas.fill(area, Ink::button, 3);
        const std::string_view text = row.text;
        const float x =
            canvas.text({area.x, area.centre().y}, text.substr(0, row.input_from), row.ink, row.font);
        if (row.input_from < text.size())
            canvas.text({x, area.centre().y}, text.substr(row.input_from), Ink::accent, Font::mono_bold);
        if (!is_link || !canvas.clicks(area)) return;
        shell().later([this, place = row.place, step = row.step] { go_to(place, step); });
    }

    // A place without a step is that of a compiler's message, where the user will want to type.
    void go_to(Span place, std::optional<StepCount> step) {
        DebugRun* run = open_program().run();
        if (step && *step != run->machine().steps) run->seek(*step);
        source_.show_place(place);
        if (!step && place.file == main_file && !shell().is_presenting()) shell().panels().focus(source_);
    }

    SourcePanel& source_;
    const Command& copy_output_;
    std::uint64_t seen_output_size_ = 0;
    TextBuffer input_line_;
    Scroll scroll_;
    Rect view_;
    float listed_width_ = 0;
    std::vector<ConsoleRow> rows_;
    std::size_t latest_start_ = 0;  // This is the first row of the last diagnostic.
};

}  // namespace

std::unique_ptr<ProgramPanel> console_panel(Shell& shell, OpenProgram& program, SourcePanel& source,
                                            const Command& copy_output) {
    return std::make_unique<ConsolePanel>(shell, program, source, copy_output);
}

}  // namespace rcma::gui
