#include "lab/regular/topics/finite_topics.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/regular/topics/constructions.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// The automaton of a larger result keeps that result alive.
template <typename Owner>
LazyOutcome<FiniteAutomaton> automaton_in(const LazyOutcome<Owner>& owner) {
    return derived<FiniteAutomaton>(owner, [](const std::shared_ptr<const Owner>& result) {
        return SharedAutomaton(result, &result->dfa.automaton);
    });
}

template <typename Owner>
void count_live_states(Topic& topic, const LazyOutcome<Owner>& owner) {
    topic.verdict = [owner](const Options&) -> Verdict {
        if (!*owner) return {Verdict::Tone::stopped, owner->error()};
        const Dfa& dfa = (**owner)->dfa;
        const std::size_t live = dfa.live_state_count();
        std::string text = amount(live, "state");
        if (live < dfa.next.size()) text += fmt::format(", and {} dead", number_text(dfa.next.size() - live));
        return {Verdict::Tone::plain, text};
    };
    topic.report = [owner, name = topic.name](const Options&, Fact& facts) {
        facts["states"][name] = *owner ? Fact((**owner)->dfa.live_state_count()) : Fact();
    };
}

std::vector<std::string> unreachable_names(const FiniteAutomaton& automaton) {
    const std::vector<bool> is_reachable = automaton.reachable_states();
    std::vector<std::string> names;
    for (int state = 0; state < automaton.state_count(); ++state) {
        if (!is_reachable[state]) names.push_back(automaton.states[state].name);
    }
    return names;
}

}  // namespace

Topic automaton_topic(std::string name, std::string title, const LazyOutcome<FiniteAutomaton>& automaton) {
    Topic topic{std::move(name), std::move(title), Topic::View::automata};
    topic.verdict = [automaton](const Options&) -> Verdict {
        if (!*automaton) return {Verdict::Tone::stopped, automaton->error()};
        return {Verdict::Tone::plain, size_text(***automaton)};
    };
    topic.run = [automaton](const Options&, std::string_view word) -> Built {
        if (!*automaton) return automaton->problem();
        return show_run(**automaton, word);
    };
    return topic;
}

DerivedAutomata::DerivedAutomata(const LazyOutcome<FiniteAutomaton>& given)
    : nfa(given),
      sets(derived<Powerset>(
          nfa, [](const SharedAutomaton& automaton) { return outcome_of(powerset(*automaton)); })),
      minimisation(derived<Minimisation>(
          sets,
          [](const std::shared_ptr<const Powerset>& result) { return outcome_of(minimise(result->dfa)); })),
      dfa(automaton_in(sets)),
      minimal(automaton_in(minimisation)) {}

Topic powerset_topic(const DerivedAutomata& automata) {
    Topic topic = automaton_topic("powerset", "Powerset", automata.dfa);
    count_live_states(topic, automata.sets);
    topic.construct = [automata](const Options&) -> Built {
        if (!*automata.sets) return automata.sets->problem();
        return show_powerset(**automata.nfa, **automata.sets);
    };
    // Where the whole construction is too large, the run makes just the sets that it needs.
    topic.run = [automata](const Options&, std::string_view word) -> Built {
        if (!*automata.nfa) return automata.nfa->problem();
        return show_run(*automata.dfa ? **automata.dfa : **automata.nfa, word);
    };
    return topic;
}

Topic minimal_topic(const DerivedAutomata& automata) {
    Topic topic = automaton_topic("minimal", "Minimal", automata.minimal);
    count_live_states(topic, automata.minimisation);
    topic.construct = [automata](const Options&) -> Built {
        if (!*automata.minimisation) return automata.minimisation->problem();
        const std::shared_ptr<const Powerset>& sets = **automata.sets;
        const FiniteAutomaton& nfa = ***automata.nfa;
        return show_minimisation(
            {sets, &sets->dfa}, **automata.minimisation,
            nfa.is_deterministic() ? unreachable_names(nfa) : std::vector<std::string>());
    };
    return topic;
}

Topic elimination_topic(const LazyOutcome<FiniteAutomaton>& automaton) {
    constexpr std::size_t verdict_columns = 40;
    const LazyOutcome<StateElimination> elimination = derived<StateElimination>(
        automaton, [](const SharedAutomaton& given) { return outcome_of(eliminate_states(*given)); });
    Topic topic{"expression", "Expression", Topic::View::automata};
    topic.verdict = [elimination](const Options&) -> Verdict {
        if (!*elimination) return {Verdict::Tone::stopped, elimination->error()};
        return {Verdict::Tone::plain, abbreviate((**elimination)->result.text(), verdict_columns)};
    };
    topic.construct = [automaton, elimination](const Options&) -> Built {
        if (!*elimination) return elimination->problem();
        return show_elimination(***automaton, **elimination);
    };
    topic.report = [elimination](const Options&, Fact& facts) {
        facts["expression"] = *elimination ? Fact((**elimination)->result.text()) : Fact();
    };
    return topic;
}

Topics finite_automaton_topics(FiniteAutomaton automaton) {
    auto shared = std::make_shared<const FiniteAutomaton>(std::move(automaton));
    const DerivedAutomata automata(LazyOutcome<FiniteAutomaton>([shared] { return shared; }));
    Topic given = automaton_topic("automaton", "Automaton", automata.nfa);
    given.construct = [shared](const Options&) { return show_automaton(shared); };
    given.report = [shared](const Options&, Fact& facts) {
        facts["deterministic"] = shared->is_deterministic();
    };
    return {given, powerset_topic(automata), minimal_topic(automata), elimination_topic(automata.nfa)};
}

}  // namespace rcma::lab
