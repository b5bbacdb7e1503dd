// The topics that start from the tree of an expression. Each has its construction in a file of its own.
#pragma once

#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/fragment_automaton.hpp"
#include "lab/regular/regex_file.hpp"
#include "lab/regular/topics/finite_topics.hpp"

namespace rcma::lab {

using SharedExpression = std::shared_ptr<const Expression>;

// It finds the first words with the automaton.
Topic reading_topic(const std::shared_ptr<const RegexFile>& file,
                    const LazyOutcome<FiniteAutomaton>& automaton);

Topic thompson_topic(const SharedExpression& expression, const LazyOutcome<FragmentAutomaton>& pieces);
Topic naive_topic(const SharedExpression& expression, const LazyOutcome<FragmentAutomaton>& pieces);
Topic berry_sethi_topic(const SharedExpression& expression, const LazyOutcome<BerrySethi>& result);

// The automaton keeps the result alive that it is a member of.
template <typename Owner>
LazyOutcome<FiniteAutomaton> automaton_of(const LazyOutcome<Owner>& owner) {
    return derived<FiniteAutomaton>(owner, [](const std::shared_ptr<const Owner>& result) {
        return SharedAutomaton(result, &result->automaton);
    });
}

}  // namespace rcma::lab
