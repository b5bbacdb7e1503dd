#include "gui/program/panels/code.hpp"

#include "gui/program/commands.hpp"
#include "gui/program/panels/source.hpp"

namespace rcma::gui {
namespace {

constexpr const char* instruction_menu = "instruction";
constexpr float code_row_height = 21;
constexpr float code_marks_width = 29;
constexpr float lane_width = 5;
constexpr float head_room = 10;  // The head of a jump's arrow lies between the rows and the lanes.
// Where an instruction of the usual length still fits, short labels get a column.
constexpr std::size_t short_label = 4;
constexpr float usual_instruction_length = 17;

}  // namespace

CodePanel::CodePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands, const Lecture& lecture,
                     SourcePanel& source, HoveredLine& hovered_line)
    : RunPanel(shell, program, "Code"),
      commands_(commands),
      lecture_(lecture),
      source_(source),
      hovered_line_(hovered_line) {}

// While the user types, each translation shows what has become of the line.
void CodePanel::on_new_program() {
    rows_.reset();
    chosen_line_ = {};
    if (shell().panels().has_focus(source_)) cursor_line_ = SourceLine{};
}

void CodePanel::on_move() {
    RunPanel::on_move();
    is_chosen_line_newer_ = false;
}

void CodePanel::on_new_layout() {
    RunPanel::on_new_layout();
    should_show_chosen_line_ = should_show_chosen_line_ || is_chosen_line_newer_;
}

CodePanel::SourceLine CodePanel::line_of(Span span) const {
    if (!span.known()) return {};
    return {span.file, run().program().debug.sources->line_of(span)};
}

void CodePanel::show_line_of(Address address) {
    chosen_line_ = line_of(run().program().debug.span_at(address));
    should_show_chosen_line_ = true;
    cursor_line_.reset();
    shell().panels().bring_into_view(*this);
}

// The places of a text that has changed since it was translated do not fit the code.
void CodePanel::follow_cursor() {
    if (open_program().current_run() == nullptr) return;
    const SourceLine line = line_of(source_.cursor_line());
    if (std::exchange(cursor_line_, line).value_or(line) == line) return;
    chosen_line_ = line;
    should_show_chosen_line_ = true;
}

void CodePanel::scroll_to_news(Address shown) {
    const auto reveal = [&](Address first, Address last, float margin) {
        scroll_.reveal(rows_->row_at(first) * double{code_row_height},
                       (rows_->row_at(last) + 1.0) * code_row_height, view_.height, margin);
    };
    if (take_wish_to_show_position() && rows_->count() > 0) reveal(shown, shown, 3 * code_row_height);
    if (!std::exchange(should_show_chosen_line_, false) || chosen_line_.number == 0) return;
    is_chosen_line_newer_ = true;
    const Program& program = run().program();
    const auto is_chosen = [&](Address address) {
        return line_of(program.debug.span_at(address)) == chosen_line_;
    };
    Address first = 0;
    while (first < program.size() && !is_chosen(first)) ++first;
    Address last = first;
    while (last + 1 < program.size() && is_chosen(last + 1)) ++last;
    if (first < program.size()) reveal(first, last, code_row_height);
}

void CodePanel::draw_run(const PanelArea& area) {
    view_ = whole_rows(area.content, code_row_height);
    text_x_ =
        view_.x + code_marks_width + text_width(std::to_string(run().program().size()), Lettering::small) + 4;
    const float label_width = (short_label + 1.6F) * character_width();
    const bool has_label_column =
        lanes_x() - text_x_ - label_width >= usual_instruction_length * character_width();
    mnemonic_x_ = text_x_ + 5 + (has_label_column ? label_width : 0);
    const std::size_t shared_label = has_label_column ? short_label : 0;
    if (!rows_ || rows_->short_label() != shared_label) rows_.emplace(run().index(), shared_label);

    const Address shown = open_program().selection().frame(run()).pc;
    follow_cursor();
    scroll_to_news(shown);
    scroll_.update(shell().canvas(), "rows", view_, 0, rows_->count() * double{code_row_height});

    const Canvas::Clip clip(shell().canvas(), {view_.x - 6, view_.y, view_.width + 6, view_.height + 1});
    const int first = scroll_.first_row(code_row_height);
    const int end = scroll_.end_row(code_row_height, view_.height, rows_->count());
    for (int row = first; row < end; ++row) draw_row(row, shown);
    draw_jumps(first, end);
    context_menu(instruction_menu, [this] { commands_.draw_breakpoint_menu({.address = menu_address_}); });
}

float CodePanel::y_of(int row) const {
    return view_.y + scroll_.row_y(row, code_row_height) + code_row_height / 2;
}

// The rows end here, so no arrow crosses a text or the mark of PC.
float CodePanel::lanes_x() const {
    return view_.right() - CodeRows::lane_count * lane_width - head_room;
}

