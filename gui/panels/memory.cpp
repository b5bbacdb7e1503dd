// Globals and the heap.

#include "gui/panels/picture_view.hpp"

namespace rcma::gui {
namespace {

class MemoryPanel : public PanelView {
public:
    void draw(Ui& ui, const PanelArea& area) override {
        const Rect room = area.content;
        const Diagram picture = memory_picture(ui.workspace.session->view(), {room.width, room.height},
                                               ui.workspace.selected_depth());
        if (picture.height > ui.memory_height) {
            // The panel grows, and the others must find their places again.
            ui.memory_height = picture.height;
            ui.is_layout_changing = true;
        }
        if (picture.elements.empty())
            ui.canvas.text({room.x, room.y + line_height / 2}, "Nothing here yet.", Ink::faint, Font::sans);
        view_.draw(ui, room, picture);
    }

private:
    PictureView view_;
};

}  // namespace

std::unique_ptr<PanelView> memory_panel() {
    return std::make_unique<MemoryPanel>();
}

}  // namespace rcma::gui
