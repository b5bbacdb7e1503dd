// The pushdown automata of a grammar, and the search through their computations.
#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/word.hpp"
#include "lab/pushdown/acceptance.hpp"
#include "lab/pushdown/grammar_automata.hpp"
#include "lab/pushdown/topics/grammar_topics.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

using Lines = std::vector<std::string>;

constexpr std::size_t item_topic = 0;
constexpr std::size_t shift_reduce_topic = 1;

Topic pushdown_topic(const std::string& grammar, std::size_t which) {
    Diagnostics diagnostics;
    std::optional<WrittenGrammar> written = read_grammar(grammar, diagnostics);
    REQUIRE(written);
    return grammar_pushdown_topics(analyse(std::move(*written)))[which];
}

std::shared_ptr<const Construction> checked(const Built& built) {
    REQUIRE_MESSAGE(static_cast<bool>(built), built.error());
    check_every_step(**built);
    return *built;
}

TEST_CASE("002:874, the item automaton has conflicts between the transitions (0,1) and (3,4)") {
    const auto made = checked(pushdown_topic("S -> ε | a S b", item_topic).construct({}));
    CHECK(lines_of(figure_of(*made, "transitions")) ==
          Lines{
              "0 | [S' → • S] | ε | [S' → • S] [S → •]",
              "1 | [S' → • S] | ε | [S' → • S] [S → • a S b]",
              "2 | [S → • a S b] | a | [S → a • S b]",
              "3 | [S → a • S b] | ε | [S → a • S b] [S → •]",
              "4 | [S → a • S b] | ε | [S → a • S b] [S → • a S b]",
              "5 | [S → a • S b] [S → •] | ε | [S → a S • b]",
              "6 | [S → a • S b] [S → a S b •] | ε | [S → a S • b]",
              "7 | [S → a S • b] | b | [S → a S b •]",
              "8 | [S' → • S] [S → •] | ε | [S' → S •]",
              "9 | [S' → • S] [S → a S b •] | ε | [S' → S •]",
          });
    const Lines sentences = sentences_of(*made);
    CHECK(sentences[1] == "Expansion: [S' → • S] waits for S, so push [S → •] to try that rule.");
    CHECK(sentences[3] == "Shift: [S → • a S b] waits for a, so reading that moves the dot over it.");
    CHECK(sentences[6] ==
          "Reduction: [S → •] is complete, so pop it and move the dot over S in [S → a • S b] below.");
    CHECK(sentences.back().ends_with(
        "It is not deterministic, since the transitions (0, 1) and (3, 4) conflict."));
}

TEST_CASE("002:1208, the shift-reduce automaton has six transitions, and accepts ab") {
    const Topic topic = pushdown_topic("S -> A B\nA -> a\nB -> b", shift_reduce_topic);
    CHECK(lines_of(figure_of(*checked(topic.construct({})), "transitions")) ==
          Lines{"0 | q0 | a | q0 a", "1 | A | b | A b", "2 | A B | ε | S", "3 | a | ε | A", "4 | b | ε | B",
                "5 | q0 S | ε | f"});
    CHECK(lines_of(figure_of(*checked(topic.run({}, "ab")), "computation")) ==
          Lines{" | q0 | ab", "0 | q0 a | b", "3 | q0 A | b", "1 | q0 A b | ε", "4 | q0 A B | ε",
                "2 | q0 S | ε", "5 | f | ε"});
}

TEST_CASE("the new states of the shift-reduce automaton differ from the grammar's symbols") {
    const auto made = checked(pushdown_topic("S -> q0 f", shift_reduce_topic).construct({}));
    CHECK(lines_of(figure_of(*made, "transitions")).back() == "3 | q0' S | ε | f'");
}

