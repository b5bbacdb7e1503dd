// Exercises that start from a finite automaton.
#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "lab/exercises/regular/regular_drafts.hpp"
#include "lab/regular/minimisation.hpp"
#include "lab/regular/powerset.hpp"
#include "lab/regular/refinement_rounds.hpp"
#include "lab/regular/state_elimination.hpp"
#include "lab/regular/word_run.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

constexpr int epsilon_letter = -1;

// An automaton over the first letters of the alphabet, with the states 0, 1, … of which 0 is the start.
struct AutomatonDraft {
    int state_count = 0;
    std::set<int> finals;
    std::set<std::tuple<int, int, int>> edges;  // Each is a state, a letter and a state.

    FiniteAutomaton automaton() const {
        FiniteAutomaton made;
        for (int state = 0; state < state_count; ++state)
            made.add_state({std::to_string(state), state == 0, finals.count(state) == 1});
        for (const auto& [from, letter, to] : edges)
            made.edges.push_back(
                {from, {letter == epsilon_letter ? CharacterSet() : CharacterSet::of(U'a' + letter)}, to});
        return made;
    }

    // The transitions of a state share a line, so that an exam has room for them.
    std::string text() const {
        const FiniteAutomaton made = automaton();
        std::string text = "finite\nstart 0\nfinal " + joined(made.names_of(made.final_states()), " ") + "\n";
        for (const std::vector<int>& leaving : made.edges_by_source()) {
            std::vector<std::string> triples;
            for (const int number : leaving) {
                const FiniteAutomaton::Edge& edge = made.edges[number];
                triples.push_back(
                    "(" +
                    joined({std::to_string(edge.from), edge.label.text(), std::to_string(edge.to)}, ", ") +
                    ")");
            }
            if (!triples.empty()) text += joined(triples, " ") + "\n";
        }
        return text;
    }
};

bool has_only_useful_states(const FiniteAutomaton& automaton) {
    const std::vector<bool> all(automaton.states.size(), true);
    return automaton.reachable_states() == all && automaton.live_states() == all;
}

// Each state gets an edge from one of the two before it, so that the automaton reads from left to right.
AutomatonDraft drawn_nfa(Dice& dice, int state_count, int letter_count, int edge_count, int epsilon_count) {
    AutomatonDraft draft{state_count, {state_count - 1}};
    if (dice.one_in(3)) draft.finals.insert(dice.below(state_count - 1));
    std::vector<std::pair<int, int>> ends;
    for (int to = 1; to < state_count; ++to) ends.emplace_back(dice.between(std::max(to - 2, 0), to - 1), to);
    while (static_cast<int>(ends.size()) < edge_count + epsilon_count) {
        const int from = dice.below(state_count);
        ends.emplace_back(from, dice.below(state_count));
    }
    dice.shuffle(ends);
    for (const auto& [from, to] : ends) {
        const bool is_epsilon = epsilon_count > 0 && from != to &&
                                draft.edges.count({to, epsilon_letter, from}) == 0 &&
                                draft.edges.count({from, epsilon_letter, to}) == 0;
        epsilon_count -= is_epsilon ? 1 : 0;
        draft.edges.emplace(from, is_epsilon ? epsilon_letter : dice.below(letter_count), to);
    }
    return draft;
}

// A letter leads from one state to two.
bool has_fork(const AutomatonDraft& draft) {
    std::set<std::pair<int, int>> sources;
    return std::any_of(draft.edges.begin(), draft.edges.end(), [&](const std::tuple<int, int, int>& edge) {
        return std::get<1>(edge) != epsilon_letter &&
               !sources.emplace(std::get<0>(edge), std::get<1>(edge)).second;
    });
}

// An ε-edge adds a state behind a letter, and not only at the start.
bool needs_closure(const AutomatonRun& run) {
    return std::any_of(run.steps.begin() + 1, run.steps.end(),
                       [](const AutomatonRun::Step& step) { return step.targets != step.closure; });
}

