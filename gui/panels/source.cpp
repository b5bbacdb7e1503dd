// The source: the current line and subexpression, breakpoints, errors. It is also the editor.

#include <fmt/core.h>
#include <imgui.h>

#include <cctype>

#include "debugger/editing/highlight.hpp"
#include "debugger/inspect/values.hpp"
#include "gui/panels/panels.hpp"
#include "gui/panels/variables.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float column_width = character_width();
constexpr float marks_width = 24;
// Only so much of an endless line gets colours.
constexpr std::size_t max_line_bytes = 4000;

class SourcePanel : public PanelView {
public:
    void draw(Ui& ui, const PanelArea& area) override {
        const Canvas& canvas = ui.canvas;
        Rect rest = area.content;
        rest.height -= draw_variables(ui, rest);
        choose_file(ui);
        if (file_index_ != main_file)
            canvas.text({area.heading.right(), area.heading.centre().y},
                        canvas.fit(file_->name(), area.heading.width, Font::mono_small), Ink::faint,
                        Font::mono_small, Align::right);

        const float gutter_width =
            marks_width + text_width(std::to_string(file_->line_count()), Lettering::small) + 6;
        gutter_ = {rest.x - 6, rest.y, gutter_width, rest.height};
        view_ = {gutter_.right(), rest.y, rest.right() - gutter_.right(), rest.height};
        ui.source_page = std::max(static_cast<int>(view_.height / line_height) - 1, 1);
        follow(ui);
        scroll_.update(canvas, "text", view_, widest_ + column_width,
                       static_cast<double>(file_->line_count()) * line_height);
        take_mouse(ui);

        const Canvas::Clip clip(canvas, {gutter_.x, rest.y, rest.right() - gutter_.x, rest.height});
        widest_ = 0;
        for (int row = scroll_.first_row(line_height);
             row < scroll_.end_row(line_height, view_.height, file_->line_count()); ++row) {
            draw_gutter(ui, row + 1);
            const Canvas::Clip text_clip(canvas, view_);
            draw_background(ui, row + 1);
            draw_text(ui, row + 1);
        }
    }

private:
    // The run may be in an included file, which is shown but not edited.
    void choose_file(Ui& ui) {
        const Workspace& workspace = ui.workspace;
        const bool has_new_program = program_.since(ui.program_version);
        const FileIndex old_index = file_index_;
        if (has_new_program) find_lines_with_code(workspace);
        position_ = {};
        if (workspace.is_current() && workspace.session->machine().status != Status::halted) {
            const DebugRun& session = *workspace.session;
            const Span span =
                session.program().debug.span_at(frame_at(session.view(), workspace.shown_depth()).pc);
            if (span.known() && !(*workspace.translation.sources)[span.file].built_in()) position_ = span;
        }
        has_moved_ = moved_.since(ui.position_version);
        if (has_new_program || ui.should_show_cursor || workspace.is_stale()) file_index_ = main_file;
        if (has_moved_ && position_.known()) file_index_ = position_.file;
        if (ui.place_to_show && !workspace.is_stale()) file_index_ = ui.place_to_show->file;
        if (file_index_ != main_file && ui.focus == Focus::editor) ui.focus = Focus::none;
        file_ = file_index_ == main_file ? &workspace.document.buffer.lines()
                                         : &(*workspace.translation.sources)[file_index_];
        if (edits_.since(workspace.document.buffer.version()) || has_new_program || file_index_ != old_index)
            in_comment_ = comment_states(*file_, workspace.document.language());
    }

    void find_lines_with_code(const Workspace& workspace) {
        has_code_.clear();
        if (!workspace.translation.program) return;
        const SourceFile& file = (*workspace.translation.sources)[main_file];
        has_code_.resize(file.line_count() + 1);
        for (const debug::InstructionInfo& each : workspace.translation.program->debug.instructions) {
            if (each.span.file == main_file) has_code_[file.line_of(each.span.begin)] = true;
        }
    }

    float distance(int line, std::uint32_t offset) const {
        return static_cast<float>(
                   display_column(file_->line_text(line).substr(0, offset - file_->line_start(line)))) *
               column_width;
    }

    void reveal(Span span, float margin) {
        const int line = file_->line_of(span.begin);
        scroll_.reveal((line - 1.0) * line_height, line * double{line_height}, view_.height, margin);
        const float right = distance(line, std::max(span.end, span.begin)) + 2 * column_width;
        scroll_.reveal_across(distance(line, span.begin), right, view_.width);
        widest_ = std::max(widest_, right);
    }