void CodePanel::draw_row(int number, Address shown) {
    const Canvas& canvas = shell().canvas();
    const Program& program = run().program();
    const CodeRows::Row& row = (*rows_)[number];
    const float y = y_of(number);
    const Rect area{text_x_, y - code_row_height / 2, lanes_x() - text_x_, code_row_height};
    const SourceLine line = line_of(program.debug.span_at(row.address));
    const bool is_next =
        row.has_instruction && row.address == run().machine().pc && has_next_instruction(run().machine());
    const bool is_pointed_at = line.file == main_file && hovered_line_.is_marked(line.number);
    if (line.number != 0 && line == line_of(program.debug.span_at(shown))) canvas.fill(area, Ink::button);
    if (is_next) canvas.draw(Box{area, Ink::marker, Ink::markerEdge});
    if (line.number != 0 && row.has_instruction && (line == chosen_line_ || is_pointed_at)) {
        canvas.fill({area.x - 1, area.y, 3, area.height}, Ink::accent);
        canvas.name_control({area.x - 1, area.y, 3, area.height}, "bar", row.address);
    }
    if (row.has_instruction && row.address == shown && selected_depth() >= 0 && !is_next)
        canvas.draw(Box{area, Ink::none, hue_ink(selected_depth()), Stroke::thick});
    if (row.label != nullptr)
        canvas.text({area.x + 5, y}, fitted(row.label->name + ":", area.width - 8), Ink::keyword);
    if (!row.has_instruction) return;

    const float x =
        canvas.text({mnemonic_x_, y},
                    fitted(info(program.code[row.address].opcode).mnemonic, area.right() - mnemonic_x_),
                    Ink::text, Font::mono_bold) +
        character_width();
    const std::string operands = operands_text(program, row.address);
    if (x + character_width() <= area.right())
        canvas.text({x, y}, fitted(operands, area.right() - x), Ink::text);
    canvas.text({text_x_ - 5, y}, std::to_string(row.address), is_next ? Ink::text : Ink::faint,
                Font::mono_small, Align::right);
    const Rect gutter{view_.x - 6, area.y, text_x_ - view_.x + 6, code_row_height};
    draw_marks(row.address, gutter);
    take_mouse(row.address, area, gutter);
}

// After the second phase, PC is one ahead of the instruction in IR.
void CodePanel::draw_marks(Address address, Rect gutter) {
    const Canvas& canvas = shell().canvas();
    const Machine& machine = run().machine();
    const float y = gutter.centre().y;
    const Breakpoint* own = open_program().breakpoints().find({.address = address});
    const bool stops = run().breakpoints().has_breakpoint(address);
    if (stops || canvas.hovers(gutter))
        breakpoint_mark(canvas, {gutter.x + 8, y}, own != nullptr && !own->condition.empty(),
                        own != nullptr ? 1 : 0.35F);
    const bool is_advanced = lecture_.phase() == Phase::advanced;
    const bool is_at_pc = address == machine.pc + (is_advanced ? 1 : 0) && has_next_instruction(machine);
    if (!stops && (is_at_pc || (is_advanced && address == machine.pc)))
        canvas.text({gutter.x + 2, y}, is_at_pc ? "PC" : "IR", Ink::markerEdge, Font::mono_bold);
    if (is_at_pc) position_mark(canvas, {gutter.x + code_marks_width + 2, y}, Ink::markerEdge);
}

void CodePanel::take_mouse(Address address, Rect area, Rect gutter) {
    const Canvas& canvas = shell().canvas();
    const Program& program = run().program();
    canvas.name_control(gutter, "gutter", address);
    canvas.name_control(area, "instruction", address);
    if (canvas.clicks(gutter))
        shell().later([this, address] { open_program().toggle_breakpoint({.address = address}); });
    if (canvas.clicks(area, Button::right) || canvas.clicks(gutter, Button::right)) {
        menu_address_ = address;
        open_context_menu(instruction_menu);
    }
    if (!canvas.hovers(area)) return;
    const Span span = program.debug.span_at(address);
    if (span.file == main_file) hovered_line_.point_at(line_of(span).number);
    if (canvas.clicks(area) && open_program().current_run() != nullptr &&
        program.debug.is_user_code(address)) {
        source_.show_place(span);
        // The line is marked, but its first instruction must not pull the view away from the mouse.
        chosen_line_ = line_of(span);
        cursor_line_ = chosen_line_;
    }
    const OpcodeInfo& about = info(program.code[address].opcode);
    if (!canvas.hovers({mnemonic_x_, area.y, text_width(about.mnemonic), area.height})) return;
    tooltip(canvas, form_of(about.opcode) + ":  " + std::string(about.effect),
            std::string(about.explanation) +
                (about.origin == Origin::extension ? " An extension; the lecture does not have it." : ""));
}

// The current jump is drawn last, on top of the others.
void CodePanel::draw_jumps(int first, int end) const {
    std::vector<CodeRows::Jump> jumps = rows_->jumps_within(first, end);
    const auto is_other = [&](const CodeRows::Jump& jump) {
        return jump.from != rows_->row_at(run().machine().pc);
    };
    std::stable_partition(jumps.begin(), jumps.end(), is_other);
    for (const CodeRows::Jump& jump : jumps) {
        const float x = lanes_x() + head_room + (static_cast<float>(jump.lane) + 0.6F) * lane_width;
        const float from = y_of(std::clamp(jump.from, first - 1, end)) + 2;
        const float to = y_of(std::clamp(jump.to, first - 1, end)) - 2;
        shell().canvas().draw(Line{{{lanes_x() + 2, from}, {x, from}, {x, to}, {lanes_x() + 1, to}},
                                   is_other(jump) ? Ink::faint : Ink::markerEdge,
                                   true,
                                   is_other(jump) ? Stroke::thin : Stroke::thick});
    }
}

}  // namespace rcma::gui