bool has_entered_epsilon_edge(const AutomatonDraft& draft) {
    std::set<int> entered;
    for (const auto& [from, letter, to] : draft.edges) {
        if (letter != epsilon_letter) entered.insert(to);
    }
    return std::any_of(draft.edges.begin(), draft.edges.end(), [&](const std::tuple<int, int, int>& edge) {
        return std::get<1>(edge) == epsilon_letter && entered.count(std::get<0>(edge)) == 1;
    });
}

// Makes a DFA with no gaps of a smaller one, by giving some of its states twins. The states are numbered in
// the order in which words reach them, which hides the twins, and leaves out those that no word reaches.
AutomatonDraft drawn_dfa_with_twins(Dice& dice, int block_count, int state_count) {
    constexpr int letter_count = 2;
    std::vector<std::vector<int>> states_of_block(block_count);
    std::vector<int> block_of;
    for (int state = 0; state < state_count; ++state) {
        block_of.push_back(state < block_count ? state : dice.below(block_count));
        states_of_block[block_of.back()].push_back(state);
    }
    std::vector<int> next_block(block_count * letter_count);
    for (int& block : next_block) block = dice.below(block_count);
    const int first_final = dice.between(block_count - 2, block_count - 1);

    AutomatonDraft draft;
    std::vector<int> found{dice.below(state_count)};
    for (; draft.state_count < static_cast<int>(found.size()); ++draft.state_count) {
        const int block = block_of[found[draft.state_count]];
        if (block >= first_final) draft.finals.insert(draft.state_count);
        for (int letter = 0; letter < letter_count; ++letter) {
            const int target = dice.one_of(states_of_block[next_block[block * letter_count + letter]]);
            const int number =
                static_cast<int>(std::find(found.begin(), found.end(), target) - found.begin());
            if (number == static_cast<int>(found.size())) found.push_back(target);
            draft.edges.emplace(draft.state_count, letter, number);
        }
    }
    return draft;
}

Exercise textbook_automaton(std::string topic, std::optional<std::string> word = std::nullopt) {
    return {"automaton", "finite\nstart 0\nfinal 2\n(0, a, 0) (0, a, 1) (0, b, 0)\n(1, a, 2) (1, b, 2)\n",
            std::move(topic), std::move(word)};
}

}  // namespace

Exercise powerset_exercise(Dice& dice, ExerciseSize size) {
    const int epsilon_count = by_size(size, 0, 1, 2);
    const int least_sets = by_size(size, 4, 6, 8);
    const auto draft = [&]() -> std::optional<Exercise> {
        const AutomatonDraft nfa =
            drawn_nfa(dice, by_size(size, 3, 4, 6), 2, by_size(size, 6, 7, 10), epsilon_count);
        const FiniteAutomaton automaton = nfa.automaton();
        if (!has_only_useful_states(automaton) || !has_fork(nfa) ||
            (epsilon_count > 0 && !has_entered_epsilon_edge(nfa)))
            return std::nullopt;
        const Dfa dfa = powerset(automaton)->dfa;
        if (dfa.state_count() < least_sets || dfa.state_count() > least_sets + 1 || dfa.letters.count() < 2)
            return std::nullopt;
        if (minimise(dfa)->dfa.state_count() < least_sets - 1 ||
            dfa.automaton.final_states().size() == dfa.next.size())
            return std::nullopt;
        return Exercise{"automaton", nfa.text(), "powerset"};
    };
    return first_worthy_draft(draft, textbook_automaton("powerset"));
}

