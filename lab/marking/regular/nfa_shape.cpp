#include "lab/marking/regular/nfa_shape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <set>

#include "lab/marking/regular/isomorphism.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/regular/paired_walk.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/regular/topics/automaton_figure.hpp"

namespace rcma::lab {
namespace {

FiniteAutomaton with_only(const FiniteAutomaton& automaton, const std::vector<bool>& is_kept) {
    FiniteAutomaton part;
    std::vector<int> numbers;
    numbers.reserve(automaton.states.size());
    for (int state = 0; state < automaton.state_count(); ++state)
        numbers.push_back(is_kept[state] || automaton.states[state].is_start
                              ? part.add_state(automaton.states[state])
                              : no_state);
    for (const FiniteAutomaton::Edge& edge : automaton.edges) {
        if (is_kept[edge.from] && is_kept[edge.to])
            part.edges.push_back({numbers[edge.from], edge.label, numbers[edge.to], edge.span});
    }
    return part;
}

std::vector<bool> useful_states(const FiniteAutomaton& automaton) {
    std::vector<bool> is_useful = automaton.live_states();
    const std::vector<bool> is_reachable = automaton.reachable_states();
    for (std::size_t state = 0; state < is_useful.size(); ++state)
        is_useful[state] = is_useful[state] && is_reachable[state];
    return is_useful;
}

// An answer may add a dead state to those that it should have.
FiniteAutomaton without_dead_state(const FiniteAutomaton& automaton, int right_count) {
    if (automaton.state_count() <= right_count) return automaton;
    const std::vector<bool> is_live = automaton.live_states();
    return std::count(is_live.begin(), is_live.end(), false) == 1 ? with_only(automaton, is_live) : automaton;
}

// Looks for a shortest word that leads to states of another build in the two automata.
class ShapeComparison {
public:
    ShapeComparison(FiniteAutomaton stated, ConstructedNfa right)
        : stated_(std::move(stated)),
          right_(std::move(right)),
          stated_links_(stated_, labels_),
          right_links_(right_.automaton, labels_) {}

    Result<bool, Refusal> is_same() const { return are_isomorphic(right_links_, stated_links_); }
    int distance() const { return std::abs(stated_.state_count() - right_.automaton.state_count()); }

    Mistake mistake() const {
        if (std::optional<Mistake> found = second_start_mistake(stated_)) return *found;
        if (std::optional<Mistake> found = unreachable_state_mistake(stated_)) return *found;
        if (std::optional<Mistake> found = mistake_after_a_word()) return *found;
        Mistake mistake{
            fmt::format("the automaton has {}, but not in the way of the construction", size_text(stated_)),
            distance() == 0 ? "no renaming of its states gives the same edges"
                            : "the construction makes " + amount(right_.automaton.states.size(), "state")};
        mistake.details["kind"] = "shape";
        return mistake;
    }

private:
    std::optional<Mistake> mistake_after_a_word() const {
        constexpr std::size_t most_operations = max_automaton_operations / 10;
        constexpr std::size_t most_words = 2000;
        struct Reached {
            std::pair<StateSet, StateSet> sets;
            std::u32string word;
        };
        const Result<std::u32string, Refusal> letters = letters_of_both(stated_, right_.automaton);
        if (!letters) return std::nullopt;
        StateSetMoves stated(stated_);
        StateSetMoves right(right_.automaton);
        std::vector<Reached> reached{
            {{stated.closure(stated_.start_states()), right.closure(right_.automaton.start_states())}}};
        std::set<std::pair<StateSet, StateSet>> seen{reached.front().sets};
        for (std::size_t number = 0; number < reached.size(); ++number) {
            const Reached now = reached[number];
            if (std::optional<Mistake> found = mistake_in(now.sets.first, now.sets.second, now.word))
                return found;
            for (const char32_t letter : *letters) {
                if (reached.size() > most_words || stated.operations() + right.operations() > most_operations)
                    break;
                const std::pair sets(stated.closure(stated.move(now.sets.first, letter)),
                                     right.closure(right.move(now.sets.second, letter)));
                if (seen.insert(sets).second) reached.push_back({sets, now.word + letter});
            }
        }
        return std::nullopt;
    }

