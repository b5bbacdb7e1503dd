// The algorithms on expressions and finite automata, against the examples of the course texts.
#include <fmt/core.h>

#include "lab/regular/first_words.hpp"
#include "lab/regular/fragment_automaton.hpp"
#include "lab/regular/minimisation.hpp"
#include "lab/regular/powerset.hpp"
#include "lab/regular/state_elimination.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

std::string first_words_of(const std::string& text, std::size_t count = 4) {
    const FirstWords found = first_words(thompson(expression_from(text)).automaton, count);
    std::vector<std::string> words;
    for (const std::u32string& word : found.words) words.push_back(word.empty() ? "ε" : utf8_of(word));
    return joined(words, " ") + (found.are_all ? "" : " …");
}

std::string telling_word_of(const std::string& one, const std::string& other) {
    const std::optional<TellingWord> found =
        *shortest_telling_word(automaton_from(one), automaton_from(other));
    return found ? fmt::format("{} '{}'", found->is_accepted_by_first ? "first" : "second",
                               utf8_of(found->word))
                 : "none";
}

std::string dfa_and_minimal_sizes(const std::string& text) {
    const Powerset sets = *powerset(automaton_from(text));
    return fmt::format("{} {}", sets.dfa.live_state_count(), minimise(sets.dfa)->dfa.live_state_count());
}

std::string eliminated(const std::string& text) {
    return eliminate_states(minimise(powerset(automaton_from(text))->dfa)->dfa.automaton)->result.text();
}

}  // namespace

TEST_CASE("sets of characters merge their ranges") {
    const CharacterSet letters = CharacterSet::between('a', 'f') | CharacterSet::between('g', 'z');
    CHECK(letters == CharacterSet::between('a', 'z'));
    CHECK(letters.complement().size() == last_character + 1 - 26);
    CHECK((letters & CharacterSet::of('q').complement()).ranges().size() == 2);
    CHECK(CharacterSet::all().complement().empty());
    CHECK_FALSE(letters.intersects(letters.complement()));
    CHECK(letters.complement().sample() == '0');
}

TEST_CASE("letters that no label tells apart are one class") {
    const LetterClasses letters = *LetterClasses::of(automaton_from("[^a] . [a-z]"));
    CHECK(letters.count() == 4);
    CHECK(letters.class_of('b') == letters.class_of('z'));
    CHECK(letters.class_of('0') == letters.class_of(U'語'));
    CHECK(letters.class_of('0') != letters.class_of('\n'));
    CHECK_FALSE(LetterClasses::of(automaton_from("a"))->class_of('b').has_value());
}

TEST_CASE("expressions have the languages that the texts give") {
    // 002:122-125
    CHECK(first_words_of("abab") == "abab");
    CHECK(first_words_of("a|b") == "a b");
    CHECK(first_words_of("ab*a") == "aa aba abba abbba …");
    // 001@26125
    CHECK(first_words_of("01|0") == "0 01");
    CHECK(first_words_of("0(1|0)") == "00 01");
    CHECK(first_words_of("(a|b)a") == "aa ba");
    for (const char* word : {"b", "abc", "abaca", "baaaac", "ccbaca", "cccccb"})
        CHECK(automaton_accepts(automaton_from("(a|c)*b(a|c)*"), word));
    CHECK_FALSE(automaton_accepts(automaton_from("(a|c)*b(a|c)*"), "abab"));
    // 001@28785
    CHECK(automaton_accepts(
        automaton_from("nat = [0-9]+\nsigned = [+-]? {nat}\nnumber = {signed} (\".\" {nat})? (E {signed})?"),
        "2.71E-2"));
}

TEST_CASE("(0|10)*(ε|1) has the words without two adjacent 1s (001@26125)") {
    const FiniteAutomaton automaton = automaton_from("(0|10)*(ε|1)");
    for (unsigned bits = 1; bits < 1U << 13U; ++bits) {
        const std::string word = fmt::format("{:b}", bits).substr(1);
        REQUIRE(automaton_accepts(automaton, word) == (word.find("11") == std::string::npos));
    }
}

