// The code: addresses, labels, PC, breakpoints and the arrows of jumps.

#include "gui/program/commands.hpp"
#include "gui/program/panels/source.hpp"

namespace rcma::gui {
namespace {

constexpr const char* instruction_menu = "instruction";
constexpr float code_row_height = 21;
constexpr float marks_width = 30;
constexpr float lane_width = 5;
constexpr int lane_count = 4;
// Thousands of jumps may end at one label, and more than these could not be told apart.
constexpr std::size_t max_drawn_jumps = 200;
// A longer label gets a row of its own.
constexpr std::size_t short_label = 4;

struct CodeRow {
    Address address = 0;
    const debug::Label* label = nullptr;
    bool has_instruction = true;
};

// A jump leads from one row to another.
struct Jump {
    int from = 0;
    int to = 0;
    bool is_current = false;

    int top() const { return std::min(from, to); }
    int bottom() const { return std::max(from, to); }
};

class CodePanel : public RunPanel {
public:
    CodePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands, SourcePanel& source,
              HoveredLine& hovered_line)
        : RunPanel(shell, program, "Code"),
          commands_(commands),
          source_(source),
          hovered_line_(hovered_line) {}

    void on_new_program() override { row_at_.clear(); }

private:
    void draw_run(const PanelArea& area) override {
        if (row_at_.empty()) list_rows();
        view_ = area.content;
        text_x_ =
            view_.x + marks_width + text_width(std::to_string(run().program().size()), Lettering::small) + 4;
        const float wanted = (short_label + 1.6F + 17) * character_width() + lane_count * lane_width;
        lettering_ =
            view_.right() - text_x_ >= wanted - 3 * character_width() ? Lettering::plain : Lettering::small;
        const Address shown = open_program().selection().frame(run()).pc;
        if (take_wish_to_show_position() && !rows_.empty())
            scroll_.reveal(row_at_[shown] * double{code_row_height}, (row_at_[shown] + 1.0) * code_row_height,
                           view_.height, 3 * code_row_height);
        scroll_.update(shell().canvas(), "rows", view_, 0,
                       static_cast<double>(rows_.size()) * code_row_height);

        const Canvas::Clip clip(shell().canvas(), {view_.x - 6, view_.y, view_.width + 6, view_.height});
        const int first = scroll_.first_row(code_row_height);
        const int end = scroll_.end_row(code_row_height, view_.height, static_cast<int>(rows_.size()));
        for (int row = first; row < end; ++row) draw_row(row, shown);
        draw_jumps(first, end);
        context_menu(instruction_menu,
                     [this] { commands_.draw_breakpoint_menu({.address = menu_address_}); });
    }

    // Each label gets a row, but an instruction shares that of a short one.
    void list_rows() {
        const Program& program = run().program();
        rows_.clear();
        row_at_.clear();
        jumps_.clear();
        for (Address address = 0; address <= program.size(); ++address) {
            const auto labels = run().index().labels.at(address);
            for (const debug::Label* label : labels) rows_.push_back({address, label, false});
            const bool shares_row = !labels.empty() && labels.back()->name.size() <= short_label;
            const bool is_end = address == program.size();
            if (!is_end && !shares_row) rows_.push_back({address});
            if (!is_end) rows_.back().has_instruction = true;
            // The end of the code has no row of its own, unless a label stands there.
            const bool has_row = !is_end || !labels.empty();
            row_at_.push_back(static_cast<int>(rows_.size()) - (has_row ? 1 : 0));
        }
        for (Address address = 0; address < program.size(); ++address) {
            const Instruction& ir = program.code[address];
            const Shape shape = info(ir.opcode).shape;
            if ((shape == Shape::jump || shape == Shape::branch) && ir.constant >= 0 &&
                ir.constant <= program.size())
                jumps_.push_back({row_at_[address], row_at_[ir.constant]});
        }
    }

