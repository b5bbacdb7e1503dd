#include "gui/program/panels/source.hpp"

#include "editor/scanners/scanners.hpp"
#include "gui/program/commands.hpp"
#include "gui/program/panels/variables.hpp"
#include "gui/program/variable_text.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr const char* line_menu = "line";
// Of a position that spans many lines, such as a whole loop, only the first few are marked.
constexpr int max_marked_lines = 3;
constexpr const char* file_menu = "files";

// The headers of the library, and the macros of the command line, have names in angle brackets.
bool is_users_file(const SourceFile& file) {
    return !file.name().starts_with('<');
}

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
    // Files are numbered anew by each translation, and an included one may have changed.
    const bool was_in_include = std::exchange(shown_index_, main_file) != main_file;
    if (std::exchange(coloured_language_, program_.language()) != program_.language() || was_in_include)
        set_scanner(colour_scanner(program_.language()));
    if (place_to_show_ && place_to_show_->file != main_file) place_to_show_.reset();

    const Sources& sources = *program_.compilation().sources;
    has_several_files_ = false;
    for (FileIndex index = main_file + 1; index < sources.count(); ++index)
        has_several_files_ = has_several_files_ || is_users_file(sources[index]);
}

Span SourcePanel::cursor_line() const {
    const TextBuffer& buffer = program_.file().buffer();
    const int line = buffer.lines().line_of(buffer.cursor());
    const std::uint32_t start = buffer.lines().line_start(line);
    return {main_file, start, start + static_cast<std::uint32_t>(buffer.lines().line_text(line).size())};
}

void SourcePanel::show_place(Span span) {
    if (!span.known()) return;
    place_to_show_ = span;
    if (span.file == main_file) program_.file().buffer().set_cursor(span.begin);
    shell().panels().bring_into_view(*this);
}

void SourcePanel::draw(const PanelArea& area) {
    Rect rest = area.content;
    if (detail_ == Detail::subexpression) rest.height -= draw_variables(shell(), program_, rest);
    position_ = position_of_run();
    callers_ = waiting_callers(program_);
    choose_file();
    if (shown_index_ == main_file) {
        place_text(rest, program_.file().buffer().lines(), main_file);
    } else {
        place_text(rest, (*program_.compilation().sources)[shown_index_], shown_index_);
    }
    scroll_to_news();
    draw_text();
    context_menu(line_menu, [this] { commands_.draw_breakpoint_menu(menu_place_); });
    draw_file_buttons(area.heading);
}

// A program of several files gets a button to choose among them. A further source can become the edited one.
void SourcePanel::draw_file_buttons(Rect heading) {
    const Canvas& canvas = shell().canvas();
    if (!has_several_files_ && shown_index_ == main_file) return;
    const std::string name = (*program_.compilation().sources)[shown_index_].name();
    const std::string label =
        canvas.fit(name_without_folder(name), heading.width - 90, Font::sans) + " " + icon::caret;
    const float width = canvas.width(label, Font::sans) + 18;
    const Rect chooser{heading.right() - width, heading.y + 1, width, heading.height - 3};
    if (button(canvas, chooser, {.label = label, .name = "file", .tip = "Show another file of this program"}))
        open_context_menu(file_menu);
    context_menu(file_menu, [this] { draw_file_menu(); });

    const Companions& companions = program_.file().companions();
    const bool is_source =
        std::count(companions.source_paths.begin(), companions.source_paths.end(), name) > 0 ||
        (companions.carried.contains(name) && lower_case(name).ends_with(".c"));
    if (shown_index_ != main_file && is_source &&
        button(canvas, {chooser.x - 52, chooser.y, 48, chooser.height},
               {.label = "Edit", .tip = "Edit this source in the place of the other"}))
        shell().later([&files = shell().files(), name] { files.open_companion(name); });
}

void SourcePanel::draw_file_menu() {
    const Sources& sources = *program_.compilation().sources;
    for (FileIndex index = main_file; index < sources.count(); ++index) {
        if (!is_users_file(sources[index])) continue;
        if (menu_item(shell().canvas(), name_without_folder(sources[index].name())))
            place_to_show_ = Span{index, 0, 0};
    }
}

Breakpoint SourcePanel::place_of(int line) const {
    return {.line = line, .file = shown_index_ == main_file ? "" : shown_file().name()};
}

Span SourcePanel::position_of_run() const {
    const DebugRun* run = program_.current_run();
    if (run == nullptr || run->machine().status == Status::halted) return {};
    const Span span = run->program().debug.span_at(program_.selection().user_frame(*run).pc);
    return span.known() && !(*program_.compilation().sources)[span.file].built_in() ? span : Span{};
}

// The run may be in an included file, which is shown but not edited. Of these rules, the later ones win.
void SourcePanel::choose_file() {
    if (is_cursor_wanted() || program_.is_stale()) shown_index_ = main_file;
    if (should_show_position_ && position_.known()) shown_index_ = position_.file;
    if (place_to_show_ && !program_.is_stale()) shown_index_ = place_to_show_->file;
}

void SourcePanel::scroll_to_news() {
    // Each edit starts a new run, whose first line must not pull the view away from where the user types.
    const DebugRun* run = program_.current_run();
    const bool is_typing = shell().panels().has_focus(*this) && run != nullptr && run->machine().steps == 0;
    if (std::exchange(should_show_position_, false) && position_.file == shown_index_ && !is_typing)
        reveal(position_, 2 * line_height);
    const std::optional<Span> place = std::exchange(place_to_show_, std::nullopt);
    if (place && place->file == shown_index_) reveal(*place, 2 * line_height);
}

// The places of a stale translation do not fit the text.
std::span<const Diagnostic> SourcePanel::diagnostics() const {
    if (program_.is_stale()) return {};
    return program_.compilation().diagnostics;
}

bool SourcePanel::is_current_line(int line) const {
    return position_.file == shown_index_ && shown_file().line_of(position_.begin) == line;
}

void SourcePanel::point_at_line(int line) {
    const Canvas& canvas = shell().canvas();
    if (shown_index_ == main_file) hovered_line_.point_at(line);
    if (canvas.clicks(gutter_of(line)))
        shell().later([this, place = place_of(line)] { program_.toggle_breakpoint(place); });
    if (Canvas::is_pressed(Button::right)) {
        menu_place_ = place_of(line);
        open_context_menu(line_menu);
    }
}

void SourcePanel::explain(std::uint32_t offset) {
    if (!position_.known()) return;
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
    if (breakpoint != nullptr || is_hovered)
        breakpoint_mark(canvas, {gutter.x + 7, gutter.centre().y}, has_condition,
                        breakpoint != nullptr ? 1 : 0.3F);
    if (has_condition && is_hovered) tooltip(canvas, "Stops if " + breakpoint->condition);
    if (!is_current_line(line)) return;
    const DebugRun& run = *program_.current_run();
    const FrameSelection& selection = program_.selection();
    const Ink ink =
        selection.depth(run) != FrameSelection::none ? hue_ink(selection.user_depth(run)) : Ink::markerEdge;
    position_mark(canvas, {gutter.x + marks_width - 1, gutter.centre().y}, ink);
}

void SourcePanel::draw_line_background(int line) {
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
    if (detail_ == Detail::line) return;
    const std::optional<Rect> area = area_of(position_, line);
    if (area && line < shown_file().line_of(position_.begin) + max_marked_lines)
        canvas.draw(Box{{area->x - 2, area->y, area->width + 4, area->height}, Ink::marker, Ink::markerEdge});
}

}  // namespace rcma::gui
