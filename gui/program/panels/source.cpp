#include "gui/program/panels/source.hpp"

#include "debugger/phases/piece.hpp"
#include "editor/scanners/scanners.hpp"
#include "gui/program/commands.hpp"
#include "gui/program/panels/variables.hpp"
#include "gui/program/program_files.hpp"
#include "gui/program/variable_text.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

// Of a position that spans many lines, such as a whole loop, only the first few are marked.
constexpr int max_marked_lines = 3;

}  // namespace

void breakpoint_mark(const Canvas& canvas, Point centre, bool has_condition, float opacity) {
    Canvas faded = canvas;
    faded.opacity = opacity;
    const Rect dot{centre.x - 6, centre.y - 6, 12, 12};
    faded.fill(dot, Ink::error, 6);
    if (has_condition) faded.fill(dot.inset(3), Ink::paper, 3);
}

SourcePanel::SourcePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands,
                         HoveredLine& hovered_line)
    : EditorPanel(shell, program.file().buffer()),
      program_(program),
      commands_(commands),
      hovered_line_(hovered_line) {}

void SourcePanel::on_new_program() {
    is_translated_anew_ = has_been_drawn_;
    forget_text();
    // Files are numbered anew by each translation.
    if (place_to_show_ && place_to_show_->file != main_file) place_to_show_.reset();
}

// This is the name that the sources and the breakpoints have for the text.
const std::string& SourcePanel::shown_name() const {
    return other_text_name().empty() ? shell().document().file().part_name() : other_text_name();
}

FileIndex SourcePanel::index_of_shown_text() const {
    return index_of_part(*program_.compilation().sources, shown_name());
}

Span SourcePanel::cursor_line() const {
    const FileIndex index = index_of_shown_text();
    if (index == no_file) return {};
    const int line = shown_file().line_of(shown_buffer().cursor());
    const std::uint32_t start = shown_file().line_start(line);
    return {index, start, start + static_cast<std::uint32_t>(shown_file().line_text(line).size())};
}

// The library's files are no parts of the document, so they can only be read.
void SourcePanel::show_source(FileIndex index) {
    const SourceFile& source = (*program_.compilation().sources)[index];
    const TextFile* file = find_part(program_.file(), index == main_file ? "" : source.name());
    file != nullptr ? show_file(file->part_name()) : show_other_text(source);
}

void SourcePanel::show_place(Span span) {
    if (!span.known()) return;
    put_cursor(span);
    shell().panels().bring_into_view(*this);
}

void SourcePanel::put_cursor(Span span) {
    place_to_show_ = span;
    // The span may come from the last good run, whose files have other numbers.
    if (span.file < program_.compilation().sources->count()) show_source(span.file);
    buffer().set_cursor(span.begin);
}

Span SourcePanel::selected_span() const {
    const Span selection = shown_buffer().selection();
    return {index_of_shown_text(), selection.begin, selection.end};
}

void SourcePanel::draw(const PanelArea& area) {
    PanelArea rest = area;
    if (detail_ == Detail::subexpression)
        rest.content.height -= draw_variables(shell(), program_, rest.content);
    position_ = detail_ != Detail::none ? position_of_run() : Span{};
    callers_ = waiting_callers(program_);
    follow_run();
    shown_index_ = index_of_shown_text();
    choose_colours();
    place_text(rest, shown_index_);
    scroll_to_news();
    draw_text();
    has_been_drawn_ = true;
}

// The tab changes when the run moves into another file. But each edit starts a new run, whose first line must
// not pull the view away from where the user types.
void SourcePanel::follow_run() {
    const DebugRun* run = program_.current_run();
    const bool is_at_start = run == nullptr || run->machine().steps == 0;
    if (std::exchange(is_translated_anew_, false) && is_at_start) has_moved_ = should_show_position_ = false;
    if (std::exchange(has_moved_, false) && position_.known() && !place_to_show_) show_source(position_.file);
}

// After an error the compiler may not have come to a header, so its name counts too.
void SourcePanel::choose_colours() {
    const bool is_code = shown_index_ != no_file || lower_case(shown_name()).ends_with(".h");
    const std::optional<Language> language = is_code ? std::optional(program_.language()) : std::nullopt;
    if (std::exchange(coloured_language_, language) != language)
        set_scanner(language ? colour_scanner(*language) : TokenScanner());
}

Breakpoint SourcePanel::place_of(int line) const {
    return {.line = line, .file = shown_name()};
}

Span SourcePanel::position_of_run() const {
    const DebugRun* run = program_.current_run();
    if (run == nullptr || run->machine().status == Status::halted) return {};
    const Span span = run->program().debug.span_at(program_.selection().user_frame(*run).pc);
    return span.known() && !(*program_.compilation().sources)[span.file].built_in() ? span : Span{};
}

void SourcePanel::scroll_to_news() {
    const bool is_position_here = position_.known() && position_.file == shown_index_;
    if (std::exchange(should_show_position_, false) && is_position_here && !is_typing())
        reveal(position_, 2 * line_height);
    const std::optional<Span> place = std::exchange(place_to_show_, std::nullopt);
    if (place && place->file == shown_index_) reveal(*place, 2 * line_height);
}

bool SourcePanel::is_typing() const {
    const DebugRun* run = program_.current_run();
    return shell().panels().has_focus(*this) && run != nullptr && run->machine().steps == 0;
}

// The places of a stale translation do not fit the text.
std::span<const Diagnostic> SourcePanel::diagnostics() const {
    if (program_.is_stale() || shown_index_ == no_file) return {};
    return program_.compilation().diagnostics;
}

