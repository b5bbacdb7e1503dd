// State elimination. Step 0 adds the two outer states, each further one is a bypass, and the last reads the
// expression off.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

class EliminationSteps : public Construction {
public:
    EliminationSteps(const FiniteAutomaton& automaton, std::shared_ptr<const StateElimination> result)
        : result_(std::move(result)),
          graph_{automaton.states},
          last_needed_at_(automaton.states.size() + 2, 0) {
        for (FiniteAutomaton::State& state : graph_.states) state.is_start = state.is_final = false;
        graph_.add_state({.name = unused_name("S"), .is_start = true});
        graph_.add_state({.name = unused_name("F"), .is_final = true});
        for (const StateElimination::Edge& edge : result_->first_edges)
            add_version(edge.from, edge.to, 0, edge.term);
        for (std::size_t step = 1; step < last_step(); ++step) {
            const StateElimination::Bypass& bypass = *bypass_at(step);
            add_version(bypass.from, bypass.to, step, bypass.result);
            last_needed_at_[bypass.state] = step;
        }
        last_needed_at_[result_->start] = last_needed_at_[result_->end] = last_step();
    }

    std::size_t last_step() const final { return result_->steps.size() + 1; }

    Remark remark(std::size_t step) const override {
        if (step == 0) return {.sentence = start_sentence()};
        if (step < last_step()) return {.sentence = bypass_sentence(step)};
        if (result_->result.is_nothing())
            return {.sentence = "No path leads from a start state to a final state, so the expression is ∅."};
        return {.sentence = fmt::format(
                    "Only the edge from {} to {} is left, so its label {} describes all accepted words.",
                    name_of(result_->start), name_of(result_->end), short_text(result_->result, 60))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const std::size_t step = viewpoint.step;
        const StateElimination::Bypass* bypass = bypass_at(step);
        ShownAutomaton shown{.automaton = graph_,
                             .centre = bypass != nullptr ? bypass->state : result_->start};
        shown.state_mark = [&](int state) {
            if (step > last_needed_at_[state]) return Mark::faint;
            return bypass != nullptr && state == bypass->state ? Mark::current : Mark::none;
        };
        shown.edge_mark = [&](int edge) { return edge_mark(edge, step); };
        shown.edge_text = [&](int edge) { return padded_label(edge, step); };
        Figure graph = shown.figure("automaton", "Automaton", viewpoint);
        graph.is_redundant_in_text = true;
        return {std::move(graph), edges_table(shown, viewpoint)};
    }

    std::optional<Product> product() const override {
        return Product{"regex", result_->result.text() + "\n"};
    }

private:
    static constexpr std::size_t label_columns = 20;

    static std::string short_text(const Term& term, std::size_t columns) {
        return abbreviate(term.text(), columns);
    }
    const std::string& name_of(int state) const { return graph_.states[state].name; }
    const StateElimination::Bypass* bypass_at(std::size_t step) const {
        return step == 0 || step == last_step() ? nullptr : &result_->steps[step - 1];
    }

    std::string unused_name(std::string name) const {
        const auto has_it = [&](const FiniteAutomaton::State& state) { return state.name == name; };
        while (std::any_of(graph_.states.begin(), graph_.states.end(), has_it)) name += "'";
        return name;
    }

    void add_version(int from, int to, std::size_t step, const Term& term) {
        const auto [place, is_new] = edge_numbers_.try_emplace({from, to}, graph_.edges.size());
        if (is_new) graph_.edges.push_back({from, {}, to});
        versions_.resize(graph_.edges.size());
        versions_[place->second].emplace(step, term);
        widths_.resize(graph_.edges.size());
        widths_[place->second] =
            std::max(widths_[place->second], column_count(short_text(term, label_columns)));
    }

    // An edge that is still to come has its first term.
    const Term& term_at(int edge, std::size_t step) const {
        const auto later = versions_[edge].upper_bound(step);
        return (later == versions_[edge].begin() ? later : std::prev(later))->second;
    }

    // A label is as wide at every step as at its widest, so that the layout stays the same.
    std::string padded_label(int edge, std::size_t step) const {
        const std::string text = short_text(term_at(edge, step), label_columns);
        const std::size_t gap = widths_[edge] - column_count(text);
        return std::string(gap / 2, ' ') + text + std::string(gap - gap / 2, ' ');
    }

    Mark edge_mark(int number, std::size_t step) const {
        const FiniteAutomaton::Edge& edge = graph_.edges[number];
        if (step < versions_[number].begin()->first ||
            step > std::min(last_needed_at_[edge.from], last_needed_at_[edge.to]))
            return Mark::hidden;
        const StateElimination::Bypass* bypass = bypass_at(step);
        if (bypass == nullptr) return Mark::none;
        if (edge.from == bypass->from && edge.to == bypass->to) return Mark::current;
        const bool is_on_way = (edge.from == bypass->from || edge.from == bypass->state) &&
                               (edge.to == bypass->state || edge.to == bypass->to);
        return is_on_way ? Mark::path : Mark::none;
    }

    std::string start_sentence() const {
        std::string sentence = fmt::format(
            "ε-edges join a new start state {} and a new final state {} to the old ones, so that all old "
            "states can go.",
            name_of(result_->start), name_of(result_->end));
        if (!result_->useless.empty())
            sentence +=
                fmt::format(" No accepting path has {}.", listed(graph_.names_of(result_->useless), "or"));
        return sentence;
    }

    std::string bypass_sentence(std::size_t step) const {
        const StateElimination::Bypass& bypass = *bypass_at(step);
        const auto text = [](const Term& term) { return short_text(term, label_columns); };
        const std::string loop =
            bypass.loop.is_nothing() ? "" : fmt::format(", then {} any number of times", text(bypass.loop));
        const std::string direct = bypass.direct.is_nothing()
                                       ? "A new edge reads"
                                       : fmt::format("With the old {}, the edge reads", text(bypass.direct));
        const std::string gone = last_needed_at_[bypass.state] == step
                                     ? fmt::format(", and {} can go", name_of(bypass.state))
                                     : "";
        return fmt::format("The way {} → {} → {} reads {}{}, then {}. {} {}{}.", name_of(bypass.from),
                           name_of(bypass.state), name_of(bypass.to), text(bypass.entering), loop,
                           text(bypass.leaving), direct, short_text(bypass.result, 2 * label_columns), gone);
    }

    Figure edges_table(const ShownAutomaton& shown, const Viewpoint& viewpoint) const {
        constexpr std::size_t most_columns = 200;
        std::vector<int> present;
        std::size_t focus = 0;
        for (int edge = 0; edge < graph_.edge_count(); ++edge) {
            if (shown.edge_mark(edge) == Mark::current) focus = present.size();
            if (shown.edge_mark(edge) != Mark::hidden) present.push_back(edge);
        }
        const Excerpt rows = rows_around(focus, present.size(), viewpoint);
        Table table{.heading = {{{"From"}}, {{"To"}}, {{"Reads"}}}};
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            const FiniteAutomaton::Edge& edge = graph_.edges[present[row]];
            const Term& term = term_at(present[row], viewpoint.step);
            const Phrase label{viewpoint.is_whole ? term.text() : short_text(term, most_columns),
                               {automaton_edge_subject(shown.number, edge.from, edge.to)},
                               shown.edge_mark(present[row])};
            table.rows.push_back({{shown.state_phrase(edge.from)}, {shown.state_phrase(edge.to)}, {label}});
        }
        return {"edges", "Edges", rows.note(), Figure::Place::side, std::move(table)};
    }

    std::shared_ptr<const StateElimination> result_;
    FiniteAutomaton graph_;  // It has every edge that is there at some step. Their labels are in versions_.
    std::map<std::pair<int, int>, std::size_t> edge_numbers_;
    std::vector<std::map<std::size_t, Term>> versions_;  // Each edge has a term from some step on.
    std::vector<std::size_t> widths_;
    std::vector<std::size_t> last_needed_at_;
};

}  // namespace

Built show_elimination(const FiniteAutomaton& automaton,
                       std::shared_ptr<const StateElimination> elimination) {
    return build<EliminationSteps>(automaton, std::move(elimination));
}

}  // namespace rcma::lab
