#include "lab/pushdown/topics/pushdown_notation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_stack_columns = 44;
constexpr std::size_t max_letter_columns = 20;

using LetterNumbers = std::map<std::string_view, int>;

// Gives the longest letter that the text starts with.
LetterNumbers::const_iterator longest_letter(const LetterNumbers& letters, std::string_view text) {
    while (!text.empty()) {
        auto before = letters.upper_bound(text);
        if (before == letters.begin()) break;
        const std::string_view letter = (--before)->first;
        if (text.starts_with(letter)) return before;
        // A letter that fits sorts before this one, so it lies within what this shares with the text.
        text = text.substr(
            0, std::mismatch(text.begin(), text.end(), letter.begin(), letter.end()).first - text.begin());
    }
    return letters.end();
}

}  // namespace

PushdownNotation::PushdownNotation(PushdownAutomaton automaton)
    : automaton_(std::move(automaton)),
      has_short_names_(std::all_of(automaton_.states.begin(), automaton_.states.end(),
                                   [](const auto& state) { return character_count(state.name) == 1; })) {}

Meaning PushdownNotation::state_meaning(int state) const {
    return {.subject = {Subject::Kind::state, 0, state}, .span = automaton_.states[state].span};
}

Meaning PushdownNotation::transition_meaning(int transition) const {
    const PushdownAutomaton::Transition& meant = automaton_.transitions[transition];
    return {.subject = {Subject::Kind::transition, 0, meant.top.back(), transition}, .span = meant.span};
}

std::string PushdownNotation::effect(int transition) const {
    const auto& [top, letter, replacement, span] = automaton_.transitions[transition];
    const std::string change =
        replacement.empty()  ? "pop " + states_text(top)
        : replacement == top ? "leave the stack as it is"
                             : fmt::format("replace {} by {}", states_text(top), states_text(replacement));
    return fmt::format("read {} and {}", letter ? letter_text(letter) : "nothing", change);
}

PushdownWord PushdownNotation::read_word(std::string_view text) const {
    LetterNumbers letters;
    for (const std::string& letter : automaton_.letters)
        letters.emplace(letter, static_cast<int>(letters.size()));
    PushdownWord word;
    if ((text == "ε" || text == "ϵ") && letters.count(text) == 0) return word;
    while (!text.empty()) {
        const auto letter = longest_letter(letters, text);
        const bool is_known = letter != letters.end();
        const std::string_view written =
            is_known ? letter->first : text.substr(0, first_character(text).size);
        text.remove_prefix(written.size());
        if (!is_known && (trimmed(written).empty() || is_pasted_space(first_character(written).code)))
            continue;
        word.letters.push_back(is_known ? letter->second : -1);
        word.texts.emplace_back(written);
    }
    return word;
}

std::string PushdownNotation::states_text(const StackWord& states) const {
    if (states.empty()) return "ε";
    std::string text;
    for (const int state : states) {
        if (!text.empty()) text += separator();
        text += visible_letter(automaton_.states[state].name);
        if (character_count(text) > max_stack_columns) break;
    }
    return abbreviate(text, max_stack_columns);
}

std::string PushdownNotation::letter_text(std::optional<int> letter) const {
    return letter ? abbreviate(visible_letter(automaton_.letters[*letter]), max_letter_columns) : "ε";
}

std::string PushdownNotation::size_text() const {
    return fmt::format("{}, {}", counted(static_cast<long long>(automaton_.states.size()), "state"),
                       counted(static_cast<long long>(automaton_.transitions.size()), "transition"));
}

Phrase PushdownNotation::state_phrase(int state, Mark mark) const {
    return {visible_letter(automaton_.states[state].name), state_meaning(state), mark};
}

Phrases PushdownNotation::states_phrases(const StackWord& states, int transition, Mark mark) const {
    if (states.empty()) return {{"ε", transition_meaning(transition), mark}};
    Phrases phrases;
    for (const int state : states) {
        if (!phrases.empty() && !has_short_names_) phrases.push_back({.text = " ", .mark = mark});
        phrases.push_back(state_phrase(state, mark));
    }
    return phrases;
}

Figure PushdownNotation::transition_table(std::size_t focus, const std::function<Mark(int)>& mark,
                                          const Viewpoint& viewpoint, Figure::Place place) const {
    if (viewpoint.chosen.kind == Subject::Kind::transition) focus = viewpoint.chosen.third;
    const Excerpt excerpt = rows_around(focus, automaton_.transitions.size(), viewpoint);
    Table table{.heading = {{}, {{"γ"}}, {{"x"}}, {{"γ′"}}}};
    for (std::size_t row = excerpt.begin; row < excerpt.end; ++row) {
        const int number = static_cast<int>(row);
        const auto& [top, letter, replacement, span] = automaton_.transitions[row];
        const Mark row_mark = mark(number);
        table.rows.push_back({{{std::to_string(number), transition_meaning(number), row_mark}},
                              states_phrases(top, number, row_mark),
                              {{letter_text(letter), transition_meaning(number), row_mark}},
                              states_phrases(replacement, number, row_mark)});
    }
    const std::string note = excerpt.note().empty() ? "the top is at the right" : excerpt.note();
    return {"transitions", "Transitions", note, place, std::move(table)};
}

Figure PushdownNotation::states_figure(const Viewpoint& viewpoint) const {
    const Excerpt excerpt = rows_around(0, automaton_.states.size(), viewpoint);
    Phrases all;
    Phrases finals;
    for (int state = 0; state < static_cast<int>(excerpt.total); ++state) {
        if (all.size() < excerpt.end) all.push_back(state_phrase(state));
        if (automaton_.states[state].is_final && finals.size() < excerpt.end)
            finals.push_back(state_phrase(state));
    }
    const auto line = [](std::string name, Phrases value) {
        value.insert(value.begin(), Phrase{std::move(name)});
        return value;
    };
    Listing listing{{line("Q  = ", set_phrases(all)), line("q₀ = ", {state_phrase(automaton_.start)}),
                     line("F  = ", set_phrases(finals))}};
    return {"states", "States", excerpt.note("states"), Figure::Place::side, std::move(listing), true};
}

std::string visible_letter(const std::string& letter) {
    if (letter == " ") return "␣";
    const bool has_control =
        std::any_of(letter.begin(), letter.end(), [](unsigned char byte) { return byte < ' '; });
    return has_control ? escape(letter) : letter;
}

std::string transitions_text(const std::vector<int>& transitions) {
    std::vector<std::string> numbers;
    numbers.reserve(transitions.size());
    for (const int transition : transitions) numbers.push_back(std::to_string(transition));
    return (numbers.size() == 1 ? "transition " : "transitions ") + listed(numbers);
}

}  // namespace rcma::lab
