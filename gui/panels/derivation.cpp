// The path of templates to the current instruction, or the whole function unfolded.

#include "debugger/explain/derivation.hpp"

#include "gui/panels/panels.hpp"

namespace rcma::gui {
namespace {

constexpr float row_height = 23;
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

// code, with i above and R or L below, then the subject and ρ.
void draw_application(const Canvas& canvas, Point at, const Application& application, float room, Ink ink) {
    const float x = canvas.text(at, application.scheme, Ink::accent) + 1;
    canvas.text({x, at.y - 5}, std::to_string(application.i), Ink::accent, Font::mono_small);
    canvas.text({x, at.y + 6}, application.subscript, Ink::accent, Font::mono_small);
    const std::string subject =
        fitted(application.subject, room - scheme_width(application) - 2 * character_width());
    canvas.text({at.x + scheme_width(application), at.y},
                application.scheme == "code" ? subject + " ρ" : subject, ink);
}

void draw_instruction(const Canvas& canvas, Point at, const std::string& text, bool is_current) {
    if (is_current)
        canvas.draw(Box{{at.x - 3, at.y - 10, text_width(text) + 6, 21}, Ink::marker, Ink::markerEdge});
    canvas.text(at, text, is_current ? Ink::text : Ink::faint);
}

class DerivationPanel : public PanelView {
public:
    void draw(Ui& ui, const PanelArea& area) override {
        const DebugRun& session = *ui.workspace.session;
        const debug::Info& info = session.program().debug;
        if (!info.is_compiled() || session.program().code.empty()) return;
        pc_ = ui.workspace.selected_frame().pc;
        view_ = area.content;
        has_moved_ = moved_.since(ui.position_version);
        if (program_.since(ui.program_version)) root_ = debug::none;
        draw_heading(ui, area.heading);
        is_unfolded_ ? draw_function(ui) : draw_path(ui);
    }

private:
    // A template's application, or else an instruction.
    struct Row {
        debug::Index node = debug::none;
        Address address = 0;
        int depth = 0;
    };

    void draw_heading(Ui& ui, Rect room) {
        if (room.width < 64) return;
        if (button(ui.canvas, {room.x, room.y + 2, 62, 21}, is_unfolded_ ? "Fold" : "Unfold",
                   Emphasis::normal, "The whole function, or only the path to PC")) {
            is_unfolded_ = !is_unfolded_;
            has_moved_ = true;
        }
        const debug::Info& info = ui.workspace.session->program().debug;
        const std::string environment = environment_text(info, variables_at(info, pc_, 30));
        const Rect rest{room.x + 70, room.y, room.width - 70, room.height};
        if (rest.width < 40) return;
        ui.canvas.draw(Text{{rest.right(), rest.centre().y},
                            fitted(environment, rest.width, Lettering::small),
                            Ink::faint,
                            Lettering::small,
                            Align::right});
        if (ui.canvas.hovers(rest)) tooltip(ui.canvas, environment);
    }

    float x_of(int depth) const {
        return view_.x + static_cast<float>(std::min(depth, max_indent)) * indent_width;
    }

