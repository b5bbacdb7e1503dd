#include "lab/automaton/reader.hpp"
#include "lab/marking/pushdown/pushdown_assignments.hpp"
#include "lab/marking/regular/regular_assignments.hpp"
#include "lab/pushdown/topics/pushdown_topics.hpp"
#include "lab/readers.hpp"
#include "lab/regular/topics/finite_topics.hpp"

namespace rcma::lab {
namespace {

Topics given_finite_topics(FiniteAutomaton automaton) {
    const int state_count = automaton.state_count();
    Topics topics = finite_automaton_topics(std::move(automaton));
    topics.front().report = [state_count, report = topics.front().report](const Options& options,
                                                                          Fact& facts) {
        facts["kind"] = "finite";
        facts["states"]["given"] = state_count;
        report(options, facts);
    };
    return topics;
}

Syllabus given_automaton_syllabus(std::optional<GivenAutomaton> given, Diagnostics& diagnostics) {
    if (!given) return {};
    warn_of_unreachable_states(*given, diagnostics);
    const auto word_topic = [] { return "automaton"; };
    if (const auto* finite = std::get_if<FiniteAutomaton>(&*given))
        return {given_finite_topics(*finite), "automaton", word_topic, finite_automaton_assignments(*finite)};
    const auto& pushdown = std::get<PushdownAutomaton>(*given);
    return {pushdown_topics(pushdown), "automaton", word_topic, given_pushdown_assignments(pushdown)};
}

}  // namespace

Syllabus automaton_syllabus(std::string_view text, Diagnostics& diagnostics) {
    return given_automaton_syllabus(read_automaton(text, diagnostics), diagnostics);
}

Syllabus jflap_syllabus(std::string_view text, Diagnostics& diagnostics) {
    return given_automaton_syllabus(read_jflap(text, diagnostics), diagnostics);
}

}  // namespace rcma::lab