Exercise minimal_exercise(Dice& dice, ExerciseSize size) {
    const int block_count = by_size(size, 4, 5, 6);
    const int state_count = by_size(size, 5, 7, 9);
    const auto draft = [&]() -> std::optional<Exercise> {
        const AutomatonDraft drawn = drawn_dfa_with_twins(dice, block_count, state_count);
        const FiniteAutomaton automaton = drawn.automaton();
        if (drawn.state_count < state_count || !has_only_useful_states(automaton)) return std::nullopt;
        const std::vector<StatePartition> rounds = refinement_rounds(powerset(automaton)->dfa);
        const bool has_all_blocks =
            *std::max_element(rounds.back().begin(), rounds.back().end()) == block_count - 1;
        if (!has_all_blocks || rounds.size() < by_size<std::size_t>(size, 3, 3, 4)) return std::nullopt;
        return Exercise{"automaton", drawn.text(), "minimal"};
    };
    return first_worthy_draft(
        draft, {"automaton",
                "finite\nstart 0\nfinal 4\n(0, a, 1) (0, b, 2)\n(1, a, 1) (1, b, 3)\n(2, a, 1) (2, b, 2)\n"
                "(3, a, 1) (3, b, 4)\n(4, a, 1) (4, b, 2)\n",
                "minimal"});
}

// Some state that is taken away has a loop, and some bypass joins an edge that is there already.
Exercise elimination_exercise(Dice& dice, ExerciseSize size) {
    const int state_count = by_size(size, 3, 4, 5);
    const auto draft = [&]() -> std::optional<Exercise> {
        const AutomatonDraft drawn =
            drawn_nfa(dice, state_count, by_size(size, 2, 2, 3), by_size(size, 5, 7, 9), 0);
        const FiniteAutomaton automaton = drawn.automaton();
        if (has_fork(drawn) || !has_only_useful_states(automaton)) return std::nullopt;
        const Dfa dfa = powerset(automaton)->dfa;
        if (minimise(dfa)->dfa.state_count() < state_count || dfa.letters.count() < by_size(size, 2, 2, 3))
            return std::nullopt;
        const StateElimination elimination = *eliminate_states(automaton);
        const auto some_step = [&](Term StateElimination::Bypass::*part) {
            return std::any_of(
                elimination.steps.begin(), elimination.steps.end(),
                [&](const StateElimination::Bypass& step) { return !(step.*part).is_nothing(); });
        };
        const std::size_t length = elimination.result.text().size();
        if (!some_step(&StateElimination::Bypass::loop) || !some_step(&StateElimination::Bypass::direct) ||
            length < by_size<std::size_t>(size, 9, 15, 24) || length > by_size<std::size_t>(size, 22, 32, 48))
            return std::nullopt;
        return Exercise{"automaton", drawn.text(), "expression"};
    };
    return first_worthy_draft(draft, textbook_automaton("expression"));
}

// The run reads the whole word, and its sets both grow and shrink.
Exercise automaton_run_exercise(Dice& dice, ExerciseSize size) {
    const int epsilon_count = by_size(size, 0, 1, 2);
    const bool is_accepted = dice.one_in(2);
    const auto draft = [&]() -> std::optional<Exercise> {
        const AutomatonDraft nfa =
            drawn_nfa(dice, by_size(size, 4, 5, 6), 2, by_size(size, 7, 9, 11), epsilon_count);
        const FiniteAutomaton automaton = nfa.automaton();
        if (!has_only_useful_states(automaton) || !has_fork(nfa)) return std::nullopt;
        std::u32string word;
        for (int count = by_size(size, 5, 7, 10); count > 0; --count)
            word += dice.below(2) == 0 ? U'a' : U'b';
        const AutomatonRun run = *run_on_sets(automaton, word);
        std::set<StateSet> sets;
        bool shrinks = false;
        for (std::size_t position = 1; position <= run.last_position(); ++position) {
            sets.insert(run.set_at(position));
            shrinks = shrinks || run.set_at(position).size() < run.set_at(position - 1).size();
        }
        const bool is_mixed =
            std::count(word.begin(), word.end(), U'a') > 1 && std::count(word.begin(), word.end(), U'b') > 1;
        if (run.last_position() < word.size() || run.is_accepted != is_accepted || !shrinks || !is_mixed ||
            sets.size() < by_size<std::size_t>(size, 4, 5, 6) || (epsilon_count > 0 && !needs_closure(run)))
            return std::nullopt;
        return Exercise{"automaton", nfa.text(), "automaton", utf8_of(word)};
    };
    return first_worthy_draft(draft, textbook_automaton("automaton", "abaab"));
}

}  // namespace rcma::lab
