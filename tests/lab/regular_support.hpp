// What the tests of expressions and finite automata share.
#pragma once

#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/equivalence.hpp"
#include "lab/regular/regex_file.hpp"
#include "lab/regular/word_run.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {

// The questions are asked about these files.
inline const std::string second_last_regex = "(a|b)*a(a|b)";
inline const std::string ends_in_a_regex = "(a|b)*a";
inline const std::string two_regex = "ab*";
inline const std::string guess_automaton = "start 0\nfinal 2\n0 a,b 0\n0 a 1\n1 b 2";
inline const std::string silent_automaton = "start 0\nfinal 2\n0 ε 1\n1 a 1\n1 b 2\n2 ε 0";
inline const std::string even_automaton = "start 0\nfinal 0 2\n0 a 1\n1 a 2\n2 a 3\n3 a 0";
inline const std::string numbers_scanner =
    "if -> If\n[a-z]+ -> Id\n[0-9]+ -> Int\n[0-9]+ \".\" [0-9]+ -> Real\n\".\" -> Dot\n\" \" -> skip";
inline const std::string signs_scanner = "[a-z]+ -> id\n[|,<>=] | \"<=>\" -> itself\n\" \" -> skip";
inline const std::string tiny_scanner = "a -> A\n[ab]+ -> B";
inline const std::string comment_scanner =
    "a -> A\nb -> skip, begin C\n<C> a -> skip\n<C> b -> skip, begin YYINITIAL";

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