bool SourcePanel::is_current_line(int line) const {
    return position_.known() && position_.file == shown_index_ &&
           shown_file().line_of(position_.begin) == line;
}

void SourcePanel::point_at_line(int line) {
    const Canvas& canvas = shell().canvas();
    if (shown_index_ == main_file) hovered_line_.point_at(line);
    if (canvas.clicks(gutter_of(line)))
        shell().later([this, place = place_of(line)] { program_.toggle_breakpoint(place); });
}

bool SourcePanel::draw_menu_items(int line) {
    if (shown_index_ == no_file) return false;
    commands_.draw_breakpoint_menu(place_of(line));
    return true;
}

void SourcePanel::explain(std::uint32_t offset) {
    if (!position_.known() || shown_index_ == no_file) return;
    const DebugRun& run = *program_.current_run();
    if (const auto tip = variable_tip(run, program_.selection().user_frame(run), shown_index_, offset))
        tooltip(shell().canvas(), tip->value, tip->where);
}

void SourcePanel::draw_gutter_marks(int line) {
    const Canvas& canvas = shell().canvas();
    const Rect gutter = gutter_of(line);
    const Breakpoint* breakpoint = program_.breakpoints().find(place_of(line));
    const bool has_condition = breakpoint != nullptr && !breakpoint->condition.empty();
    const bool is_hovered = canvas.hovers(gutter);
    const bool is_idle = breakpoint != nullptr && program_.is_idle(*breakpoint);
    if (breakpoint != nullptr || is_hovered)
        breakpoint_mark(canvas, {gutter.x + 7, gutter.centre().y}, has_condition,
                        breakpoint != nullptr && !is_idle ? 1 : 0.3F);
    if (is_idle && is_hovered) tooltip(canvas, "This line has no code now, so the run does not stop here.");
    if (has_condition && !is_idle && is_hovered) tooltip(canvas, "Stops if " + breakpoint->condition);
    if (!is_current_line(line)) return;
    const DebugRun& run = *program_.current_run();
    const FrameSelection& selection = program_.selection();
    const Ink ink =
        selection.depth(run) != FrameSelection::none ? hue_ink(selection.user_depth(run)) : Ink::markerEdge;
    position_mark(canvas, {gutter.x + marks_width - 1, gutter.centre().y}, ink);
}

// The indentation of a piece's further lines is no part of it.
void SourcePanel::draw_piece(Span span, int line, Ink fill, Ink edge) const {
    const std::string_view text = shown_file().line_text(line);
    const auto indentation = static_cast<std::uint32_t>(std::min(text.find_first_not_of(" \t"), text.size()));
    const bool is_one_line = shown_file().line_of(span.begin) == shown_file().line_of(span.end);
    span.begin = std::max(span.begin, shown_file().line_start(line) + indentation);
    const std::optional<Rect> area = span.begin < span.end ? area_of(span, line) : std::nullopt;
    if (!area || area->width <= 0) return;
    const Rect box{area->x - 2, area->y, area->width + 4, area->height};
    shell().canvas().draw(
        Box{box, fill, is_one_line ? edge : Ink::none, Stroke::thin, is_one_line ? 4.0F : 0.0F});
    if (fill != Ink::none)
        shell().canvas().name_control(box, fill == Ink::marker ? "rewritten in line" : "selected in line",
                                      line);
}

void SourcePanel::draw_source_marks(int line) const {
    const auto is_here = [&](Span span) { return span.known() && span.file == shown_index_; };
    if (is_here(marks_.selected) && marks_.selected != marks_.rewritten)
        draw_piece(marks_.selected, line, phases::selected_fill, phases::selected_edge);
    if (is_here(marks_.rewritten)) draw_piece(marks_.rewritten, line, Ink::marker, Ink::markerEdge);
    // Finding a place takes as long as its line is, and a huge line may have thousands.
    constexpr std::size_t longest_line_with_names = 1000;
    if (shown_file().line_text(line).size() > longest_line_with_names) return;
    for (const Span span : marks_.declarations) {
        if (is_here(span)) draw_piece(span, line, Ink::none, phases::selected_edge);
    }
    for (const Span span : marks_.uses) {
        if (const std::optional<Rect> area = area_of(span, line))
            shell().canvas().fill({area->x, area->bottom() - 3, area->width, 2}, phases::selected_edge);
    }
}

void SourcePanel::draw_line_background(int line) {
    if (detail_ == Detail::none) return draw_source_marks(line);
    const Canvas& canvas = shell().canvas();
    const Rect row{row_of(line).x, row_of(line).y, row_of(line).width - 1, line_height};
    const bool is_whole_line_marked = is_current_line(line) && detail_ == Detail::line;
    const auto caller = std::find_if(callers_.begin(), callers_.end(), [&](const WaitingCaller& each) {
        return each.call.file == shown_index_ && shown_file().line_of(each.call.begin) == line;
    });
    if (is_whole_line_marked) return canvas.draw(Box{row, Ink::marker, Ink::markerEdge});
    if (caller != callers_.end()) {
        const float text_end = area_of({shown_index_, 0, UINT32_MAX}, line)->right();
        draw_waiting_caller(canvas, *caller, row, text_end);
    }
    if (shown_index_ == main_file && detail_ == Detail::subexpression && hovered_line_.is_marked(line))
        canvas.draw(Box{row, Ink::none, Ink::outline});
    if (detail_ == Detail::line || !position_.known()) return;
    const std::optional<Rect> area = area_of(position_, line);
    if (area && line < shown_file().line_of(position_.begin) + max_marked_lines)
        canvas.draw(Box{{area->x - 2, area->y, area->width + 4, area->height}, Ink::marker, Ink::markerEdge});
}

}  // namespace rcma::gui