TEST_CASE("left recursion neither hangs the item automaton nor loses a word") {
    const Topic topic = pushdown_topic("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | name | int", item_topic);
    for (const char* word : {"name * int + int", "(int + int) * (int + name * int) + int"})
        CHECK(checked(topic.run({}, word))->accepted() == true);
    for (const char* word : {"", "int +", "int + * int", "(int + int * int", "int ?"})
        CHECK(checked(topic.run({}, word))->accepted() == false);
}

TEST_CASE("a branch that piles up states in vain is cut, and says so") {
    const auto run = checked(pushdown_topic("S -> S a | b", item_topic).run({}, "a"));
    const Lines sentences = sentences_of(*run);
    REQUIRE(sentences.size() == 6);
    CHECK(sentences[0] == "The run branches, since transitions 0 and 1 both apply to [S' → • S].");
    CHECK(sentences[3] ==
          "Turn to another branch. …[S → • S a] [S → • S a] piles up states without reading, and no way on "
          "from it accepts, so this branch is cut.");
    CHECK(
        sentences[5] ==
        "The word is rejected, since no branch is left. The furthest has read 0 letters and stops before a.");
}

TEST_CASE("an ε-rule under hidden left recursion does not hang the shift-reduce automaton") {
    const Topic topic = pushdown_topic("S -> A S b | c\nA -> ε", shift_reduce_topic);
    CHECK(checked(topic.run({}, "cbbb"))->accepted() == true);
    CHECK(checked(topic.run({}, "cbc"))->accepted() == false);
}

TEST_CASE("a search or an automaton that explodes stops at its limit") {
    CHECK(pushdown_topic("S -> S S | a | ε", item_topic).run({}, std::string(60, 'a')).error() ==
          "the run stopped at its limit of 3,000,000 stack operations");
    std::string long_rule = "S ->";
    for (int count = 0; count < 20'000; ++count) long_rule += " a";
    CHECK(pushdown_topic(long_rule, item_topic).verdict({}).text ==
          "the item automaton stopped at its limit of 4,000,000 bytes of items");
    std::string many_rules = "S -> x";
    for (int count = 0; count < 400; ++count) many_rules += " | S t" + std::to_string(count);
    CHECK(pushdown_topic(many_rules, item_topic).verdict({}).text ==
          "the item automaton stopped at its limit of 100,000 transitions");
}

TEST_CASE("both automata of a random grammar accept exactly its short words") {
    int runs = 0;
    int refusals = 0;
    for (int seed = 0; seed < rounds(40); ++seed) {
        const WrittenGrammar written = random_grammar(seed);
        INFO(grammar_file_text(written));
        const std::set<std::string> derived = derived_words(written, 3);
        for (const Topic& topic : grammar_pushdown_topics(analyse(written))) {
            for (const std::string& word : all_words(written, 3)) {
                INFO(topic.name, " on ", word);
                const Built run = topic.run({}, word);
                ++runs;
                // Longer words would only be refused too, and that takes its time.
                if (!run) {
                    ++refusals;
                    break;
                }
                CHECK((*run)->accepted() == (derived.count(word) == 1));
            }
        }
    }
    CHECK(refusals * 100 < runs);
}

TEST_CASE("the test for acceptance decides every short word of a random grammar") {
    for (int seed = 0; seed < rounds(40); ++seed) {
        const WrittenGrammar written = random_grammar(seed);
        INFO(grammar_file_text(written));
        const Grammar grammar(written);
        const std::set<std::string> derived = derived_words(written, 4);
        for (const auto make : {item_automaton, shift_reduce_automaton}) {
            const PushdownAutomaton automaton = make(grammar)->automaton;
            for (const std::string& text : all_words(written, 4)) {
                const Word word = read_word(grammar, text);
                std::vector<int> letters;
                for (std::size_t next = 0; next < word.length(); ++next) letters.push_back(word[next]);
                INFO(text);
                CHECK(AcceptanceTest(automaton).can_accept({automaton.start}, letters) ==
                      (derived.count(text) == 1));
            }
        }
    }
}

}  // namespace
}  // namespace rcma::lab::test
