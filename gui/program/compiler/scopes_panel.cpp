// The table of stacks, as it stands at the selected place.

#include <fmt/core.h>

#include "debugger/phases/names_picture.hpp"
#include "gui/program/compiler/phase_panels.hpp"

namespace rcma::gui {
namespace {

class ScopesPanel : public PicturePanel {
public:
    ScopesPanel(Shell& shell, Inspection& inspection)
        : PicturePanel(shell, inspection, "Scopes", "-scopes", Align::left) {}

private:
    void draw_phase(const PanelArea& area, News news) override {
        if (const auto reason = why_no_tree(inspection())) return say(area.content, *reason);
        const phases::Names& names = *inspection().front_end().names();
        const compiler::Location place = inspection().selection().place;
        if (std::exchange(width_, area.content.width) != area.content.width || news.has_selection) {
            set_picture(names_picture(names, place, width_ / PictureView::least_readable_zoom));
            const std::size_t open_scopes = std::max<std::size_t>(names.scopes_at(place).size(), 1);
            remark_ = fmt::format("line {}, level {}", names.sources()[place.file].line_of(place.offset),
                                  open_scopes - 1);
        }
        if (picture().elements.empty())
            return say(area.content,
                       "Nothing is declared yet at the cursor. The right arrow key goes to the next name.");
        note(show_picture(area.content, area.heading), remark_);
    }

    float width_ = 0;
    std::string remark_;
};

}  // namespace

std::unique_ptr<PicturePanel> scopes_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<ScopesPanel>(shell, inspection);
}

}  // namespace rcma::gui