TEST_CASE("Java's identifiers and floating-point numbers are read as printed (002:144-149)") {
    const std::string names = "le = [a-zA-Z\\_\\$]\ndi = [0-9]\nId = {le} ({le} | {di})*\n";
    CHECK(automaton_accepts(automaton_from(names), "$x_1"));
    CHECK_FALSE(automaton_accepts(automaton_from(names), "1x"));
    const FiniteAutomaton number =
        automaton_from(names + "Float = {di}* (\\.{di} | {di}\\.) {di}* ((e|E) (\\+|\\-)? {di}+)?");
    for (const char* word : {"1.", ".5", "2.71E-2"}) CHECK(automaton_accepts(number, word));
    for (const char* word : {".", "42", "1.e"}) CHECK_FALSE(automaton_accepts(number, word));
}

TEST_CASE("the laws of expressions hold (003:197-201, 289-294)") {
    const std::string names = "%notation plus\nE = ab*\nF = (ba)*\nG = a + bb\n";
    const std::pair<const char*, const char*> laws[] = {
        {"(01)*+(10)*+0(10)*+1(01)*", "(ε+1)(01)*(ε+0)"},
        {"{E}+{F}", "{F}+{E}"},
        {"({E}+{F})+{G}", "{E}+({F}+{G})"},
        {"({E}{F}){G}", "{E}({F}{G})"},
        {"{E}({F}+{G})", "{E}{F}+{E}{G}"},
        {"({E}+{F}){G}", "{E}{G}+{F}{G}"},
        {"ε{E}", "{E}"},
        {"{E}ε", "{E}"},
        {"{E}**", "{E}*"},
    };
    for (const auto& law : laws) CHECK(telling_word_of(names + law.first, names + law.second) == "none");
}

TEST_CASE("a shortest word tells two automata apart") {
    CHECK(telling_word_of("a*", "a+") == "first ''");
    CHECK(telling_word_of("(a|b)*abb", "(a|b)*bb") == "second 'bb'");
    CHECK(telling_word_of("a{0,9}", "a*") == "second 'aaaaaaaaaa'");
    CHECK(telling_word_of(".", "[^a]") == "second '\n'");
    CHECK(telling_word_of("∅", "a∅") == "none");
    const FiniteAutomaton huge = automaton_from("(a|b)*a(a|b){30}");
    CHECK(shortest_telling_word(huge, huge).error().starts_with("the comparison stopped at its limit of "));
}

TEST_CASE("the first words are found without a search through all shorter ones") {
    CHECK(first_words_of("(a|b){40}", 2) == std::string(40, 'a') + " " + std::string(39, 'a') + "b …");
    CHECK(first_words_of("a*∅|ε") == "ε");
    CHECK(first_words_of("[a-z][0-9]") == "a0 …");
    CHECK(first_words_of("a|b|c|d") == "a b c d");
    CHECK(first_words_of("a|b|c|d|e|f|g") == "a b c d …");
}

TEST_CASE("the naive automaton of the running example (002:243-268)") {
    const Expression expression = expression_from("(a|b)*a(a|b)");
    const FiniteAutomaton automaton = naive_berry_sethi(expression).automaton;
    CHECK(expression.size() == 10);
    CHECK(automaton.state_count() == 20);
    CHECK(automaton.epsilon_edge_count() == 18);
    CHECK(automaton.edge_count() == 18 + 5);
    CHECK(naive_berry_sethi(expression_from("a?")).automaton.epsilon_edge_count() == 3);
}

TEST_CASE("Thompson's automaton has the Dragon Book's numbers (001@36001)") {
    const FiniteAutomaton automaton = thompson(expression_from("(a|b)*abb")).automaton;
    StateSetMoves moves(automaton);
    CHECK(moves.closure({0}) == StateSet{0, 1, 2, 4, 7});
    CHECK(moves.closure({1}) == StateSet{1, 2, 4});
    CHECK(moves.move(moves.closure({0}), 'a') == StateSet{3, 8});
    CHECK(automaton.final_states() == StateSet{10});
    CHECK(powerset(automaton)->dfa.automaton.names_of({0, 4}) == std::vector<std::string>{"A", "E"});
}

TEST_CASE("Berry-Sethi's attributes of the running example (002:1752, 1987)") {
    const BerrySethi result = *berry_sethi(expression_from("(a|b)*a(a|b)"));
    CHECK_FALSE(result.empty.back());
    CHECK(result.first.back().members() == std::vector{0, 1, 2});
    CHECK(result.last.back().members() == std::vector{3, 4});
    std::vector<std::vector<int>> next;
    for (const int node : result.node_of_leaf) next.push_back(result.next[node].members());
    CHECK(next == std::vector<std::vector<int>>{{0, 1, 2}, {0, 1, 2}, {3, 4}, {}, {}});
    CHECK(result.automaton.state_count() == 6);
    CHECK(result.automaton.edge_count() == 11);
}

