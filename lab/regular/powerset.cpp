#include "lab/regular/powerset.hpp"

#include <algorithm>
#include <set>

#include "lab/regular/state_sets.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_powerset_entries = 2'000'000;

// Gives nothing if a name would not fit into a state's circle, or if two would be the same.
std::optional<std::vector<std::string>> names_by_members(const std::vector<StateSet>& sets,
                                                         const FiniteAutomaton& nfa) {
    constexpr std::size_t widest = 11;
    const bool are_single =
        std::all_of(sets.begin(), sets.end(), [](const StateSet& set) { return set.size() == 1; });
    const bool keeps_names = are_single && nfa.is_deterministic();
    std::vector<std::string> names;
    for (const StateSet& set : sets) {
        const std::string members = joined(nfa.names_of(set), ",");
        names.push_back(keeps_names ? members : "{" + members + "}");
        if (!keeps_names && column_count(names.back()) > widest) return std::nullopt;
    }
    if (std::set<std::string>(names.begin(), names.end()).size() < names.size()) return std::nullopt;
    return names;
}

std::vector<std::string> names_of_sets(const std::vector<StateSet>& sets, const FiniteAutomaton& nfa) {
    if (std::optional<std::vector<std::string>> names = names_by_members(sets, nfa)) return std::move(*names);
    const auto is_capital = [](const FiniteAutomaton::State& state) {
        return state.name.size() == 1 && state.name >= "A" && state.name <= "Z";
    };
    if (sets.size() > 'Z' - 'A' + 1 || std::any_of(nfa.states.begin(), nfa.states.end(), is_capital))
        return fresh_state_names(sets.size(), nfa);
    std::vector<std::string> names;
    for (char letter = 'A'; names.size() < sets.size(); ++letter) names.emplace_back(1, letter);
    return names;
}

// Start state:  ε-closure(I)
// Transitions:  δ(Q', a) = ε-closure({q | ∃ p ∈ Q': (p, a, q) ∈ δ})
// Final states: the Q' with Q' ∩ F ≠ ∅
class PowersetBuilder {
public:
    PowersetBuilder(const FiniteAutomaton& nfa, LetterClasses letters) : nfa_(nfa), moves_(nfa) {
        result_.dfa.letters = std::move(letters);
    }

    Result<Powerset, Refusal> build() {
        numbers_.number_of(moves_.closure(nfa_.start_states()));
        // A new set joins the end of the list, and so gets its turn.
        for (std::size_t state = 0; state < numbers_.sets().size(); ++state) {
            result_.dfa.next.push_back(row_of(targets_by_letter(numbers_.sets()[state])));
            if (std::optional<Refusal> refusal = passed_limit()) return std::move(*refusal);
        }
        result_.sets = numbers_.sets();
        const std::vector<std::string> names = names_of_sets(result_.sets, nfa_);
        for (std::size_t state = 0; state < names.size(); ++state)
            result_.dfa.automaton.add_state(
                {names[state], state == 0, nfa_.has_final_state(result_.sets[state])});
        result_.dfa.add_edges();
        return std::move(result_);
    }

private:
    // One pass over the edges of the set finds the move for all letters.
    std::vector<std::vector<int>> targets_by_letter(const StateSet& set) {
        std::vector<std::vector<int>> targets(result_.dfa.letters.count());
        for (const int state : set) {
            for (const int number : moves_.reading_edges(state)) {
                if (is_overworked()) return targets;
                const FiniteAutomaton::Edge& edge = nfa_.edges[number];
                const std::vector<int>& letters = letters_of(number);
                for (const int letter : letters) targets[letter].push_back(edge.to);
                operations_ += letters.size();
            }
        }
        return targets;
    }

    const std::vector<int>& letters_of(int edge) {
        std::vector<int>& letters = letters_of_edge_[edge];
        const CharacterSet& label = nfa_.edges[edge].label.letters;
        if (letters.empty()) {
            letters = result_.dfa.letters.classes_in(label);
            operations_ += result_.dfa.letters.run_count() / 8 + label.ranges().size() * 8;
        }
        return letters;
    }

    std::vector<int> row_of(const std::vector<std::vector<int>>& targets) {
        std::vector<int> row;
        row.reserve(targets.size());
        for (const std::vector<int>& moved : targets)
            row.push_back(moved.empty() || is_overworked() ? no_state
                                                           : numbers_.number_of(moves_.closure(moved)));
        std::set<int> distinct(row.begin(), row.end());
        distinct.erase(no_state);
        edge_count_ += distinct.size();
        return row;
    }

    bool is_overworked() const { return operations_ + moves_.operations() > max_automaton_operations; }

    std::optional<Refusal> passed_limit() const {
        const auto refusal = [](std::size_t limit, std::string_view units) {
            return past_limit(
                "the powerset construction", limit, units,
                "n states can have 2ⁿ sets; a word still runs, since it needs only the sets on its way");
        };
        if (numbers_.sets().size() > max_states) return refusal(max_states, "states");
        if (edge_count_ > max_automaton_edges) return refusal(max_automaton_edges, "edges");
        if (result_.dfa.next.size() * result_.dfa.letters.run_count() > max_powerset_entries)
            return refusal(max_powerset_entries, "table entries");
        if (is_overworked()) return refusal(max_automaton_operations, "operations");
        return std::nullopt;
    }

    const FiniteAutomaton& nfa_;
    StateSetMoves moves_;
    std::vector<std::vector<int>> letters_of_edge_{nfa_.edges.size()};
    StateSetNumbers numbers_;
    std::size_t operations_ = 0;
    std::size_t edge_count_ = 0;
    Powerset result_;
};

}  // namespace

Result<Powerset, Refusal> powerset(const FiniteAutomaton& nfa) {
    Result<LetterClasses, Refusal> letters = LetterClasses::of(nfa);
    if (!letters) return letters.problem();
    return PowersetBuilder(nfa, std::move(*letters)).build();
}

}  // namespace rcma::lab