    float y_of(int row) const { return view_.y + scroll_.row_y(row, code_row_height) + code_row_height / 2; }
    float mnemonic_x() const { return text_x_ + (short_label + 2.1F) * character_width(lettering_); }
    float lanes_x() const { return view_.right() - lane_count * lane_width - 2; }

    void draw_row(int number, Address shown) {
        const Canvas& canvas = shell().canvas();
        const Program& program = run().program();
        const CodeRow& row = rows_[number];
        const float y = y_of(number);
        const Rect area{text_x_, y - code_row_height / 2, view_.right() - text_x_, code_row_height};
        const Span span = program.debug.span_at(row.address);
        const int line = span.file == main_file ? program.debug.sources->line_of(span) : 0;
        const bool is_next = row.has_instruction && row.address == run().machine().pc &&
                             run().machine().status != Status::halted;
        if (line != 0) canvas.fill(area, fill_ink(line + 1));
        if (line != 0 && hovered_line_.is_marked(line))
            canvas.fill({area.x, area.y, 3, area.height}, hue_ink(line + 1));
        if (is_next) canvas.draw(Box{area, Ink::marker, Ink::markerEdge});
        if (row.has_instruction && row.address == shown && selected_depth() >= 0 && !is_next)
            canvas.draw(Box{area, Ink::none, hue_ink(selected_depth()), Stroke::thick});
        const Font font = font_of(lettering_);
        if (row.label != nullptr)
            canvas.text({area.x + 5, y}, fitted(row.label->name + ":", area.width - 8, lettering_),
                        Ink::keyword, font);
        if (!row.has_instruction) return;

        const Opcode opcode = program.code[row.address].opcode;
        const float x = canvas.text({mnemonic_x(), y}, info(opcode).mnemonic, Ink::text,
                                    lettering_ == Lettering::plain ? Font::mono_bold : font) +
                        character_width(lettering_);
        const std::string operands = operands_text(program, row.address);
        const Lettering operand_lettering =
            text_width(operands, lettering_) > lanes_x() - x ? Lettering::small : lettering_;
        canvas.draw(Text{
            {x, y}, fitted(operands, view_.right() - x, operand_lettering), Ink::text, operand_lettering});
        canvas.text({text_x_ - 5, y}, std::to_string(row.address), is_next ? Ink::text : Ink::faint,
                    Font::mono_small, Align::right);
        const Rect gutter{view_.x - 6, area.y, text_x_ - view_.x + 6, code_row_height};
        draw_marks(row.address, gutter, is_next);
        canvas.name_control(area, "instruction", row.address);
        if (canvas.hovers(area)) explain(row.address, line);
        if (canvas.clicks(area) && open_program().current_run() != nullptr)
            source_.show_place(program.debug.is_user_code(row.address) ? span : Span{});
        if (canvas.clicks(area, Button::right) || canvas.clicks(gutter, Button::right)) {
            menu_address_ = row.address;
            open_context_menu(instruction_menu);
        }
    }

    void draw_marks(Address address, Rect gutter, bool is_next) {
        const Canvas& canvas = shell().canvas();
        const float y = gutter.centre().y;
        const Breakpoint* own = open_program().breakpoints().find({.address = address});
        const bool stops = run().breakpoints().has_breakpoint(address);
        if (stops || canvas.hovers(gutter))
            breakpoint_mark(canvas, {gutter.x + 8, y}, own != nullptr && !own->condition.empty(),
                            own != nullptr ? 1 : 0.35F);
        if (is_next && !stops) canvas.text({gutter.x + 2, y}, "PC", Ink::markerEdge, Font::mono_bold);
        if (is_next) position_mark(canvas, {gutter.x + marks_width + 2, y}, Ink::markerEdge);
        canvas.name_control(gutter, "gutter", address);
        if (canvas.clicks(gutter))
            shell().later([this, address] { open_program().toggle_breakpoint({.address = address}); });
    }

