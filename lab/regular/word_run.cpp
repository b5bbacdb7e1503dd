#include "lab/regular/word_run.hpp"

#include <algorithm>
#include <map>

#include "lab/regular/letter_classes.hpp"
#include "lab/regular/state_sets.hpp"

namespace rcma::lab {
namespace {

// It walks backward from a final state. Every state of the run's sets can be reached by the letters before
// it, so the walk never has to take a letter back.
class PathFinder {
public:
    PathFinder(const FiniteAutomaton& automaton, std::u32string_view word, const AutomatonRun& run)
        : automaton_(automaton), word_(word), run_(run), entering_(automaton.edges_by_target()) {
        path_.states_at.resize(word.size() + 1);
        path_.has_state.resize(automaton.states.size());
        path_.has_edge.resize(automaton.edges.size());
    }

    std::optional<AcceptingPath> find() {
        const StateSet& last = run_.set_at(word_.size());
        int state = *std::find_if(last.begin(), last.end(),
                                  [&](int each) { return automaton_.states[each].is_final; });
        for (std::size_t position = word_.size(); position > 0; --position) {
            const int edge = *reading_edge_into(walk_back(state, position), position);
            path_.has_edge[edge] = true;
            state = automaton_.edges[edge].from;
            if (operations_ > max_automaton_operations / 4) return std::nullopt;
        }
        walk_back(state, 0);
        return std::move(path_);
    }

private:
    std::optional<int> reading_edge_into(int state, std::size_t position) {
        for (const int number : entering_[state]) {
            ++operations_;
            const FiniteAutomaton::Edge& edge = automaton_.edges[number];
            if (edge.label.letters.contains(word_[position - 1]) &&
                has_state(run_.set_at(position - 1), edge.from))
                return number;
        }
        return std::nullopt;
    }

    // Follows as few ε-edges as it can, back to a state in which the path may enter this position.
    int walk_back(int goal, std::size_t position) {
        const auto is_entry = [&](int state) {
            return position == 0 ? automaton_.states[state].is_start
                                 : reading_edge_into(state, position).has_value();
        };
        std::map<int, int> edge_towards_goal{{goal, 0}};
        std::vector<int> found{goal};
        std::size_t done = 0;
        for (; !is_entry(found[done]); ++done) {
            for (const int number : entering_[found[done]]) {
                ++operations_;
                const FiniteAutomaton::Edge& edge = automaton_.edges[number];
                if (!edge.label.is_epsilon() || !has_state(run_.set_at(position), edge.from)) continue;
                if (edge_towards_goal.try_emplace(edge.from, number).second) found.push_back(edge.from);
            }
        }
        std::vector<int>& states = path_.states_at[position];
        for (states = {found[done]}; states.back() != goal;) {
            const int edge = edge_towards_goal[states.back()];
            path_.has_edge[edge] = true;
            states.push_back(automaton_.edges[edge].to);
        }
        for (const int state : states) path_.has_state[state] = true;
        return found[done];
    }

    const FiniteAutomaton& automaton_;
    std::u32string_view word_;
    const AutomatonRun& run_;
    std::vector<std::vector<int>> entering_;
    std::size_t operations_ = 0;
    AcceptingPath path_;
};

}  // namespace

// S₀ = ε-closure(I), and Sᵢ = ε-closure(move(Sᵢ₋₁, aᵢ)). The word is accepted if Sₙ has a final state.
Result<AutomatonRun, Refusal> run_on_sets(const FiniteAutomaton& automaton, std::u32string_view word) {
    constexpr std::size_t most_operations = 2 * max_automaton_operations;
    StateSetMoves moves(automaton);
    StateSetNumbers numbers;
    std::map<std::pair<int, char32_t>, AutomatonRun::Step> known_steps;
    const StateSet starts = automaton.start_states();
    std::vector<AutomatonRun::Step> steps{
        {numbers.number_of(starts), numbers.number_of(moves.closure(starts))}};
    for (const char32_t letter : word) {
        const int from = steps.back().closure;
        const auto [step, is_new] = known_steps.try_emplace({from, letter});
        if (is_new) {
            const StateSet targets = moves.move(numbers.sets()[from], letter);
            if (targets.empty()) break;
            step->second = {numbers.number_of(targets), numbers.number_of(moves.closure(targets))};
        }
        if (moves.operations() > most_operations) return past_limit("the run", most_operations, "operations");
        steps.push_back(step->second);
    }
    AutomatonRun run{numbers.sets(), std::move(steps)};
    run.is_accepted =
        run.last_position() == word.size() && automaton.has_final_state(run.set_at(word.size()));
    return run;
}

std::optional<AcceptingPath> accepting_path(const FiniteAutomaton& automaton, std::u32string_view word,
                                            const AutomatonRun& run) {
    RCMA_ASSERT(run.is_accepted, "only an accepted word has an accepting path");
    return PathFinder(automaton, word, run).find();
}

}  // namespace rcma::lab
