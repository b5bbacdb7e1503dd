// The path of templates to the current instruction, or the whole function unfolded.

#include "debugger/explain/derivation.hpp"

#include "gui/program/panels/source.hpp"

namespace rcma::gui {
namespace {

constexpr float equation_height = 27;
constexpr float indent_width = 11;
constexpr int max_indent = 8;
constexpr std::size_t max_path = 40;
// Of a huge template, only the terms within so many instructions of PC are shown.
constexpr Address term_reach = 40;

float scheme_width(const Application& application) {
    return text_width(application.scheme) + text_width(std::to_string(application.i), Lettering::small) + 7;
}

float application_width(const Application& application) {
    return scheme_width(application) + text_width(application.subject) + 2 * character_width();
}

// Draws the scheme with i above and R or L below, then the subject and ρ.
void draw_application(const Canvas& canvas, Point at, const Application& application, float room, Ink ink) {
    const float x = canvas.text(at, application.scheme, Ink::accent) + 1;
    canvas.text({x, at.y - 5}, std::to_string(application.i), Ink::accent, Font::mono_small);
    canvas.text({x, at.y + 5.5F}, application.subscript, Ink::accent, Font::mono_small);
    const std::string subject =
        fitted(application.subject, room - scheme_width(application) - 2 * character_width());
    canvas.text({at.x + scheme_width(application), at.y}, application.takes_rho ? subject + " ρ" : subject,
                ink);
}

void draw_instruction(const Canvas& canvas, Point at, const std::string& text, bool is_current) {
    if (is_current)
        canvas.draw(Box{{at.x - 3, at.y - 10, text_width(text) + 6, 21}, Ink::marker, Ink::markerEdge});
    canvas.text(at, text, is_current ? Ink::text : Ink::faint);
}

class DerivationPanel : public RunPanel {
public:
    DerivationPanel(Shell& shell, OpenProgram& program, SourcePanel& source, DerivationStyle& style)
        : RunPanel(shell, program, "Derivation"), source_(source), style_(style) {}

    void on_new_program() override { root_ = debug::none; }

private:
    void draw_run(const PanelArea& area) override {
        const debug::Info& info = run().program().debug;
        if (!info.has_derivation() || run().program().code.empty()) return;
        pc_ = open_program().selection().frame(run()).pc;
        view_ = whole_rows(area.content, equation_height);
        has_moved_ = take_wish_to_show_position();
        draw_heading(area.heading);
        if (style_ == DerivationStyle::unfolded) {
            draw_function();
        } else {
            draw_path();
        }
    }

    // A row shows a template's application, or else an instruction.
    struct Row {
        debug::Index node = debug::none;
        Address address = 0;
        int depth = 0;
    };

    void draw_heading(Rect room) {
        if (room.width < 64) return;
        const bool is_unfolded = style_ == DerivationStyle::unfolded;
        if (button(shell().canvas(), {room.x, room.y + 2, 62, 21},
                   {.label = is_unfolded ? "Fold" : "Unfold",
                    .tip = "The whole function, or only the path to PC"})) {
            style_ = is_unfolded ? DerivationStyle::path : DerivationStyle::unfolded;
            has_moved_ = true;
        }
        const debug::Info& info = run().program().debug;
        const std::string environment = environment_text(info, variables_at(info, pc_, 30));
        const Rect rest{room.x + 70, room.y, room.width - 70, room.height};
        if (rest.width < 40) return;
        shell().canvas().draw(Text{{rest.right(), rest.centre().y},
                                   fitted(environment, rest.width, Lettering::small),
                                   Ink::faint,
                                   Lettering::small,
                                   Align::right});
        if (shell().canvas().hovers(rest)) tooltip(shell().canvas(), environment);
    }

    float x_of(int depth) const {
        return view_.x + static_cast<float>(std::min(depth, max_indent)) * indent_width;
    }

    struct FlowedTerms {
        std::vector<Point> places;
        float current_y = 0;  // This is the row of the instruction at PC.
        float bottom = 0;
    };

    // The innermost template's right side flows like text, from `start` on.
    FlowedTerms flow(const std::vector<Term>& terms, Point start, float room) const {
        FlowedTerms flowed{.current_y = start.y};
        Point at = start;
        for (const Term& term : terms) {
            const float width =
                term.kind == Term::Kind::application
                    ? application_width(application_of(run().program(), term.node)) + character_width()
                    : text_width(term.text) + character_width();
            if (at.x > start.x && at.x + width > start.x + room) at = {start.x, at.y + equation_height};
            if (term.kind == Term::Kind::instruction && term.address == pc_) flowed.current_y = at.y;
            flowed.places.push_back(at);
            at.x += width + character_width();
        }
        flowed.bottom = at.y + equation_height;
        return flowed;
    }

    void draw_term(const Term& term, Point place, float room, bool is_last) const {
        const Canvas& canvas = shell().canvas();
        const bool is_current = term.address == pc_;
        if (term.kind == Term::Kind::application)
            draw_application(canvas, place, application_of(run().program(), term.node), room, Ink::faint);
        if (term.kind == Term::Kind::label) canvas.text(place, term.text + ":", Ink::keyword);
        if (term.kind == Term::Kind::instruction)
            draw_instruction(canvas, place, is_current || is_last ? term.text : term.text + ";", is_current);
    }

