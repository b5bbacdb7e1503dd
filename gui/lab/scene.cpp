#include "gui/lab/scene.hpp"

#include <utility>

namespace rcma::gui {
namespace {

// Gathers the phrases of any figure that are not hidden.
struct PhraseGatherer {
    void operator()(const lab::Phrase& phrase) const {
        if (phrase.mark != lab::Mark::hidden) found.push_back(&phrase);
    }
    template <typename Part>
    void operator()(const std::vector<Part>& parts) const {
        for (const Part& part : parts) (*this)(part);
    }
    void operator()(const lab::Table& table) const { gather(table.heading, table.rows); }
    void operator()(const lab::StateGraph& graph) const { gather(graph.states, graph.edges); }
    void operator()(const lab::StateGraph::State& state) const {
        if (state.name.mark != lab::Mark::hidden) gather(state.name, state.lines);
    }
    void operator()(const lab::StateGraph::Edge& edge) const { gather(edge.label); }
    void operator()(const lab::Forest& forest) const { gather(forest.nodes); }
    void operator()(const lab::Forest::Node& node) const { gather(node.label, node.notes); }
    void operator()(const lab::Listing& listing) const { gather(listing.lines); }

    template <typename... Parts>
    void gather(const Parts&... parts) const {
        ((*this)(parts), ...);
    }

    std::vector<const lab::Phrase*>& found;
};

}  // namespace

void Scene::show(std::optional<lab::Built> built) {
    built_ = std::move(built);
    product_ = construction() != nullptr ? construction()->product() : std::nullopt;
    chosen_ = {};
    is_as_opened_ = true;
    ++construction_version_;
    refresh();
}

void Scene::go_to(std::size_t step) {
    wanted_step_ = step < last_step() ? step : no_step;
    chosen_ = {};
    is_as_opened_ = false;
    is_stale_ = true;
}

void Scene::choose(lab::Subject subject) {
    chosen_ = subject == chosen_ ? lab::Subject{} : subject;
    is_stale_ = true;
}

void Scene::refresh() {
    const lab::Construction* shown = construction();
    figures_ =
        shown != nullptr ? shown->figures({.step = step(), .chosen = chosen_}) : std::vector<lab::Figure>{};
    strips_ = shown != nullptr ? shown->strips(step()) : std::vector<lab::Strip>{};
    remark_ = shown != nullptr ? shown->remark(step()) : lab::Remark{};
    phrases_.clear();
    const PhraseGatherer gatherer{phrases_};
    for (const lab::Figure& figure : figures_) std::visit(gatherer, figure.content);
    for (const lab::Strip& strip : strips_) gatherer(strip.cells);
    is_stale_ = false;
    ++version_;
}

}  // namespace rcma::gui
