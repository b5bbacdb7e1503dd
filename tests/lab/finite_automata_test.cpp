// The algorithms on expressions and finite automata, against the examples of the course texts.
#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/minimisation.hpp"
#include "lab/regular/powerset.hpp"
#include "lab/regular/syntax/expression_reader.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {

TEST_CASE("the running example has 6, 5 and 4 states") {
    const std::string text = "(a|b)*a(a|b)";
    Diagnostics diagnostics;
    const auto expression = ExpressionReader(text, diagnostics).read({main_file, 0, 12});
    const auto nfa = berry_sethi(*expression);
    CHECK(nfa->automaton.state_count() == 6);
    const auto sets = powerset(nfa->automaton);
    CHECK(sets->dfa.state_count() == 5);
    CHECK(automaton_text(minimise(sets->dfa)->dfa.automaton) ==
          "start q0\nfinal q2 q3\nq0 a q1\nq0 b q0\nq1 a q2\nq1 b q3\nq2 a q2\nq2 b q3\nq3 a q1\nq3 b q0\n");
}

}  // namespace rcma::lab::test
