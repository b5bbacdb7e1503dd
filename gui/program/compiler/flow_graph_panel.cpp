// The control-flow graph of one function, as the rewrites so far have left it.

#include <fmt/core.h>

#include "debugger/phases/flow_dot.hpp"
#include "debugger/phases/flow_picture.hpp"
#include "gui/program/compiler/phase_panels.hpp"
#include "picture/tikz.hpp"

namespace rcma::gui {
namespace {

class FlowGraphPanel : public PicturePanel {
public:
    FlowGraphPanel(Shell& shell, Inspection& inspection)
        : PicturePanel(shell, inspection, "Flow graph", "-flow", Align::centre) {}

private:
    bool shows_back_end() const override { return true; }
    BackEnd& back_end() const { return *inspection().back_end(); }

    void draw_phase(const PanelArea& area, News news) override {
        if (const auto reason = why_no_rewrites(inspection())) {
            set_picture({});
            return say(area.content, *reason);
        }
        const RewritePosition position = inspection().position();
        if (std::exchange(position_, position) != position || news.has_results)
            flow_ = back_end().flow_graph(position.function, position.done);
        if (news.has_selection)
            set_picture(flow_ ? draw_graph(*flow_, inspection().code_chosen_by_hand())
                              : phases::PhasePicture{});
        if (!flow_)
            say(area.content, "The optimiser leaves this function as it is, because it is too large.");
        const Rect rest =
            draw_function_chooser(flow_ ? show_picture(area.content, area.heading) : area.heading);
        if (flow_ && !layout_.is_layered)
            note(rest, fmt::format("{} blocks, in one column", flow_->blocks.size()));
    }

    phases::PhasePicture draw_graph(const optimiser::FlowGraph& flow, Span selected) {
        Graph shape = phases::shape_of(flow);
        if (shape != shape_) layout_ = lay_out_graph(shape, shell().platform().graph_engine());
        shape_ = std::move(shape);
        return phases::flow_picture(flow, layout_, selected);
    }

    Rect draw_function_chooser(Rect heading) {
        const auto name_of = [&](debug::Index index) {
            return back_end().function(index).is_top_level ? "top level" : back_end().function(index).name;
        };
        const std::string shown = name_of(position_.function);
        const float width = chooser(
            canvas(), heading, {.label = shown, .name = "functions", .tip = "Choose a function"}, [&] {
                for (const debug::Index index : back_end().functions()) {
                    if (menu_item(canvas(), name_of(index), {}, true, index == position_.function))
                        change([this, index] { inspection().go_to({.function = index}); });
                }
            });
        return {heading.x + width + 8, heading.y, heading.width - width - 8, heading.height};
    }

    void draw_further_exports() override {
        if (menu_item(canvas(), "As DOT…")) export_text(".dot", phases::flow_dot({&*flow_, 1}));
        if (menu_item(canvas(), "The rewrites as Beamer slides…")) export_slides();
    }

    // Each slide optimises the function anew and lays it out, so there are limits.
    void export_slides() {
        constexpr std::size_t max_slides = 100;
        constexpr std::size_t max_blocks_on_slide = 40;
        if (back_end().flow_graph(position_.function, 0)->blocks.size() > max_blocks_on_slide)
            return shell().tell(fmt::format("A slide has room for at most {} blocks.", max_blocks_on_slide));
        const std::vector<optimiser::Rewrite>& rewrites = back_end().rewrites_of(position_.function);
        const std::size_t first = rewrites.size() < max_slides ? 0 : position_.done;
        std::vector<Slide> slides;
        for (std::size_t done = first; done <= rewrites.size() && slides.size() < max_slides; ++done) {
            const optimiser::Rewrite* rewrite = done > 0 ? &rewrites[done - 1] : nullptr;
            slides.push_back(
                {rewrite != nullptr ? fmt::format("{}. {}", done, title_of(rewrite->rule)) : flow_->name,
                 rewrite != nullptr ? rewrite->reason : "",
                 draw_graph(*back_end().flow_graph(position_.function, done), {})});
        }
        export_text("-rewrites.tex", beamer_document(slides));
    }

    RewritePosition position_;
    std::optional<optimiser::FlowGraph> flow_;
    Graph shape_;  // The layout is that of this graph.
    GraphLayout layout_;
};

}  // namespace

std::unique_ptr<PicturePanel> flow_graph_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<FlowGraphPanel>(shell, inspection);
}

}  // namespace rcma::gui