    // The build of a state is its marks and the labels that leave it.
    static std::vector<int> build_of(const LinkedStates& links, int state) {
        std::vector<int> build;
        for (const auto& link : links.leaving[state]) build.push_back(link.second);
        std::sort(build.begin(), build.end());
        build.push_back(links.marks[state]);
        return build;
    }

    std::optional<Mistake> mistake_in(const StateSet& stated, StateSet right,
                                      const std::u32string& word) const {
        // A state that has edges says more about the rule that was broken.
        std::stable_partition(right.begin(), right.end(),
                              [&](int state) { return !right_links_.leaving[state].empty(); });
        std::map<std::vector<int>, int> surplus;
        for (const int state : stated) ++surplus[build_of(stated_links_, state)];
        for (const int state : right) --surplus[build_of(right_links_, state)];
        const auto extra = std::find_if(stated.begin(), stated.end(), [&](int state) {
            return surplus[build_of(stated_links_, state)] > 0;
        });
        const auto missing = std::find_if(right.begin(), right.end(), [&](int state) {
            return surplus[build_of(right_links_, state)] < 0;
        });
        if (extra == stated.end() && missing == right.end()) return std::nullopt;
        Mistake mistake{.witness = utf8_of(word)};
        mistake.details["kind"] = "shape";
        if (stated.size() != right.size()) {
            mistake.message = fmt::format("{} leads to {}, but to {} in the construction", quoted_word(word),
                                          amount(stated.size(), "state"), right.size());
        } else {
            mistake.message = fmt::format(
                "{} leads to {}, which has other edges or marks than the construction's state there",
                quoted_word(word), stated_.states[*extra].name);
        }
        mistake.reason = missing != right.end()
                             ? right_.rule_for(right_.automaton.states[*missing].name)
                             : fmt::format("a state such as {}, or an edge to it, is one too many",
                                           stated_.states[*extra].name);
        if (!stated.empty())
            mistake.span = stated_.states[extra != stated.end() ? *extra : stated.front()].span;
        return mistake;
    }

    FiniteAutomaton stated_;
    ConstructedNfa right_;
    LinkedStates::Labels labels_;
    LinkedStates stated_links_;
    LinkedStates right_links_;
};

// The parts around a ∅ are of no use, and a list of transitions cannot even name all of them.
ShapeComparison comparison_of(const FiniteAutomaton& stated, const ConstructedNfa& right) {
    const std::vector<bool> is_useful = useful_states(right.automaton);
    if (std::find(is_useful.begin(), is_useful.end(), false) == is_useful.end())
        return {without_dead_state(stated, right.automaton.state_count()), right};
    return {with_only(stated, useful_states(stated)),
            {with_only(right.automaton, is_useful), right.rule_for}};
}

// The student has meant the variant that the answer follows for the longest word, or else the nearest in
// size.
Mistake mistake_in_nearest(const std::vector<ShapeComparison>& comparisons) {
    Mistake nearest;
    std::pair<std::size_t, int> best_likeness;
    for (const ShapeComparison& comparison : comparisons) {
        Mistake mistake = comparison.mistake();
        const std::pair likeness(mistake.witness ? mistake.witness->size() : std::string::npos,
                                 -comparison.distance());
        if (&comparison != comparisons.data() && likeness <= best_likeness) continue;
        nearest = std::move(mistake);
        best_likeness = likeness;
    }
    return nearest;
}

}  // namespace

MistakeSearch nfa_mistake(const StatedAutomaton& stated, const std::vector<ConstructedNfa>& variants) {
    std::vector<ShapeComparison> comparisons;
    std::optional<Refusal> refusal;
    // The same shape settles the language too, even where comparing the words would pass its limit.
    for (const ConstructedNfa& variant : variants) {
        const Result<bool, Refusal> is_same =
            comparisons.emplace_back(comparison_of(stated.automaton, variant)).is_same();
        if (is_same && *is_same) return {std::nullopt};
        if (!is_same) refusal = is_same.problem();
    }
    MistakeSearch wrong_language = language_mistake(stated, variants.front().automaton);
    if (wrong_language && *wrong_language) return wrong_language;
    if (refusal) return *refusal;
    return {mistake_in_nearest(comparisons)};
}

}  // namespace rcma::lab