    void follow(Ui& ui) {
        const std::uint32_t cursor = ui.workspace.document.buffer.cursor();
        const bool is_typing = ui.focus == Focus::editor && ui.workspace.is_current() &&
                               ui.workspace.session->machine().steps == 0;
        if (std::exchange(ui.should_show_cursor, false) && file_index_ == main_file)
            reveal({main_file, cursor, cursor}, 0);
        if (has_moved_ && position_.file == file_index_ && !is_typing) reveal(position_, 2 * line_height);
        if (const auto place = std::exchange(ui.place_to_show, std::nullopt);
            place && place->file == file_index_)
            reveal(*place, 2 * line_height);
    }

    float text_x() const { return view_.x + 6 - static_cast<float>(scroll_.x); }
    Rect row_of(int line) const {
        return {view_.x, view_.y + scroll_.row_y(line - 1, line_height), view_.width, line_height};
    }

    void take_mouse(Ui& ui) {
        const Canvas& canvas = ui.canvas;
        TextBuffer& buffer = ui.workspace.document.buffer;
        const int line =
            static_cast<int>(std::clamp((canvas.mouse().y - view_.y + scroll_.y) / line_height, -1.0, 1e8)) +
            1;
        const float column = (canvas.mouse().x - text_x()) / column_width;
        const Touch state = touch(canvas, "editor", view_);
        const bool is_on_line = file_index_ == main_file && line <= file_->line_count() &&
                                (state.is_hovered || canvas.hovers(gutter_));
        if (is_on_line) ui.next_hovered_line = line;
        if (is_on_line && canvas.clicks(gutter_))
            ui.later([line](Ui& asking) { asking.workspace.toggle_breakpoint({line}); });
        if (is_on_line && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
            menu_line_ = line;
            ImGui::OpenPopup("line");
        }
        if (ImGui::BeginPopup("line")) {
            breakpoint_menu(ui, {menu_line_});
            ImGui::EndPopup();
        }
        if (state.is_hovered && !state.is_held && line <= file_->line_count())
            explain(ui, offset_at(*file_, line, column - 0.5F));
        if (!state.is_held || file_index_ != main_file) return;

        const bool starts = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
        if (starts || ImGui::IsMouseDragging(ImGuiMouseButton_Left))
            buffer.set_cursor(offset_at(*file_, line, column), !starts || ImGui::GetIO().KeyShift);
        if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) buffer.select_word();
        if (!ui.is_presenting) ui.focus = Focus::editor;
        if (!view_.contains(canvas.mouse())) ui.should_show_cursor = ui.is_animating = true;
    }

    // The error under the mouse, or the value of the variable there.
    void explain(const Ui& ui, std::uint32_t offset) const {
        const Workspace& workspace = ui.workspace;
        if (workspace.is_stale()) return;
        for (const Diagnostic& each : workspace.translation.diagnostics) {
            if (each.span.file == file_index_ && each.span.begin <= offset && offset <= each.span.end)
                return tooltip(ui.canvas, each.message, each.notes.empty() ? "" : each.notes[0].message);
        }
        const std::string& text = file_->text();
        const auto is_word = [&](std::size_t at) {
            return at < text.size() &&
                   (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
        };
        if (!position_.known() || !is_word(offset)) return;
        std::size_t begin = offset;
        std::size_t end = offset;
        while (begin > 0 && is_word(begin - 1)) --begin;
        while (is_word(end)) ++end;
        const DebugRun& session = *workspace.session;
        const debug::Info& info = session.program().debug;
        const Frame frame = frame_at(session.view(), workspace.shown_depth());
        const debug::Variable* variable = find_variable(info, frame.pc, text.substr(begin, end - begin));
        if (variable == nullptr) return;
        const Span body = variable->function == debug::none ? Span{file_index_, offset, offset + 1}
                                                            : info.nodes[frame.function->node].span;
        if (body.begin <= offset && offset < body.end)
            tooltip(ui.canvas, shown_variable(session.view(), frame, *variable),
                    info.types[variable->type].name + ", at " + home_text(*variable));
    }

    void draw_gutter(const Ui& ui, int line) const {
        const Canvas& canvas = ui.canvas;
        const Rect row = row_of(line);
        const bool is_current = position_.file == file_index_ && file_->line_of(position_.begin) == line;
        canvas.text({gutter_.right() - 6, row.centre().y}, std::to_string(line),
                    is_current ? Ink::text : Ink::faint, Font::mono_small, Align::right);
        const Breakpoint* breakpoint =
            file_index_ == main_file ? ui.workspace.find_breakpoint({line}) : nullptr;
        const bool is_hovered =
            file_index_ == main_file && canvas.hovers({gutter_.x, row.y, gutter_.width, row.height});
        if (breakpoint != nullptr || is_hovered)
            breakpoint_mark(canvas, {gutter_.x + 7, row.centre().y},
                            breakpoint != nullptr && !breakpoint->condition.empty(),
                            breakpoint != nullptr ? 1 : 0.3F);
        if (breakpoint != nullptr && is_hovered && !breakpoint->condition.empty())
            tooltip(canvas, "Stops if " + breakpoint->condition);
        if (is_current)
            position_mark(
                canvas, {gutter_.x + marks_width - 1, row.centre().y},
                ui.workspace.selected_depth() >= 0 ? hue_ink(ui.workspace.shown_depth()) : Ink::markerEdge);
    }

    // The part of the span that lies on the line, which may have no width.
    std::optional<Rect> area_of(Span span, int line) const {
        const std::uint32_t start = file_->line_start(line);
        const auto end = static_cast<std::uint32_t>(start + file_->line_text(line).size());
        if (span.file != file_index_ || span.begin > end || span.end < start ||
            (span.end == start && span.begin < start))
            return std::nullopt;
        const float left = distance(line, std::max(span.begin, start));
        const Rect row = row_of(line);
        return Rect{text_x() + left, row.y, distance(line, std::min(span.end, end)) - left, row.height};
    }

    void draw_background(const Ui& ui, int line) const {
        const Canvas& canvas = ui.canvas;
        const Rect row = row_of(line);
        const bool is_tinted = file_index_ == main_file && line < static_cast<int>(has_code_.size()) &&
                               has_code_[line] && !ui.workspace.is_stale();
        if (is_tinted)
            canvas.draw(Box{{row.x, row.y + 1, row.width, row.height - 1},
                            fill_ink(line + 1),
                            ui.hovered_line == line ? hue_ink(line + 1) : Ink::none});
        const bool is_long =
            position_.known() && position_.file == file_index_ && line > file_->line_of(position_.begin) + 2;
        if (const auto area = is_long ? std::nullopt : area_of(position_, line))
            canvas.draw(
                Box{{area->x - 2, area->y, area->width + 4, area->height}, Ink::marker, Ink::markerEdge});

        const Span selection = ui.workspace.document.buffer.selection();
        if (const auto area = selection.begin < selection.end ? area_of(selection, line) : std::nullopt) {
            Canvas veil = canvas;
            veil.opacity = 0.3F;
            veil.fill({area->x, area->y, std::max(area->width, 4.0F), area->height}, Ink::accent);
        }
        if (ui.workspace.is_stale()) return;
        for (const Diagnostic& each : ui.workspace.translation.diagnostics) {
            const auto area = area_of(each.span, line);
            if (!area) continue;
            Line wave{{}, each.severity == Severity::error ? Ink::error : Ink::markerEdge};
            const float end = std::min(area->x + std::max(area->width, column_width), view_.right());
            for (float x = std::max(area->x, view_.x); x <= end; x += 3)
                wave.points.push_back({x, area->bottom() - (wave.points.size() % 2 == 0 ? 1.0F : 3.5F)});
            if (wave.points.size() > 1) canvas.draw(wave);
        }
    }

    void draw_text(const Ui& ui, int line) {
        const Canvas& canvas = ui.canvas;
        const std::string_view text = file_->line_text(line);
        const float y = row_of(line).centre().y;
        const std::size_t coloured =
            text.size() > max_line_bytes ? character_start(text, max_line_bytes) : text.size();
        bool in_comment = in_comment_[line];
        std::vector<Run> runs =
            highlight(text.substr(0, coloured), ui.workspace.document.language(), in_comment);
        runs.push_back({text.substr(coloured)});
        int column = 0;
        for (Run run : runs) {
            for (; !run.text.empty() && text_x() + static_cast<float>(column) * column_width < view_.right();
                 ++column) {
                const std::size_t size = first_character(run.text).size;
                const float x = text_x() + static_cast<float>(column) * column_width;
                if (run.text[0] == '\t') column = (column / tab_width + 1) * tab_width - 1;
                if (x > view_.x - column_width) canvas.text({x, y}, run.text.substr(0, size), run.ink);
                run.text.remove_prefix(size);
            }
        }
        widest_ = std::max(widest_, static_cast<float>(display_column(text)) * column_width);
        const std::uint32_t cursor = ui.workspace.document.buffer.cursor();
        if (ui.focus == Focus::editor && file_->line_of(cursor) == line)
            canvas.fill({text_x() + distance(line, cursor) - 1, y - 9, 2, 18}, Ink::accent);
    }

    Scroll scroll_;
    Change program_;
    Change moved_;
    Change edits_;
    bool has_moved_ = false;
    FileIndex file_index_ = main_file;
    const SourceFile* file_ = nullptr;
    Span position_;
    std::vector<bool> has_code_;
    std::vector<bool> in_comment_;
    Rect gutter_;
    Rect view_;
    float widest_ = 0;  // Of the lines in view.
    int menu_line_ = 0;
};

}  // namespace

std::unique_ptr<PanelView> source_panel() {
    return std::make_unique<SourcePanel>();
}

}  // namespace rcma::gui