    void explain(Address address, int line) const {
        const Program& program = run().program();
        const OpcodeInfo& about = info(program.code[address].opcode);
        hovered_line_.point_at(line);
        if (shell().canvas().mouse().x < mnemonic_x() ||
            shell().canvas().mouse().x > mnemonic_x() + text_width(about.mnemonic, lettering_))
            return;
        tooltip(
            shell().canvas(), form_of(about.opcode) + ":  " + std::string(about.effect),
            std::string(about.explanation) +
                (about.origin == Origin::extension ? " An extension; the lecture does not have it." : ""));
    }

    // Short jumps get the inner lanes, and jumps to one target share theirs.
    void draw_jumps(int first, int end) const {
        const Machine& machine = run().machine();
        std::vector<Jump> seen;
        for (Jump jump : jumps_) {
            jump.is_current = jump.from == row_at_[machine.pc];
            const bool starts_in_view = jump.from >= first && jump.from < end;
            const bool ends_in_view = jump.to >= first && jump.to < end;
            if (starts_in_view || (ends_in_view && seen.size() < max_drawn_jumps)) seen.push_back(jump);
        }
        std::stable_sort(seen.begin(), seen.end(), [](const Jump& a, const Jump& b) {
            return a.bottom() - a.top() < b.bottom() - b.top();
        });
        std::array<std::vector<Jump>, lane_count> lanes;
        for (const Jump& jump : seen) {
            const auto crosses = [&](const Jump& other) {
                return other.to != jump.to && other.top() <= jump.bottom() && jump.top() <= other.bottom();
            };
            int lane = 0;
            while (lane < lane_count - 1 && std::any_of(lanes[lane].begin(), lanes[lane].end(), crosses))
                ++lane;
            lanes[lane].push_back(jump);
        }
        // The current jump is drawn last, on top of the others.
        for (const bool draws_current : {false, true}) {
            for (int lane = 0; lane < lane_count; ++lane) {
                for (const Jump& jump : lanes[lane]) {
                    if (jump.is_current == draws_current)
                        draw_jump(jump, lanes_x() + static_cast<float>(lane + 0.7) * lane_width, first, end);
                }
            }
        }
    }

    float text_end(int row) const {
        if (row >= static_cast<int>(rows_.size()) || !rows_[row].has_instruction) return mnemonic_x();
        return mnemonic_x() + text_width(instruction_text(run().program(), rows_[row].address), lettering_) +
               4;
    }

    void draw_jump(const Jump& jump, float x, int first, int end) const {
        const float from = y_of(std::clamp(jump.from, first - 1, end)) + 2;
        const float to = y_of(std::clamp(jump.to, first - 1, end)) - 2;
        const auto start = [&](int row) { return std::min(std::max(text_end(row), lanes_x() - 16), x - 6); };
        shell().canvas().draw(Line{{{start(jump.from), from}, {x, from}, {x, to}, {start(jump.to), to}},
                                   jump.is_current ? Ink::markerEdge : Ink::faint,
                                   true,
                                   jump.is_current ? Stroke::thick : Stroke::thin});
    }

    ProgramCommands& commands_;
    SourcePanel& source_;
    HoveredLine& hovered_line_;
    Scroll scroll_;
    std::vector<CodeRow> rows_;
    std::vector<int> row_at_;  // It has the row of each address, and of the one after the code.
    std::vector<Jump> jumps_;
    Rect view_;
    float text_x_ = 0;
    Lettering lettering_ = Lettering::plain;
    Address menu_address_ = 0;
};

}  // namespace

std::unique_ptr<ProgramPanel> code_panel(Shell& shell, OpenProgram& program, ProgramCommands& commands,
                                         SourcePanel& source, HoveredLine& hovered_line) {
    return std::make_unique<CodePanel>(shell, program, commands, source, hovered_line);
}

}  // namespace rcma::gui
