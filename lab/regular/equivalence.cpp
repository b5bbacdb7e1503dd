#include "lab/regular/equivalence.hpp"

#include <algorithm>

#include "lab/regular/letter_classes.hpp"
#include "lab/regular/state_sets.hpp"

namespace rcma::lab {
namespace {

// The two stand side by side, so one set of states says where a word leads in both.
FiniteAutomaton side_by_side(FiniteAutomaton first, const FiniteAutomaton& second) {
    const int distance = first.state_count();
    first.states.insert(first.states.end(), second.states.begin(), second.states.end());
    for (const FiniteAutomaton::Edge& edge : second.edges)
        first.edges.push_back({edge.from + distance, edge.label, edge.to + distance});
    return first;
}

// How the search first came to a set.
struct Arrival {
    std::size_t from = 0;
    char32_t letter = 0;
};

std::u32string word_leading_to(std::size_t set, const std::vector<Arrival>& arrivals) {
    std::u32string word;
    for (; set != 0; set = arrivals[set].from) word += arrivals[set].letter;
    std::reverse(word.begin(), word.end());
    return word;
}

}  // namespace

// The sets are searched breadth first, so the first one in which the two disagree has a shortest word.
Result<std::optional<TellingWord>, Refusal> shortest_telling_word(const FiniteAutomaton& first,
                                                                  const FiniteAutomaton& second) {
    constexpr std::size_t most_sets = 10 * max_states;
    const FiniteAutomaton both = side_by_side(first, second);
    const Result<LetterClasses, Refusal> letters = LetterClasses::of(both);
    if (!letters) return letters.problem();
    StateSetMoves moves(both);
    StateSetNumbers numbers;
    numbers.number_of(moves.closure(both.start_states()));
    std::vector<Arrival> arrivals(1);
    for (std::size_t number = 0; number < numbers.sets().size(); ++number) {
        const StateSet set = numbers.sets()[number];
        const auto middle = std::lower_bound(set.begin(), set.end(), first.state_count());
        const bool first_accepts = both.has_final_state({set.begin(), middle});
        if (first_accepts != both.has_final_state({middle, set.end()}))
            return {TellingWord{word_leading_to(number, arrivals), first_accepts}};
        for (int letter = 0; letter < letters->count(); ++letter) {
            const char32_t sample = (*letters)[letter].sample();
            numbers.number_of(moves.closure(moves.move(set, sample)));
            arrivals.resize(numbers.sets().size(), {number, sample});
            if (arrivals.size() > most_sets) return past_limit("the comparison", most_sets, "sets");
            if (moves.operations() > max_automaton_operations)
                return past_limit("the comparison", max_automaton_operations, "operations");
        }
    }
    return {std::nullopt};
}

}  // namespace rcma::lab
