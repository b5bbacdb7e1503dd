// The part of the syntax tree around the selection, under the path that leads to it.

#include "compiler/dumps/dumps.hpp"
#include "debugger/phases/tree_folding.hpp"
#include "gui/program/compiler/phase_panels.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

using phases::NodeIndex;

class TreePanel : public PicturePanel {
public:
    TreePanel(Shell& shell, Inspection& inspection, const CompilerPhase& shown)
        : PicturePanel(shell, inspection, "Tree", "-tree", Align::centre), shown_(shown) {}

private:
    const phases::SyntaxTree& tree() const { return *inspection().front_end().tree(); }

    void draw_phase(const PanelArea& area, News news) override {
        if (const auto reason = why_no_tree(inspection())) {
            set_picture({});
            return say(area.content, *reason);
        }
        // The picture keeps its shape for as long as the selection stays within it.
        const NodeIndex node = inspection().selection().node;
        const bool shows_types = shown_ != CompilerPhase::syntax;
        const Point room{area.content.width, area.content.height};
        const bool folds_anew = news.has_results || std::exchange(room_, room) != room ||
                                excerpt_.shows_types != shows_types ||
                                (news.has_selection && !shows_enough_of(node));
        if (folds_anew) excerpt_ = excerpt_around(tree(), node, room, shows_types);
        if (folds_anew || news.has_selection || std::exchange(is_folded_by_hand_, false))
            set_picture(tree_picture(tree(), excerpt_, node));
        draw_path(show_picture(area.content, area.heading));
    }

    bool shows_enough_of(NodeIndex node) const {
        return excerpt_.shows(tree(), node) &&
               (tree()[node].children.empty() || excerpt_.opened.contains(node));
    }

    // Names the nodes above the picture's root, and as many of the nearest as fit.
    void draw_path(Rect heading) {
        constexpr std::string_view separator = " › ";
        const auto text_of = [&](NodeIndex node) { return abbreviate(tree()[node].title, 30); };
        std::vector<NodeIndex> path;
        float width = 0;
        for (NodeIndex node = excerpt_.root; node != phases::root_node;) {
            node = tree()[node].parent;
            width += text_width(text_of(node) + std::string(separator), Lettering::small);
            if (width > heading.width) break;
            path.insert(path.begin(), node);
        }
        float x = heading.x;
        for (const NodeIndex node : path) {
            const Rect area{x, heading.y, text_width(text_of(node), Lettering::small), heading.height};
            const float y = area.centre().y + 1;
            canvas().name_control(area, "up to " + text_of(node));
            canvas().text({x, y}, text_of(node), canvas().hovers(area) ? Ink::accent : Ink::faint,
                          Font::mono_small);
            x = canvas().text({area.right(), y}, separator, Ink::outline, Font::mono_small);
            if (canvas().clicks(area)) change([this, node] { inspection().select_node(node); });
        }
    }

    // A second click on a node folds it, and a third opens it again.
    void choose(const phases::Piece& piece) override {
        const NodeIndex node = *piece.node;
        const bool is_selected = node == inspection().selection().node && !tree()[node].children.empty();
        if (!piece.is_fold && !is_selected) return PicturePanel::choose(piece);
        if (piece.is_fold || excerpt_.opened.erase(node) == 0) unfold(tree(), excerpt_, node);
        is_folded_by_hand_ = true;
    }

    void draw_further_exports() override {
        if (menu_item(canvas(), "The whole tree as DOT…"))
            export_text(".dot", compiler::tree_dot(tree().analysis()));
    }

    const CompilerPhase& shown_;
    phases::TreeExcerpt excerpt_;
    Point room_;
    bool is_folded_by_hand_ = false;
};

}  // namespace

std::unique_ptr<PicturePanel> tree_panel(Shell& shell, Inspection& inspection, const CompilerPhase& shown) {
    return std::make_unique<TreePanel>(shell, inspection, shown);
}

}  // namespace rcma::gui
