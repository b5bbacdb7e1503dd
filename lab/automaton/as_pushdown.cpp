// Makes a pushdown automaton of a file's lines.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "lab/automaton/interpretation.hpp"
#include "lab/steps/limits.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Gives how many bytes the first state of a stack such as `112`, `AB'` or `q0Z₀` has. It is one character,
// with the primes and subscripts that follow it, and for a letter also with the digits.
std::size_t first_state_size(std::string_view stack) {
    const Character first = first_character(stack);
    const auto is_digit = [](char32_t code) { return code >= '0' && code <= '9'; };
    std::size_t size = first.size;
    while (size < stack.size()) {
        const Character next = first_character(stack.substr(size));
        const bool is_mark =
            next.code == '\'' || next.code == U'′' || (next.code >= U'₀' && next.code <= U'₉');
        if (!is_mark && (is_digit(first.code) || !is_digit(next.code))) break;
        size += next.size;
    }
    return size;
}

class PushdownInterpreter {
public:
    PushdownInterpreter(const WrittenAutomaton& written, Diagnostics& diagnostics)
        : written_(written),
          diagnostics_(diagnostics),
          has_spaces_(
              std::any_of(written.transitions.begin(), written.transitions.end(), [](const auto& transition) {
                  return transition.from.size() > 1 || transition.to.size() > 1;
              })) {}

    PushdownAutomaton interpret() && {
        for (const WrittenName& name : with_sets_opened(written_.states)) state_of(name);
        is_closed_ = written_.states.has_value();
        const WrittenNames starts = with_sets_opened(written_.starts);
        automaton_.start = state_of(starts.front());
        if (starts.size() > 1) {
            diagnostics_.error("start", starts[1].span, "a pushdown automaton has only one start state")
                .note("start with a new state s, and give it transitions such as (s, ε, q0)");
        }
        for (const WrittenName& name : with_sets_opened(written_.finals)) {
            const int state = state_of(name);
            automaton_.states[state].is_final = true;
        }
        for (const WrittenTransition& transition : written_.transitions) add(transition);
        return std::move(automaton_);
    }

private:
    int state_of(const WrittenName& name) {
        if (const auto known = numbers_.find(name.text); known != numbers_.end()) return known->second;
        if (is_closed_) report_undeclared(name, numbers_, diagnostics_);
        automaton_.states.push_back({.name = name.text, .span = name.span});
        return numbers_.emplace(name.text, static_cast<int>(numbers_.size())).first->second;
    }

    void add(const WrittenTransition& transition) {
        const StackWord top = stack_of(transition.from);
        if (top.empty()) {
            diagnostics_
                .error("empty-top", transition.from.front().span,
                       "a transition needs at least one state on top")
                .note("the topmost symbol is the state; to push A in the state q, write (q, x, q A)");
            return;
        }
        const bool is_set =
            transition.form == WrittenTransition::Form::function && transition.to.front().members;
        if (!is_set) return add(transition, top, stack_of(transition.to));
        for (const WrittenName& member : *transition.to.front().members)
            add(transition, top, stack_of({member}));
    }

    void add(const WrittenTransition& transition, const StackWord& top, const StackWord& replacement) {
        for (const WrittenName& label : transition.labels) {
            const std::optional<int> letter = letter_of(label);
            size_ += top.size() + replacement.size();
            if (size_ > max_file_bytes)
                return report_too_many(transition, max_file_bytes, "stack symbols", diagnostics_);
            // δ is a set, so a transition that is given twice does not conflict with itself.
            if (known_.emplace(top, letter, replacement).second)
                automaton_.transitions.push_back({top, letter, replacement, transition.span});
        }
    }

    std::optional<int> letter_of(const WrittenName& label) {
        if (label.is_epsilon()) return std::nullopt;
        std::string text = !label.is_quoted && label.text == "␣" ? " " : label.text;
        if (!label.is_quoted && text.size() > 1 && (text.front() == '[' || text.front() == '\\')) {
            diagnostics_
                .error("label", label.span, "a pushdown automaton has no classes or escapes as its letters")
                .note("give each letter a transition, and put one such as \"\\n\" in double quotes");
        }
        const auto [place, is_new] = letters_.emplace(text, static_cast<int>(letters_.size()));
        if (is_new) automaton_.letters.push_back(std::move(text));
        return place->second;
    }

    StackWord stack_of(const WrittenNames& names) {
        StackWord stack;
        for (const WrittenName& name : names) {
            if (name.is_epsilon()) continue;
            const StackWord states = is_one_state(name) ? StackWord{state_of(name)}
                                     : is_closed_       ? declared_states_in(name)
                                                        : guessed_states_in(name);
            stack.insert(stack.end(), states.begin(), states.end());
        }
        return stack;
    }

    // A file that parts any states by spaces is taken to part all of them, unless it lists its states.
    bool is_one_state(const WrittenName& name) const {
        const bool is_bracketed = name.text.size() > 1 && name.text.find_first_of("([{") == 0;
        return name.is_quoted || is_bracketed || numbers_.count(name.text) == 1 ||
               (has_spaces_ && !is_closed_);
    }

    StackWord declared_states_in(const WrittenName& name) {
        const std::vector<StackWord> ways = splittings(name.text, numbers_);
        if (ways.empty()) return {state_of(name)};
        if (ways.size() > 1) {
            diagnostics_
                .error("ambiguous", name.span,
                       fmt::format("{} splits into states in more than one way", quote(name.text)))
                .note("put spaces between the states");
        }
        return ways.front();
    }

    StackWord guessed_states_in(const WrittenName& name) {
        StackWord states;
        Span span = name.span;
        for (std::string_view rest = name.text; !rest.empty(); span.begin = span.end) {
            const std::size_t size = first_state_size(rest);
            span.end = span.begin + static_cast<std::uint32_t>(size);
            states.push_back(state_of({std::string(rest.substr(0, size)), span}));
            rest.remove_prefix(size);
        }
        return states;
    }

    const WrittenAutomaton& written_;
    Diagnostics& diagnostics_;
    bool has_spaces_ = false;
    bool is_closed_ = false;  // A line has listed all states.
    StateNumbers numbers_;
    std::map<std::string, int> letters_;
    std::set<std::tuple<StackWord, std::optional<int>, StackWord>> known_;
    std::size_t size_ = 0;
    PushdownAutomaton automaton_;
};

}  // namespace

PushdownAutomaton as_pushdown_automaton(const WrittenAutomaton& written, Diagnostics& diagnostics) {
    return PushdownInterpreter(written, diagnostics).interpret();
}

}  // namespace rcma::lab
