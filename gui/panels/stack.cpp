// The stack. Pushed cells drop into place, and popped ones lift away.

#include "gui/panels/picture_view.hpp"

namespace rcma::gui {
namespace {

constexpr double motion_seconds = 0.22;
constexpr float motion_distance = 26;
constexpr float max_width = 520;

class StackPanel : public PanelView {
public:
    void draw(Ui& ui, const PanelArea& area) override {
        const DebugRun& session = *ui.workspace.session;
        const Machine& machine = session.machine();
        const Rect room{area.content.x - 4, area.content.y, std::min(area.content.width + 4, max_width),
                        area.content.height + 4};
        Diagram picture =
            stack_picture(session.view(), {room.width, room.height}, ui.workspace.selected_depth());
        const bool is_same_program = !program_.since(ui.program_version);
        if (machine.steps != steps_) {
            const bool is_single_step = machine.steps == steps_ + 1 || machine.steps + 1 == steps_;
            motion_start_ = is_same_program && is_single_step && machine.sp != sp_ ? ui.now : -1;
            before_ = std::move(shown_);
            sp_before_ = sp_;
        }
        steps_ = machine.steps;
        sp_ = machine.sp;
        shown_ = std::move(picture);
        view_.draw(ui, room, shown_, true, [&] { paint(ui); });
    }

private:
    void paint(Ui& ui) const {
        const float done = motion_start_ < 0
                               ? 1
                               : static_cast<float>(std::min((ui.now - motion_start_) / motion_seconds, 1.0));
        ui.is_animating = ui.is_animating || done < 1;
        Canvas arriving = ui.canvas;
        arriving.origin.y -= motion_distance * (1 - done) * (1 - done);
        arriving.opacity *= done;
        for (const Element& element : shown_.elements)
            draw_element(element.group > sp_before_ ? arriving : ui.canvas, element);
        if (done == 1) return;
        Canvas leaving = ui.canvas;
        leaving.origin.y += shown_.height - before_.height - motion_distance * done;
        leaving.opacity *= 1 - done;
        for (const Element& element : before_.elements) {
            if (element.group > sp_) draw_element(leaving, element);
        }
    }

    PictureView view_;
    Change program_;
    Diagram shown_;
    Diagram before_;
    StepCount steps_ = 0;
    Cell sp_ = 0;
    Cell sp_before_ = 0;
    double motion_start_ = -1;
};

}  // namespace

std::unique_ptr<PanelView> stack_panel() {
    return std::make_unique<StackPanel>();
}

}  // namespace rcma::gui
