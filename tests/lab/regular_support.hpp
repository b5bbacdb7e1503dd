// What the tests of expressions and finite automata share.
#pragma once

#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/equivalence.hpp"
#include "lab/regular/regex_file.hpp"
#include "lab/regular/word_run.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {

// The text is that of a `.regex` file without errors.
inline Expression expression_from(const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<RegexFile> file = read_regex_file(text, diagnostics);
    REQUIRE_MESSAGE(file.has_value(), text);
    return file->expression;
}

inline FiniteAutomaton automaton_from(const std::string& text) {
    return berry_sethi(expression_from(text))->automaton;
}

inline bool automaton_accepts(const FiniteAutomaton& automaton, std::string_view word) {
    return run_on_sets(automaton, characters_of(word))->is_accepted;
}

inline bool are_equivalent(const FiniteAutomaton& one, const FiniteAutomaton& other) {
    return !shortest_telling_word(one, other)->has_value();
}

}  // namespace rcma::lab::test
