// The marking of answers about expressions and finite automata.
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test {
namespace {

const std::string second_last_regex = "(a|b)*a(a|b)";

std::string regex_marking(const std::string& file, std::string_view topic, const std::string& answer,
                          const std::string& name = "answer") {
    return marking_of(*asked(study_of(FileKind::regex, file), topic), answer, name);
}

}  // namespace

TEST_CASE("any form of the same language is right") {
    for (const char* answer : {
             "(a|b)*(aa|ab)",
             "Σ*aΣ",
             "x = a|b\n{x}*a{x}",
             "%notation plus\n(a+b)*a(a+b)",
             "start p\nfinal r\np a,b p\np a q\nq a,b r",
             "start 1\nfinal 111\n1 a,b 1\n1 a 11\n11 a,b 111",
             "     a    b\n-> p {p, q} p\nq r r\n* r - -",
             "\ta\tb\n->p\tp,q\tp\nq\tr\tr\n*r",
             "| δ | b | a |\n|---|---|---|\n| q | r | r |\n| →p | p | p, q |\n| r* | ∅ | |",
             "start p\nfinal r\nState | a, b | a\np | p | q\nq | r |",
             "p (start)   --a, b--> p   --a--> q\nq   --a, b--> r\nr (final)",
             "<structure><type>fa</type><state id='0'><initial/></state><state id='1'/>"
             "<state id='2'><final/></state>"
             "<transition><from>0</from><to>0</to><read>[a-b]</read></transition>"
             "<transition><from>0</from><to>1</to><read>a</read></transition>"
             "<transition><from>1</from><to>2</to><read>[a-b]</read></transition></structure>",
         }) {
        INFO(std::string(answer));
        for (const char* name : {"answer.txt", "answer.regex", "answer.automaton"})
            CHECK(regex_marking(second_last_regex, "", answer, name) == "right");
    }
}

TEST_CASE("an answer has the notation and the definitions of its question") {
    CHECK(regex_marking("%notation plus\n(a+b)*", "", "(b+a)*") == "right");
    CHECK(regex_marking("%notation plus\naa*", "", "%notation bar\na+") == "right");
    CHECK(regex_marking("di = [0-9]\n{di}+", "", "{di}{di}*") == "right");
    CHECK(regex_marking("di = [0-9]\n{di}+", "", "di = {di}+\n{di}") == "right");
    CHECK(regex_marking("Σ = {a, b, c}\nΣ*", "", "Σ*Σ?") == "right");
}

TEST_CASE("another language gets a shortest word that shows it") {
    CHECK(regex_marking(second_last_regex, "", "(a|b)*ab") ==
          "1:1 wrong: the expression does not match 'aa', which is in the language\n"
          "  no shorter word tells the two apart\n  witness 'aa'\n");
    CHECK(
        regex_marking("a+", "", "start p\nfinal p\np a p") ==
        "1:7 wrong: the automaton accepts ε, which is not in the language\n"
        "  no shorter word tells the two apart; in the answer it leads to p, which is final\n  witness ''\n");
    CHECK(regex_marking("a+", "", "start p\nfinal q\np a q") ==
          "3:5 wrong: the automaton rejects 'aa', which is in the language\n"
          "  no shorter word tells the two apart; in the answer 'a' leads to q, where no edge reads a\n"
          "  witness 'aa'\n");
}

}  // namespace rcma::lab::test