TEST_CASE("last[r?] is last[r] (the erratum at 002:358), and a leaf ε has a number but no state") {
    CHECK(berry_sethi(expression_from("(ab)?"))->last.back().members() == std::vector{1});
    CHECK(automaton_text(automaton_from("(ε|a)b")) == "finite\nstart •e\nfinal 2\n•e a 1\n•e b 2\n1 b 2\n");
}

TEST_CASE("a joint expression has the final states of each alternative (002:462-468)") {
    const JointExpression joint = joint_expression({expression_from("ab"), expression_from("a|c*")});
    const BerrySethi result = *berry_sethi(joint.expression);
    CHECK(result.states_of(result.last[joint.roots[0]]) == StateSet{2});
    CHECK(result.states_of(result.last[joint.roots[1]]) == StateSet{3, 4});
}

TEST_CASE("the powerset of the running example (002:408-414)") {
    const FiniteAutomaton dfa = powerset(automaton_from("(a|b)*a(a|b)"))->dfa.automaton;
    CHECK(joined(dfa.names_of({0, 1, 2, 3, 4}), " ") == "{•e} {0,2} {1} {0,2,3} {1,4}");
    CHECK(dfa.state_count() == 5);
    CHECK(dfa.final_states() == StateSet{3, 4});
    CHECK(dfa.is_deterministic());
}

TEST_CASE("the sizes of DFAs and of minimal ones (001@34392, 001@43255)") {
    CHECK(dfa_and_minimal_sizes("(a|b)*ab") == "4 3");
    CHECK(minimise(powerset(automaton_from("(a|b)*ab"))->dfa)->members.front() == StateSet{0, 2});
    CHECK(dfa_and_minimal_sizes("(a|b)*abb") == "5 4");
    CHECK(dfa_and_minimal_sizes("(a|b)*a(a|b)") == "5 4");
    CHECK(dfa_and_minimal_sizes("(a|b)*a(a|b)(a|b)") == "9 8");
    CHECK(dfa_and_minimal_sizes("(a|b)*a(a|b)(a|b)(a|b)") == "17 16");
}

TEST_CASE("refinement goes on until it is stable (the erratum at 000:76-90)") {
    CHECK(dfa_and_minimal_sizes("aaaaaa") == "7 7");
}

TEST_CASE("the longest literal is minimised, although each pass splits off only one state") {
    CHECK(dfa_and_minimal_sizes("(abcdefghijklmnopqrstuvwxy){199}") == "4976 4976");
}

TEST_CASE("a dead state is not counted, but the empty language keeps its start") {
    CHECK(dfa_and_minimal_sizes("∅") == "1 1");
    CHECK(dfa_and_minimal_sizes("ab∅") == "1 1");
    CHECK(dfa_and_minimal_sizes("ε") == "1 1");
    // A missing edge and an edge to a state that accepts nothing are the same.
    CHECK(dfa_and_minimal_sizes("a(c∅|ε)|b") == "3 2");
    CHECK(automaton_text(minimise(powerset(automaton_from("a*∅"))->dfa)->dfa.automaton) ==
          "finite\nstart q0\nfinal\n");
}

TEST_CASE("a given first partition keeps its kinds apart") {
    const Powerset sets = *powerset(automaton_from("a|b|c"));
    CHECK(minimise(sets.dfa)->dfa.state_count() == 2);
    CHECK(minimise(sets.dfa, {0, 1, 2, 1})->members == std::vector<StateSet>{{0}, {1, 3}, {2}});
}

TEST_CASE("state elimination simplifies, and writes what reads back") {
    CHECK(eliminated("(a|b)*") == "(a|b)*");
    CHECK(eliminated("(a*b*)*") == "(a|b)*");
    CHECK(eliminated("ε|aa*") == "a*");
    CHECK(eliminated("a|ab") == "ab?");
    CHECK(eliminated("[a-z][a-z0-9]*") == "[a-z][0-9a-z]*");
    CHECK(eliminated("ε") == "ε");
    CHECK(eliminated("a∅") == "∅");
    CHECK(eliminated("\"eps\"") == "ep·s");
    CHECK(eliminated("\"x = #*\"") == "x␣\\=␣\\#\\*");
}

}  // namespace rcma::lab::test
