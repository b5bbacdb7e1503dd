// An automaton as a file gives it.
#include <fmt/core.h>

#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {
namespace {

class GivenAutomaton : public Construction {
public:
    explicit GivenAutomaton(SharedAutomaton automaton) : automaton_(std::move(automaton)) {}

    std::size_t last_step() const override { return 0; }

    Remark remark(std::size_t /*step*/) const override {
        return {.sentence = fmt::format("The automaton has {}. {}", size_text(*automaton_), determinism())};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const StateSet starts = automaton_->start_states();
        const ShownAutomaton shown{.automaton = *automaton_, .centre = starts.empty() ? 0 : starts.front()};
        return {shown.figure("automaton", "Automaton", viewpoint), transitions(shown, viewpoint)};
    }

    std::optional<Product> product() const override { return automaton_product(*automaton_); }

private:
    std::string determinism() const {
        const std::size_t starts = automaton_->start_states().size();
        if (starts != 1)
            return fmt::format("It is not deterministic, since it has {}.", amount(starts, "start state"));
        if (automaton_->epsilon_edge_count() > 0)
            return "It is not deterministic, since it may move without reading.";
        if (automaton_->is_deterministic())
            return "It is deterministic: no letter leads from one state to two.";
        return "It is not deterministic, since a letter leads from one state to several.";
    }

    Figure transitions(const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        const Excerpt rows = rows_around(0, automaton_->edges.size(), viewpoint);
        Table table{.heading = {{{"From"}}, {{"Reads"}}, {{"To"}}}, .is_centred = true};
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            const FiniteAutomaton::Edge& edge = automaton_->edges[row];
            const Phrase label{edge.label.text(),
                               {automaton_edge_subject(shown.number, edge.from, edge.to), {}, edge.span}};
            table.rows.push_back({{shown.state_phrase(edge.from)}, {label}, {shown.state_phrase(edge.to)}});
        }
        return {"transitions", "Transitions", rows.note(), Figure::Place::side, std::move(table), true};
    }

    SharedAutomaton automaton_;
};

}  // namespace

Built show_automaton(SharedAutomaton automaton) {
    return build<GivenAutomaton>(std::move(automaton));
}

}  // namespace rcma::lab
