#include "lab/automaton/reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/automaton/interpretation.hpp"

namespace rcma::lab {

std::optional<GivenAutomaton> read_automaton(std::string_view text, Diagnostics& diagnostics) {
    return interpret_automaton(read_automaton_lines(text, diagnostics), text, diagnostics);
}

std::optional<GivenAutomaton> interpret_automaton(const WrittenAutomaton& written, std::string_view text,
                                                  Diagnostics& diagnostics) {
    if (diagnostics.has_errors()) return std::nullopt;
    const Span beginning =
        written.transitions.empty() ? Span{main_file, 0, 0} : written.transitions.front().span;
    const auto has_state = [](const WrittenName& name) { return !name.members || !name.members->empty(); };
    if (!written.starts || std::none_of(written.starts->begin(), written.starts->end(), has_state)) {
        diagnostics.error("no-start", beginning, "the automaton has no start state")
            .note("add a line such as 'start q0'");
        return std::nullopt;
    }
    if (!written.finals) {
        diagnostics.warning("no-final", beginning, "the automaton has no final state, so it accepts no word")
            .note("add a line such as 'final q1 q2'");
    }
    GivenAutomaton automaton = kind_of(written, diagnostics) == AutomatonKind::finite
                                   ? GivenAutomaton(as_finite_automaton(written, text, diagnostics))
                                   : GivenAutomaton(as_pushdown_automaton(written, diagnostics));
    if (diagnostics.has_errors()) return std::nullopt;
    return automaton;
}

void warn_of_unreachable_states(const GivenAutomaton& automaton, Diagnostics& diagnostics) {
    const auto warn = [&](const auto& states, const std::vector<bool>& is_reachable, const char* hint) {
        for (std::size_t state = 0; state < states.size(); ++state) {
            // A state with no place in the file was added for one that has.
            if (is_reachable[state] || !states[state].span.known()) continue;
            diagnostics
                .warning("unreachable", states[state].span,
                         fmt::format("the state {} cannot be reached", quote(states[state].name)))
                .note(hint);
        }
    };
    if (const auto* finite = std::get_if<FiniteAutomaton>(&automaton))
        return warn(finite->states, finite->reachable_states(), "no path leads to it from a start state");
    const auto& pushdown = std::get<PushdownAutomaton>(automaton);
    warn(pushdown.states, pushable_states(pushdown), "no transition that can apply pushes it");
}

}  // namespace rcma::lab