    void draw_path(Ui& ui) {
        const Canvas& canvas = ui.canvas;
        const DebugRun& session = *ui.workspace.session;
        const Program& program = session.program();
        std::vector<debug::Index> path = path_to(program.debug, pc_, max_path);
        if (path.size() > 2) path.erase(path.begin());  // The function, which the source shows.
        const auto rows = static_cast<int>(path.size());
        const std::vector<Term> terms =
            terms_of(session.index(), path.back(), {std::max(pc_ - term_reach, 0), pc_ + term_reach});

        // The innermost template's right side flows like text.
        const float left = x_of(rows) + 6;
        const float room = view_.right() - left - 4;
        std::vector<Point> places;
        Point at{left, static_cast<float>(rows) * row_height + 2};
        float current_y = at.y;
        for (const Term& term : terms) {
            const float width =
                term.kind == Term::Kind::application
                    ? application_width(application_of(program, term.node)) + character_width()
                    : text_width(term.text) + character_width();
            if (at.x > left && at.x + width > left + room) at = {left, at.y + row_height};
            if (term.kind == Term::Kind::instruction && term.address == pc_) current_y = at.y;
            places.push_back(at);
            at.x += width + character_width();
        }
        const float height = at.y + row_height + 2;
        if (has_moved_) scroll_.y = std::min(height - view_.height, current_y - row_height);
        scroll_.update(canvas, "path", view_, 0, height);

        const Canvas::Clip clip(canvas, view_);
        const float top = view_.y - static_cast<float>(scroll_.y) + row_height / 2;
        for (int row = 0; row < rows; ++row)
            draw_node(ui, path[row], {x_of(row), top + static_cast<float>(row) * row_height});
        canvas.fill({left - 6, top + (static_cast<float>(rows) - 0.5F) * row_height, room + 10,
                     height - static_cast<float>(rows) * row_height},
                    Ink::shade, 5);
        for (std::size_t number = 0; number < terms.size(); ++number) {
            const Term& term = terms[number];
            const Point place{places[number].x, top + places[number].y};
            const bool is_current = term.address == pc_;
            if (term.kind == Term::Kind::application)
                draw_application(canvas, place, application_of(program, term.node), room, Ink::faint);
            if (term.kind == Term::Kind::label) canvas.text(place, term.text + ":", Ink::keyword);
            if (term.kind == Term::Kind::instruction)
                draw_instruction(canvas, place,
                                 is_current || number + 1 == terms.size() ? term.text : term.text + ";",
                                 is_current);
        }
    }

    void draw_node(Ui& ui, debug::Index index, Point at) const {
        const Program& program = ui.workspace.session->program();
        const debug::Node& node = program.debug.nodes[index];
        draw_application(ui.canvas, at, application_of(program, index), view_.right() - at.x,
                         node.code.contains(pc_) ? Ink::text : Ink::faint);
        const Rect row{at.x, at.y - row_height / 2, view_.right() - at.x, row_height};
        if (ui.canvas.hovers(row)) tooltip(ui.canvas, std::string("The template for  ") + node.construct);
        if (ui.canvas.clicks(row) && program.debug.is_user_code(node.code.begin) && ui.workspace.is_current())
            ui.show_place(node.span);
    }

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

    void draw_function(Ui& ui) {
        const Program& program = ui.workspace.session->program();
        const debug::Function* function = program.debug.function_at(pc_);
        const debug::Index root = function != nullptr ? function->node : 0;
        if (std::exchange(root_, root) != root) list_rows(program.debug);
        if (has_moved_) {
            const auto row = static_cast<double>(
                std::partition_point(rows_.begin(), rows_.end(),
                                     [&](const Row& each) { return each.address <= pc_; }) -
                rows_.begin());
            scroll_.reveal((row - 1) * row_height, row * row_height, view_.height, 3 * row_height);
        }
        scroll_.update(ui.canvas, "function", view_, 0, static_cast<double>(rows_.size()) * row_height);
        const Canvas::Clip clip(ui.canvas, view_);
        for (int number = scroll_.first_row(row_height);
             number < scroll_.end_row(row_height, view_.height, static_cast<int>(rows_.size())); ++number) {
            const Row& row = rows_[number];
            const Point at{x_of(row.depth), view_.y + scroll_.row_y(number, row_height) + row_height / 2};
            if (row.node != debug::none) {
                draw_node(ui, row.node, at);
                continue;
            }
            const auto labels = ui.workspace.session->index().labels.at(row.address);
            draw_instruction(
                ui.canvas, at,
                (labels.empty() ? "" : labels.back()->name + ": ") + instruction_text(program, row.address),
                row.address == pc_);
        }
    }

    Scroll scroll_;
    Change program_;
    Change moved_;
    bool has_moved_ = false;
    bool is_unfolded_ = false;
    Rect view_;
    Address pc_ = 0;
    debug::Index root_ = debug::none;  // Of the function that rows_ lists.
    std::vector<Row> rows_;
};

}  // namespace

std::unique_ptr<PanelView> derivation_panel() {
    return std::make_unique<DerivationPanel>();
}

}  // namespace rcma::gui
