// The marking of a pushdown automaton's computations, and of another automaton for its words.
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test {
namespace {

const std::string counting_pushdown =
    "pushdown\nstart 0\nfinal 0 2\n(0, a, 1 1)\n(1, a, 1 1)\n(1 1, b, 2)\n(1 2, b, 2)\n";
const std::string mirror_pushdown =
    "pushdown\nstart p\nfinal q\n(p, a, A p)\n(p, b, B p)\n(p, ε, q)\n(A q, a, q)\n(B q, b, q)\n";
const std::string two_letter_grammar = "S -> A B\nA -> a\nB -> b | ε\n";

std::string computation_marking(const std::string& automaton, const char* word, const std::string& answer) {
    return marking_of(*asked(study_of(FileKind::automaton, automaton), "automaton", word), answer);
}

std::string counting_marking(const std::string& answer) {
    return computation_marking(counting_pushdown, "aabb", answer);
}

std::string grammar_computation_marking(const char* topic, const std::string& answer) {
    return marking_of(*asked(study_of(FileKind::grammar, two_letter_grammar), topic, "a"), answer);
}

TEST_CASE("A computation is right in the forms that students write") {
    for (const char* answer :
         {"(0, aabb) ⊢ (11, abb) |- (111,bb)\n|- (1 2, b) => (2, eps)", "0, 11, 111, 12, 2",
          "0 aabb\n11 abb\n111 bb\n12 b\n2 ε\naccepted",
          "0 | aabb$ | 0\n11 | abb$ | (1, a, 11)\n111 | bb$ | read\n12 | b$ | 3\n2 | $ | accept",
          "| Rest | Stack |\n|---|---|\n| aabb | 0 |\n| abb | 11 |\n| bb | 111 |\n| b | 12 |\n| | 2 |",
          "Transition\tStack\n\t0\n0\t11\n1\t111\n2\t12\n3\t2"}) {
        INFO(std::string(answer));
        CHECK(counting_marking(answer) == "right");
    }
    CHECK(computation_marking(counting_pushdown, "aab", "rejected") == "right");
    CHECK(computation_marking(counting_pushdown, "aab", "0, 11, 111, 12") == "right");
    CHECK(grammar_computation_marking("shift-reduce",
                                      "q0 | a | shift\nq0 a | | r A->a\nq0 A | | reduce by B -> eps\nq₀ A B "
                                      "| | reduce\nq0 S | | finish\nf") == "right");
    CHECK(grammar_computation_marking(
              "item-automaton",
              "[S'->.S]\n[S'->.S][S->.AB]\n[S'->.S][S->.AB][A->.a]\n[S'->.S][S->.AB][A->a.]\n"
              "S'->.S S->A.B\n…[S->A.B][B -> eps .]\n[S' → •S][S → AB•]\n[S′ → S •]") == "right");
}

TEST_CASE("Any computation that accepts is right, and so is what the lab prints") {
    const Study sums = study_of(FileKind::grammar, "E -> E + E | { E } | x\n");
    const auto question = asked(sums, "shift-reduce", "x+x+x");
    CHECK(
        marking_of(*question,
                   "q0, q0 x, q0 E, q0 E +, q0 E + x, q0 E + E, q0 E, q0 E +, q0 E + x, q0 E + E, q0 E, f") ==
        "right");
    CHECK(marking_of(*question,
                     "q0, q0 x, q0 E, q0 E +, q0 E + x, q0 E + E, q0 E + E +, q0 E + E + x, q0 E + E + E, q0 "
                     "E + E, q0 E, f") == "right");
    const Study mirror = study_of(FileKind::automaton, mirror_pushdown);
    const std::vector<std::tuple<const Study*, const char*, std::string>> runs{
        {&sums, "shift-reduce", "{ x + x }"},
        {&sums, "item-automaton", "{ x }"},
        {&sums, "item-automaton", "x x"},
        {&mirror, "automaton", ""},
        {&mirror, "automaton", "abb"},
        {&mirror, "automaton",
         "abaabaabbbabaabababbbbaabbbbababaababbbaabaaba"
         "abaabaabbbabaabababbbbaabbbbababaababbbaabaaba"}};
    for (const auto& [study, topic, word] : runs) {
        const auto run = asked(*study, topic, word);
        check_question(*run);
        for (const bool lists_steps : {false, true})
            CHECK(marking_of(*run, printed(*study, topic, word, {}, lists_steps)) == "right");
    }
}

TEST_CASE("The first step of a computation that no transition allows is its mistake") {
    CHECK(counting_marking("(1, aabb)") ==
          "1:1 wrong: the computation cannot start with (1, aabb)\n"
          "  it starts with just 0 on the stack, and the whole word to read\n");
    CHECK(counting_marking("(0, aabb) ⊢ (11, abb) ⊢ (12, bb)") ==
          "1:25 wrong: no transition leads from (11, abb) to (12, bb)\n"
          "  only transition 1 applies there, and it gives another stack\n");
    CHECK(counting_marking("(0, aabb) ⊢ (11, aabb)") ==
          "1:13 wrong: no transition leads from (0, aabb) to (11, aabb)\n"
          "  transition 0 gives this stack, but it reads a\n");
    CHECK(counting_marking("0 | aabb | 1\n11 | abb") ==
          "1:12 wrong: '1' does not lead from (0, aabb) to (11, abb)\n"
          "  that step is to read a and replace 0 by 11\n");
    CHECK(counting_marking("0, 11, 111, 12, 2, 2") ==
          "1:20 wrong: no transition leads from (2, ε) to 2\n"
          "  none fits both the top of that stack and the next letter\n");
    CHECK(counting_marking("0, 11, 111") ==
          "1:8 wrong: the computation stops too early, at (111, bb)\n"
          "  it accepts when the word is read and the stack holds one final state, and nothing else\n");
    CHECK(counting_marking("rejected") ==
          "1:1 wrong: the word is not rejected\n"
          "  one computation that accepts is enough\n");
    CHECK(counting_marking("accepted") ==
          "0:0 wrong: the answer has no computation that accepts\n"
          "  give one up to its end, or write 'rejected' if there is none\n");
    CHECK(computation_marking(counting_pushdown, "aab", "0, 11, 111, 12\naccepted") ==
          "2:1 wrong: the word is not accepted\n"
          "  no computation reads all of it and leaves just a final state on the stack\n");
    CHECK(computation_marking(mirror_pushdown, "abba", "p, Ap, Aq") ==
          "1:8 wrong: the step to (Aq, bba) leads into a dead end\n"
          "  it is allowed, but no computation from there accepts, and one by another transition does\n");
    CHECK(computation_marking(mirror_pushdown, "abba", "p, Ap, AAp") ==
          "1:8 wrong: no transition leads from (Ap, bba) to AAp\n"
          "  only transitions 1 and 2 apply there, and they give other stacks\n");
    CHECK(counting_marking("(3, aabb)") ==
          "1:2 unknown-state: '3' is no stack of the automaton's states\n"
          "  write each configuration as (stack, rest), or as stack | rest\n");
    CHECK(counting_marking("0 | aabb | 0") ==
          "1:12 syntax: no configuration follows this transition\n"
          "  add the configuration that it leads to\n");
    CHECK(counting_marking("0 | aabb | jump") ==
          "1:12 syntax: expected a transition\n"
          "  write its number, or shift, expand or reduce with or without the rule\n");
    CHECK(counting_marking("0 | aabb | 0 | 1") ==
          "1:16 syntax: this row has too many cells\n"
          "  write each configuration as (stack, rest), or as stack | rest\n");
    CHECK(counting_marking("Stack | Symbols") ==
          "1:1 syntax: unexpected column 'Symbols'\n"
          "  states and stack symbols are the same, so the column Stack has them all\n");
    CHECK(marked(*asked(study_of(FileKind::automaton, counting_pushdown), "automaton", "ab"),
                 "Configurations (configurations 2,001 to 4,000 of 4,000)\n  11   b\nThis branch\n  0, 11, 2")
              .diagnostics.at(0)
              .message == "the tree is only an excerpt, so it is not marked");
}

TEST_CASE("The blanks of a computation say why a transition does not do") {
    const auto question = asked(study_of(FileKind::automaton, mirror_pushdown), "automaton", "abba");
    const auto sheets = question->worksheets();
    const auto said = [&](const char* entry) { return sheets->front().blanks.front().mark(entry).sentence; };
    CHECK(said("0") == "Transition 0 says to read a and replace p by Ap.");
    CHECK(said("1") == "Transition 1 reads b, which does not come next.");
    CHECK(said("2") == "That applies, but leads into a dead end: no computation from there accepts.");
    CHECK(said("3") == "Transition 3 needs Aq on top of the stack, whose top is at the right.");
    CHECK(said("9") == "No such transition fits both the top of the stack and the next letter.");
    CHECK(said("read") == "Several such transitions apply here, so enter a number.");
    CHECK(said("Ap") == "Enter the number that the transition has in the table.");
    const auto ambiguous =
        asked(study_of(FileKind::automaton, "pushdown\nstart p\nfinal q r\n(p, a, q)\n(p, a, r)\n"),
              "automaton", "a");
    CHECK(ambiguous->worksheets()->front().blanks.front().mark("1").sentence ==
          "That leads to acceptance too. The next rows go on with transition 0.");
}

TEST_CASE("Another pushdown automaton is right if it has the same short words") {
    const Study study = study_of(FileKind::automaton, counting_pushdown);
    const auto question = asked(study, "");
    check_question(*question);
    const std::string other = "pushdown\nstart p\nfinal q\n(p, a, A p)\n(p, ε, q)\n(A q, b, q)\n";
    const AnswerReport report = marked(*question, other);
    CHECK(report.is_right());
    CHECK(report.diagnostics.at(0).message == "only the words of up to 40 letters have been compared");
    CHECK(marking_of(*question, other + "(A A A q, b, q)\n") ==
          "0:0 wrong: the answer accepts 'aaab'\n"
          "  that is no word of the given automaton, and no shorter word tells the two apart\n"
          "  witness 'aaab'\n");
    CHECK(marking_of(*question,
                     "pushdown\nstart 0\nfinal 2\n(0, a, 1 1)\n(1, a, 1 1)\n(1 1, b, 2)\n(1 2, b, 2)\n") ==
          "0:0 wrong: the answer rejects the empty word\n"
          "  that is a word of the given automaton, and no shorter word tells the two apart\n"
          "  witness ''\n");
    CHECK(marking_of(*question, "start p\nfinal p\np -a-> p\n") ==
          "0:0 kind: the answer is a finite automaton\n"
          "  add the line 'pushdown' if its states are meant to be on a stack\n");

    const auto by_look = [](const std::string& grammar, const std::string& answer) {
        const auto compared =
            compare(study_of(FileKind::grammar, grammar), {}, SourceFile("answer.automaton", answer));
        return compared ? (compared->is_right() ? "right" : compared->marking.mistake.value().message)
                        : compared.error();
    };
    CHECK(by_look("S -> a S b | ε\n", other) == "right");
    CHECK(by_look("S -> a S b b | ε\n", other) == "the answer accepts 'ab'");
    const std::string endless = "pushdown\nstart p\nfinal q\n(p, a, p)\n(p, b, p)\n(q, a, q)\n";
    CHECK(mark_answer(*asked(Study(FileKind::automaton, SourceFile("given", endless)), ""),
                      SourceFile("answer", endless))
              .error() == "comparing the automata stopped at its limit before it had found a word of either");
}

TEST_CASE("a word may hold the comma and the parentheses of a configuration") {
    const Study study = study_of(FileKind::grammar, "S -> S , O | O\nO -> ( str ) | ε\n");
    for (const char* word : {"( str ) ,", ", ( str )", ", ,"})
        check_question(*asked(study, "shift-reduce", word));
}

}  // namespace
}  // namespace rcma::lab::test
