// The stack. Pushed cells drop into place, and popped ones lift away.

#include "gui/program/panels/diagram_panel.hpp"

namespace rcma::gui {
namespace {

constexpr double motion_seconds = 0.22;
constexpr float motion_distance = 26;
constexpr float max_width = 520;

class StackPanel : public DiagramPanel {
public:
    StackPanel(Shell& shell, OpenProgram& program) : DiagramPanel(shell, program, "Stack") {}

    void on_new_program() override {
        DiagramPanel::on_new_program();
        is_new_program_ = true;
    }

private:
    void draw_run(const PanelArea& area) override {
        const Machine& machine = run().machine();
        const Rect room{area.content.x - 4, area.content.y, std::min(area.content.width + 4, max_width),
                        area.content.height + 4};
        Diagram picture =
            stack_picture(run().view(), {room.width, room.height}, selected_depth(), opened_arrays());
        ask_for_height(picture.height > room.height ? picture.height : 0);
        const bool is_same_program = !std::exchange(is_new_program_, false);
        if (machine.steps != steps_) {
            const bool is_single_step = machine.steps == steps_ + 1 || machine.steps + 1 == steps_;
            motion_start_ =
                is_same_program && is_single_step && machine.sp != sp_ ? shell().clock().now() : -1;
            before_ = std::move(shown_);
            sp_before_ = sp_;
        }
        steps_ = machine.steps;
        sp_ = machine.sp;
        shown_ = std::move(picture);
        show(room, shown_, Edge::bottom);
    }

    // The group of an element is the address of its cell, so those above the old SP have just been pushed.
    void paint(const Canvas& canvas, const Diagram& picture) const override {
        const float done =
            motion_start_ < 0
                ? 1
                : static_cast<float>(std::min((shell().clock().now() - motion_start_) / motion_seconds, 1.0));
        if (done < 1) shell().clock().keep_animating();
        Canvas arriving = canvas;
        arriving.origin.y -= motion_distance * (1 - done) * (1 - done);
        arriving.opacity *= done;
        for (const Element& element : picture.elements)
            draw_element(element.group > sp_before_ ? arriving : canvas, element);
        if (done == 1) return;
        Canvas leaving = canvas;
        leaving.origin.y += picture.height - before_.height - motion_distance * done;
        leaving.opacity *= 1 - done;
        for (const Element& element : before_.elements) {
            if (element.group > sp_) draw_element(leaving, element);
        }
    }

    bool is_new_program_ = true;
    Diagram shown_;
    Diagram before_;
    StepCount steps_ = 0;
    Cell sp_ = 0;
    Cell sp_before_ = 0;
    double motion_start_ = -1;  // It is negative if the last move is not animated.
};

}  // namespace

std::unique_ptr<ProgramPanel> stack_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<StackPanel>(shell, program);
}

}  // namespace rcma::gui
