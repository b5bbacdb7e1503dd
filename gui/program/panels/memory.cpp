// Globals and the heap.

#include "gui/program/panels/diagram_panel.hpp"

namespace rcma::gui {
namespace {

class MemoryPanel : public DiagramPanel {
public:
    MemoryPanel(Shell& shell, OpenProgram& program) : DiagramPanel(shell, program, "Memory") {}

    // The panel grows with its picture but does not shrink, so that the others do not jump at every step.
    float wanted_height() const override { return tallest_picture_; }
    void on_new_program() override { tallest_picture_ = 0; }

private:
    void draw_run(const PanelArea& area) override {
        const Rect room = area.content;
        const Diagram picture = memory_picture(run().view(), {room.width, room.height}, selected_depth());
        if (picture.height > tallest_picture_) {
            tallest_picture_ = picture.height;
            shell().panels().change_layout();
        }
        if (picture.elements.empty())
            shell().canvas().text({room.x, room.y + line_height / 2}, "Nothing here yet.", Ink::faint,
                                  Font::sans);
        show(room, picture);
    }

    float tallest_picture_ = 0;
};

}  // namespace

std::unique_ptr<ProgramPanel> memory_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<MemoryPanel>(shell, program);
}

}  // namespace rcma::gui
