#include "lab/automaton/interpretation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/steps/wording.hpp"
#include "text/spelling.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Nobody writes more states than this without a space.
constexpr std::size_t max_unspaced_bytes = 32;

StateNumbers numbered(const WrittenNames& names) {
    StateNumbers numbers;
    for (const WrittenName& name : names) numbers.emplace(name.text, static_cast<int>(numbers.size()));
    return numbers;
}

WrittenNames names_in_transitions(const WrittenAutomaton& written) {
    WrittenNames names;
    for (const WrittenTransition& transition : written.transitions) {
        names.insert(names.end(), transition.from.begin(), transition.from.end());
        names.insert(names.end(), transition.to.begin(), transition.to.end());
    }
    return names;
}

bool has_form(const WrittenAutomaton& written, WrittenTransition::Form form) {
    return std::any_of(written.transitions.begin(), written.transitions.end(),
                       [&](const WrittenTransition& transition) { return transition.form == form; });
}

bool rewrites_a_stack(const WrittenTransition& transition) {
    const bool pops =
        transition.form == WrittenTransition::Form::triple && transition.to.front().is_epsilon();
    return transition.from.size() > 1 || transition.to.size() > 1 || pops;
}

// The states of a large finite automaton are often 0, 1, …, 10, 11, and those are not meant to be split.
bool are_counted(const StateNumbers& states) {
    const std::size_t first = states.count("0") == 1 ? 0 : 1;
    for (std::size_t number = first; number < first + states.size(); ++number) {
        if (states.count(std::to_string(number)) == 0) return false;
    }
    return true;
}

// It is a row of other states, or it ends in a state of one letter, as `Aq` does.
bool may_be_stack(std::string_view name, const StateNumbers& states) {
    const std::size_t last = character_start(name, name.size() - 1);
    const bool is_digit = name.back() >= '0' && name.back() <= '9';
    const bool is_indexed = is_digit && !(name.front() >= '0' && name.front() <= '9');
    // One way to split it is the name itself.
    return splittings(name, states).size() > 1 ||
           (last > 0 && !is_indexed && states.count(name.substr(last)) == 1);
}

// The slides write a stack without spaces, so `11` may be one state or two. Gives the names that could be
// stacks, unless a start or final state is among them.
WrittenNames possible_stacks(const WrittenAutomaton& written) {
    WrittenNames names = with_sets_opened(written.starts);
    const WrittenNames finals = with_sets_opened(written.finals);
    names.insert(names.end(), finals.begin(), finals.end());
    const std::size_t listed_count = names.size();
    const WrittenNames used = names_in_transitions(written);
    names.insert(names.end(), used.begin(), used.end());
    const StateNumbers states = numbered(names);
    // Names such as •e and {0,2} come from the constructions of finite automata.
    const auto is_constructed = [](const WrittenName& name) {
        return name.members || name.text.find("•") != std::string::npos;
    };
    if (are_counted(states) || std::any_of(names.begin(), names.end(), is_constructed)) return {};
    WrittenNames stacks;
    for (std::size_t next = 0; next < names.size(); ++next) {
        if (!may_be_stack(names[next].text, states)) continue;
        if (next < listed_count) return {};
        stacks.push_back(names[next]);
    }
    return stacks;
}

AutomatonKind guessed_kind(const WrittenAutomaton& written, Diagnostics& diagnostics) {
    const WrittenNames stacks = possible_stacks(written);
    WrittenNames targets;
    for (const WrittenTransition& transition : written.transitions) targets.push_back(transition.to.front());
    const StateNumbers entered = numbered(targets);
    // A finite automaton would have no use for a state that nothing leads to.
    const auto useless = std::find_if(stacks.begin(), stacks.end(),
                                      [&](const WrittenName& name) { return entered.count(name.text) == 0; });
    const char* const hint = "add a line 'pushdown' or 'finite' to say which is meant";
    if (useless != stacks.end()) {
        diagnostics
            .warning("kind", useless->span,
                     fmt::format("{} is read as several states on the stack of a pushdown automaton",
                                 quote(useless->text)))
            .note(hint);
        return AutomatonKind::pushdown;
    }
    if (!stacks.empty()) {
        diagnostics
            .warning("kind", stacks.front().span,
                     fmt::format("{} is read as one state of a finite automaton", quote(stacks.front().text)))
            .note(hint);
    }
    return AutomatonKind::finite;
}

}  // namespace

AutomatonKind kind_of(const WrittenAutomaton& written, Diagnostics& diagnostics) {
    if (written.kind) return *written.kind;
    if (std::any_of(written.transitions.begin(), written.transitions.end(), rewrites_a_stack))
        return AutomatonKind::pushdown;
    if (has_form(written, WrittenTransition::Form::arrow) ||
        has_form(written, WrittenTransition::Form::function))
        return AutomatonKind::finite;
    if (!written.states) return guessed_kind(written, diagnostics);
    const StateNumbers declared = numbered(with_sets_opened(written.states));
    for (const WrittenName& name : names_in_transitions(written)) {
        if (declared.count(name.text) == 0 && !splittings(name.text, declared).empty())
            return AutomatonKind::pushdown;
    }
    return AutomatonKind::finite;
}

WrittenNames with_sets_opened(const std::optional<WrittenNames>& names) {
    WrittenNames opened;
    for (const WrittenName& name : names.value_or(WrittenNames{})) {
        const WrittenNames members = name.members.value_or(WrittenNames{name});
        opened.insert(opened.end(), members.begin(), members.end());
    }
    return opened;
}

std::vector<StackWord> splittings(std::string_view name, const StateNumbers& states) {
    if (name.size() > max_unspaced_bytes) return {};
    // These are the ways to write each prefix.
    std::vector<std::vector<StackWord>> ways(name.size() + 1);
    ways.front().emplace_back();
    for (std::size_t begin = 0; begin < name.size(); ++begin) {
        for (std::size_t end = begin + 1; end <= name.size() && !ways[begin].empty(); ++end) {
            const auto state =
                ways[end].size() < 2 ? states.find(name.substr(begin, end - begin)) : states.end();
            if (state == states.end()) continue;
            for (const StackWord& way : ways[begin]) {
                if (ways[end].size() < 2) ways[end].emplace_back(way).push_back(state->second);
            }
        }
    }
    return ways.back();
}

void report_too_many(const WrittenTransition& transition, std::size_t limit, std::string_view units,
                     Diagnostics& diagnostics) {
    if (diagnostics.has_errors()) return;
    diagnostics
        .error("limit", transition.span,
               fmt::format("the transitions have more than {} {} in all", number_text(limit), units))
        .note("each letter of a list such as a,b makes a transition of its own");
}

void report_undeclared(const WrittenName& name, const StateNumbers& states, Diagnostics& diagnostics) {
    if (diagnostics.full()) return;
    NearestName nearest(name.text);
    for (const auto& state : states) nearest.consider(state.first);
    diagnostics.error("undeclared", name.span, fmt::format("{} is not among the states", quote(name.text)))
        .note(nearest.hint().value_or("add it to the line that lists the states, or take that line away"));
}

}  // namespace rcma::lab
