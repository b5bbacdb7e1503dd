// The proof of the selected expression's type, above the rule that gives it.

#include "debugger/phases/proof_picture.hpp"
#include "debugger/phases/proof_text.hpp"
#include "gui/program/compiler/phase_panels.hpp"
#include "gui/program/panels/remark.hpp"

namespace rcma::gui {
namespace {

class TypesPanel : public PicturePanel {
public:
    TypesPanel(Shell& shell, Inspection& inspection)
        : PicturePanel(shell, inspection, "Types", "-types", Align::centre) {}

    float wanted_height() const override { return wanted_height_; }

private:
    static constexpr float remark_height = line_height + 4;

    void draw_phase(const PanelArea& area, News news) override {
        if (news.has_selection) prove();
        if (const auto reason = why_no_tree(inspection())) return say(area.content, *reason);
        if (proof_.steps.empty())
            return say(area.content, "Select an expression to see the proof of its type.");
        Rect room = area.content;
        room.height -= remark_height;
        draw_remark(canvas(), {room.x, room.bottom() + 8, room.width, line_height}, remark_);
        note(show_picture(room, area.heading), phases::environment_text(proof_));
    }

    void prove() {
        const phases::SyntaxTree* tree = inspection().front_end().tree();
        const phases::NodeIndex node = inspection().selection().node;
        const auto expression = tree != nullptr ? expression_to_prove(*tree, node) : std::nullopt;
        proof_ = expression ? type_proof(*tree, *expression) : phases::TypeProof{};
        if (!expression) return set_picture({});

        const auto selected = std::find_if(proof_.steps.begin(), proof_.steps.end(),
                                           [&](const phases::Judgement& step) { return step.node == node; });
        const phases::Judgement& step = selected != proof_.steps.end() ? *selected : proof_.steps.front();
        const std::string& error = step.error.empty() ? proof_.steps.front().error : step.error;
        remark_ =
            error.empty() ? Remark{explanation_of(step), Ink::faint} : Remark{"Error: " + error, Ink::error};
        phases::PhasePicture drawn = proof_picture(proof_, node);
        // Of a proof that is too high, the conclusion is what must be in sight.
        if (drawn.focus == Rect{}) drawn.focus = drawn.hotspots.front().area;
        // The wish never shrinks, so that the tree above does not jump with every selection.
        if (drawn.height + remark_height > wanted_height_) shell().panels().change_layout();
        wanted_height_ = std::max(wanted_height_, drawn.height + remark_height);
        set_picture(std::move(drawn));
    }

    void draw_further_exports() override {
        if (menu_item(canvas(), "As a LaTeX formula…")) export_text("-formula.tex", proof_latex(proof_));
    }

    phases::TypeProof proof_;
    Remark remark_;
    float wanted_height_ = 0;
};

}  // namespace

std::unique_ptr<PicturePanel> types_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<TypesPanel>(shell, inspection);
}

}  // namespace rcma::gui