    void draw_path() {
        const Canvas& canvas = shell().canvas();
        const Program& program = run().program();
        std::vector<debug::Index> path = path_to(program.debug, pc_, max_path);
        if (path.size() > 2) path.erase(path.begin());  // The source shows the function already.
        const auto rows = static_cast<int>(path.size());
        const std::vector<Term> terms =
            terms_of(run().index(), path.back(), {std::max(pc_ - term_reach, 0), pc_ + term_reach});

        const float left = x_of(rows) + 6;
        const float room = view_.right() - left - 4;
        const FlowedTerms flowed = flow(terms, {left, static_cast<float>(rows) * equation_height}, room);
        const float height = flowed.bottom;
        if (has_moved_) scroll_.y = std::min(height - view_.height, flowed.current_y - equation_height);
        scroll_.update(canvas, "path", view_, 0, height);

        const Canvas::Clip clip(canvas, {view_.x - 4, view_.y, view_.width + 8, view_.height});
        const float top = view_.y + scroll_.row_y(0, equation_height) + equation_height / 2;
        for (int row = 0; row < rows; ++row)
            draw_node(path[row], {x_of(row), top + static_cast<float>(row) * equation_height});
        canvas.fill({left - 6, top + (static_cast<float>(rows) - 0.5F) * equation_height, room + 10,
                     height - static_cast<float>(rows) * equation_height},
                    Ink::shade, 5);
        for (std::size_t number = 0; number < terms.size(); ++number) {
            const Point place = flowed.places[number];
            draw_term(terms[number], {place.x, top + place.y}, room, number + 1 == terms.size());
        }
    }

    void draw_node(debug::Index index, Point at) const {
        const Program& program = run().program();
        const debug::Node& node = program.debug.nodes[index];
        draw_application(shell().canvas(), at, application_of(program, index), view_.right() - at.x,
                         node.code.contains(pc_) ? Ink::text : Ink::faint);
        const Rect row{at.x, at.y - equation_height / 2, view_.right() - at.x, equation_height};
        if (shell().canvas().hovers(row))
            tooltip(shell().canvas(), "The template for  " + node.construct.caption());
        if (shell().canvas().clicks(row) && program.debug.is_user_code(node.code.begin) &&
            open_program().current_run() != nullptr)
            source_.show_place(node.span);
    }

    // Nodes are stored in preorder. So each gets its row after the instructions that come before it, and the
    // rest of a node's instructions are listed when the walk leaves it.
    void list_rows(const debug::Info& info) {
        rows_.clear();
        std::vector<debug::Index> open;
        Address address = info.nodes[root_].code.begin;
        const auto list_until = [&](Address end) {
            for (; address < end; ++address)
                rows_.push_back({debug::none, address, static_cast<int>(open.size())});
        };
        for (debug::Index index = root_; index <= info.nodes[root_].end; ++index) {
            for (; !open.empty() && info.nodes[open.back()].end <= index; open.pop_back())
                list_until(info.nodes[open.back()].code.end);
            if (index == info.nodes[root_].end) break;
            list_until(info.nodes[index].code.begin);
            rows_.push_back({index, address, static_cast<int>(open.size())});
            open.push_back(index);
        }
    }

    void draw_function() {
        const Program& program = run().program();
        const debug::Function* function = program.debug.function_at(pc_);
        const debug::Index root = function != nullptr ? function->node : 0;
        if (std::exchange(root_, root) != root) list_rows(program.debug);
        if (has_moved_) {
            const auto row = static_cast<double>(
                std::partition_point(rows_.begin(), rows_.end(),
                                     [&](const Row& each) { return each.address <= pc_; }) -
                rows_.begin());
            scroll_.reveal((row - 1) * equation_height, row * equation_height, view_.height,
                           3 * equation_height);
        }
        scroll_.update(shell().canvas(), "function", view_, 0,
                       static_cast<double>(rows_.size()) * equation_height);
        const Canvas::Clip clip(shell().canvas(), view_);
        for (int number = scroll_.first_row(equation_height);
             number < scroll_.end_row(equation_height, view_.height, static_cast<int>(rows_.size()));
             ++number) {
            const Row& row = rows_[number];
            const Point at{x_of(row.depth),
                           view_.y + scroll_.row_y(number, equation_height) + equation_height / 2};
            if (row.node != debug::none) {
                draw_node(row.node, at);
                continue;
            }
            const auto labels = run().index().labels.at(row.address);
            draw_instruction(
                shell().canvas(), at,
                (labels.empty() ? "" : labels.back()->name + ": ") + instruction_text(program, row.address),
                row.address == pc_);
        }
    }

    SourcePanel& source_;
    DerivationStyle& style_;
    Scroll scroll_;
    bool has_moved_ = false;
    Rect view_;
    Address pc_ = 0;
    debug::Index root_ = debug::none;  // This is the node of the function that rows_ lists.
    std::vector<Row> rows_;
};

}  // namespace

std::unique_ptr<ProgramPanel> derivation_panel(Shell& shell, OpenProgram& program, SourcePanel& source,
                                               DerivationStyle& style) {
    return std::make_unique<DerivationPanel>(shell, program, source, style);
}

}  // namespace rcma::gui
