#include "lab/marking/regular/paired_walk.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "lab/marking/regular/language_question.hpp"
#include "lab/regular/state_sets.hpp"

namespace rcma::lab {

Result<std::u32string, Refusal> letters_of_both(const FiniteAutomaton& one, const FiniteAutomaton& other) {
    FiniteAutomaton labels{.edges = one.edges};
    labels.edges.insert(labels.edges.end(), other.edges.begin(), other.edges.end());
    const Result<LetterClasses, Refusal> classes = LetterClasses::of(labels);
    if (!classes) return classes.problem();
    std::u32string letters;
    for (int letter = 0; letter < classes->count(); ++letter) letters += (*classes)[letter].sample();
    return letters;
}

Result<PairedWalk, Refusal> PairedWalk::of(const FiniteAutomaton& stated, int start, const Dfa& right) {
    constexpr std::size_t most_pairs = 10 * max_states;
    constexpr std::size_t cost_of_lookup = 8;
    const Result<std::u32string, Refusal> letters = letters_of_both(stated, right.automaton);
    if (!letters) return letters.problem();
    PairedWalk walk(stated, right);
    StateSetMoves moves(stated);
    std::set<std::pair<int, int>> seen{{start, 0}};
    walk.pairs_.push_back({start, 0});
    for (std::size_t number = 0; number < walk.pairs_.size(); ++number) {
        const Pair pair = walk.pairs_[number];
        if (pair.stated != no_state && !moves.epsilon_edges(pair.stated).empty()) {
            const FiniteAutomaton::Edge& edge = stated.edges[moves.epsilon_edges(pair.stated).front()];
            walk.note_nondeterminism(walk.word_to(number), {edge.from, edge.to}, edge.span, "no ε-edge");
            return walk;
        }
        for (const char32_t letter : *letters) {
            const StateSet targets = pair.stated == no_state ? StateSet() : moves.move({pair.stated}, letter);
            const Pair next{targets.empty() ? no_state : targets.back(), right.after(pair.right, letter),
                            number, letter};
            if (targets.size() > 1) {
                walk.note_nondeterminism(walk.word_to(number) + letter, {targets.front(), targets.back()},
                                         walk.span_of_edge(next),
                                         "at most one edge for each state and letter");
                return walk;
            }
            if (seen.emplace(next.stated, next.right).second) walk.pairs_.push_back(next);
            if (moves.operations() + cost_of_lookup * number * letters->size() > max_automaton_operations)
                return past_limit("the comparison", max_automaton_operations, "operations");
        }
        if (seen.size() > most_pairs) return past_limit("the comparison", most_pairs, "pairs of states");
    }
    return walk;
}

std::u32string PairedWalk::word_to(std::size_t pair) const {
    std::u32string word;
    for (; pair != 0; pair = pairs_[pair].before) word += pairs_[pair].letter;
    std::reverse(word.begin(), word.end());
    return word;
}

Span PairedWalk::span_of_arrival(std::size_t pair) const {
    return pair == 0 ? stated_->states[pairs_.front().stated].span : span_of_edge(pairs_[pair]);
}

Span PairedWalk::span_of_edge(const Pair& pair) const {
    const int from = pairs_[pair.before].stated;
    for (const FiniteAutomaton::Edge& edge : stated_->edges) {
        if (edge.from == from && edge.to == pair.stated && edge.label.letters.contains(pair.letter))
            return edge.span;
    }
    return from == no_state ? Span() : stated_->states[from].span;
}

void PairedWalk::note_nondeterminism(const std::u32string& word, std::pair<int, int> states, Span span,
                                     std::string_view rule) {
    const std::string& one = stated_->states[states.first].name;
    const std::string& other = stated_->states[states.second].name;
    Mistake mistake{fmt::format("the automaton is not deterministic: {} leads to {} and to {}",
                                quoted_word(word), one, other),
                    fmt::format("a DFA has {}", rule), span, utf8_of(word)};
    mistake.details["kind"] = "nondeterministic";
    mistake.details["states"] = std::vector{one, other};
    nondeterminism_ = std::move(mistake);
}

// Two DFAs are the same if the pairs match their states one to one. Dead states are only counted, since an
// edge to one says the same as no edge.
std::optional<Mistake> PairedWalk::shape_mistake(const DfaShapeReasons& reasons) const {
    const std::vector<bool> is_live = right_->automaton.live_states();
    std::map<int, std::size_t> pair_with_stated;
    std::map<int, std::size_t> pair_with_right;
    std::vector<std::size_t> dead_pairs;
    for (std::size_t number = 0; number < pairs_.size(); ++number) {
        const Pair& pair = pairs_[number];
        if (pair.stated == no_state) continue;
        const std::size_t earlier = pair_with_stated.emplace(pair.stated, number).first->second;
        if (pair.right == no_state || !is_live[pair.right]) {
            if (earlier == number) dead_pairs.push_back(number);
            if (dead_pairs.size() <= reasons.most_dead_states) continue;
            return two_words_mistake(dead_pairs.front(), number,
                                     "no word is accepted from either, and one dead state is enough");
        }
        if (earlier != number)
            return two_words_mistake(earlier, number,
                                     reasons.for_two_states(pairs_[earlier].right, pair.right));
        const std::size_t twin = pair_with_right.emplace(pair.right, number).first->second;
        if (twin != number) return two_words_mistake(twin, number, reasons.for_one_state);
    }
    return std::nullopt;
}

Mistake PairedWalk::two_words_mistake(std::size_t one, std::size_t other, std::string reason) const {
    const std::string words = quoted_word(word_to(one)) + " and " + quoted_word(word_to(other));
    const std::string& first = stated_->states[pairs_[one].stated].name;
    const std::string& second = stated_->states[pairs_[other].stated].name;
    Mistake mistake{
        first == second
            ? fmt::format("{} both lead to {}, but should lead to two states", words, first)
            : fmt::format("{} lead to {} and {}, which should be one state", words, first, second),
        std::move(reason), span_of_arrival(other), utf8_of(word_to(other))};
    mistake.details["kind"] = first == second ? "merged_states" : "extra_state";
    mistake.details["other_word"] = utf8_of(word_to(one));
    mistake.details["states"] = std::vector{first, second};
    return mistake;
}

std::optional<Mistake> second_start_mistake(const FiniteAutomaton& stated) {
    const StateSet starts = stated.start_states();
    if (starts.size() < 2) return std::nullopt;
    const std::vector<std::string> names = stated.names_of({starts[0], starts[1]});
    Mistake mistake{fmt::format("both {} and {} are start states", names[0], names[1]),
                    "the construction makes only one", stated.states[starts[1]].span, ""};
    mistake.details["kind"] = "nondeterministic";
    mistake.details["states"] = names;
    return mistake;
}

std::optional<Mistake> unreachable_state_mistake(const FiniteAutomaton& stated) {
    const std::vector<bool> is_reachable = stated.reachable_states();
    const std::vector<bool> is_live = stated.live_states();
    const bool has_one_dead_state = std::count(is_live.begin(), is_live.end(), false) == 1;
    for (int state = 0; state < stated.state_count(); ++state) {
        if (is_reachable[state] || (!is_live[state] && has_one_dead_state)) continue;
        Mistake mistake{fmt::format("no word leads to {}", stated.states[state].name),
                        "the construction keeps only the states that can be reached",
                        stated.states[state].span};
        mistake.details["kind"] = "unreachable";
        mistake.details["states"] = stated.names_of({state});
        return mistake;
    }
    return std::nullopt;
}

}  // namespace rcma::lab
