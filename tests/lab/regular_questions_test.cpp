// The marking of answers about expressions and finite automata.
#include <array>

#include "lab/output/output.hpp"
#include "tests/lab/question_support.hpp"
#include "tests/lab/regular_support.hpp"

namespace rcma::lab::test {
namespace {

std::string regex_marking(const std::string& file, std::string_view topic, const std::string& answer,
                          const std::string& name = "answer") {
    return marking_of(*asked(study_of(FileKind::regex, file), topic), answer, name);
}

void check_printed_answers(const Study& study, const std::optional<std::string>& word) {
    for (const Assignment& assignment : study.assignments()) {
        if (assignment.is_about_word != word.has_value()) continue;
        INFO(assignment.topic);
        const std::shared_ptr<const Question> question = asked(study, assignment.topic, word);
        check_question(*question);
        if (assignment.topic.empty()) continue;
        for (const bool lists_steps : {false, true}) {
            const std::string text = printed(study, assignment.topic, word, {}, lists_steps);
            INFO(text);
            CHECK(marking_of(*question, text) == "right");
            // The look of an answer is enough to find its question.
            CHECK(compare(study, {.word = word}, SourceFile("answer", text))->is_right());
        }
    }
}

std::string printed_figure(const Study& study, std::string_view topic, const std::string& figure) {
    const std::shared_ptr<const Construction> construction = constructed(study, topic);
    GraphLayouts layouts(nullptr);
    return *output_of(*construction, {.step = construction->last_step(), .figure = figure}, layouts);
}

// Gives what the blank of that name says about the entry.
std::string entry_marking(const Question& question, std::string_view name, std::string_view entry) {
    const Result<std::vector<Worksheet>, Refusal> sheets = question.worksheets();
    for (const Worksheet& sheet : *sheets) {
        for (const Blank& blank : sheet.blanks) {
            if (blank.name != name) continue;
            const EntryMark mark = blank.mark(entry);
            return std::array{"right: ", "wrong: ", "unreadable: "}[static_cast<int>(mark.kind)] +
                   mark.sentence;
        }
    }
    return "no such blank";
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
             "start p\nfinal r\n  a b\np p,q p\nq r r\nr - -",
             "start p\nfinal r\nδ = {(p, a, p), (p, b, p),\n(p, a, q), (q, a, r), (q, b, r)}",
             "state = [ab]\n{state}* a {state}",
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

TEST_CASE("what the lab prints about automata and scanners is a right answer") {
    const std::vector<std::tuple<FileKind, std::string, std::vector<std::string>>> files{
        {FileKind::regex, second_last_regex, {"", "abab", "ac"}},
        {FileKind::regex, "a", {"a"}},
        {FileKind::regex, "ε", {""}},
        {FileKind::regex, "∅", {"a"}},
        {FileKind::regex, "a∅b | (c|ε)+ d?", {"cd"}},
        {FileKind::regex, R"((\| | , | " " | \{ | \- | \*)* [0-9] \n)", {"|, {-*7\n"}},
        {FileKind::regex, "(a|a|a|a|a|a|a|a|a|a|a|a|a|a)*", {"aa"}},
        {FileKind::automaton, "start p q\nfinal r\np a d\nd a d\nq ε p\nq b r\nr [0-9] p", {"b1a"}},
        {FileKind::automaton, "start {0}\nfinal {0,1}\n{0} a {0,1}\n{0,1} b {0}", {"aba", "b"}},
        {FileKind::scanner, numbers_scanner, {"if iffy 1.5 1.x", "a ? b"}},
        {FileKind::scanner, signs_scanner, {"a|,<=><= a"}},
        {FileKind::scanner, comment_scanner, {"abaaba"}},
        {FileKind::scanner, "\"|\" -> Bar, begin S\n<S> \"{\" | \"|\" \"}\"? -> itself", {"|{|}"}},
    };
    for (const auto& [kind, text, words] : files) {
        const Study study(kind, SourceFile("question.txt", text));
        INFO(study.sources()[main_file].text());
        check_printed_answers(study, std::nullopt);
        for (const std::string& word : words) check_printed_answers(study, word);
    }
}

TEST_CASE("one figure of a construction is a right answer") {
    const Study regex = study_of(FileKind::regex, "(a|b)*abc?");
    const Study scanner = study_of(FileKind::scanner, comment_scanner);
    const std::vector<std::tuple<const Study*, std::string, std::string>> figures{
        {&regex, "thompson", "automaton"},     {&regex, "naive", "automaton"},
        {&regex, "berry-sethi", "automaton"},  {&regex, "berry-sethi", "tree"},
        {&regex, "berry-sethi", "attributes"}, {&regex, "powerset", "automaton"},
        {&regex, "powerset", "table"},         {&regex, "powerset-thompson", "table"},
        {&regex, "minimal", "automaton"},      {&regex, "minimal", "table"},
        {&regex, "expression", "edges"},       {&scanner, "automaton", "automaton"},
        {&scanner, "minimal", "automaton"},    {&scanner, "minimal", "scanner"},
    };
    for (const auto& [study, topic, figure] : figures) {
        const std::string text = printed_figure(*study, topic, figure);
        INFO(text);
        CHECK(marking_of(*asked(*study, topic), text) == "right");
        CHECK(compare(*study, {}, SourceFile("answer", text))->is_right());
    }
}

TEST_CASE("the blanks of Berry-Sethi give the equation, but not its value") {
    const auto question = asked(study_of(FileKind::regex, ends_in_a_regex), "berry-sethi");
    CHECK(entry_marking(*question, "empty[(a₀|b₁)*]", "f") ==
          "wrong: Not yet: here * may take its operand no times.");
    CHECK(entry_marking(*question, "empty[e]", "maybe") ==
          "unreadable: This cannot be read: 'maybe' is no truth value; write t or f, or yes or no.");
    CHECK(entry_marking(*question, "first[e]", "0 1") ==
          "wrong: Not yet: a leaf is missing: first[e] = first[(a₀|b₁)*] ∪ first[a₂], since empty[(a₀|b₁)*] "
          "= t.");
    CHECK(entry_marking(*question, "next[a₂]", "{}") ==
          "right: next[a₂] = next[e] = ∅, since it ends where its parent ends.");
    CHECK(entry_marking(*question, "last[e]", "1,2") ==
          "wrong: Not yet: leaf 1 does not belong here: last[e] = last[a₂], since empty[a₂] = f.");
    CHECK(entry_marking(*question, "δ(0, a)", "0") ==
          "wrong: Not yet: a leaf is missing: the edges lead to the leaves in next[0] that read a.");
    CHECK(entry_marking(*question, "δ(•e, a)", "0 1 2") == "wrong: Not yet: leaf 1 does not read a.");
    CHECK(entry_marking(*question, "δ(2, a)", "2") == "wrong: Not yet: leaf 2 is not in next[2].");
    CHECK(entry_marking(*question, "•e is final", "yes") ==
          "wrong: Not yet: the start state is final just if empty[e] = t.");
    CHECK(entry_marking(*question, "2 is final", "yes") ==
          "right: Because a leaf is final just if it is in last[e].");
}

TEST_CASE("the blanks of a powerset name the edge that was missed") {
    const auto question = asked(study_of(FileKind::automaton, silent_automaton), "powerset");
    CHECK(entry_marking(*question, "The start state", "0") ==
          "wrong: Not yet: a state is missing: an ε-edge leads there from 0.");
    CHECK(entry_marking(*question, "The start state", "1 0") ==
          "right: Because that is where the automaton starts, with all that ε-edges add.");
    CHECK(entry_marking(*question, "δ({0, 1}, a)", "{0,1}") ==
          "wrong: Not yet: the state 0 is not reached: no edge for a leads there from {0, 1}, nor do the "
          "ε-edges that "
          "follow.");
    CHECK(entry_marking(*question, "δ({0, 1}, a)", "{1}") ==
          "right: Because that is where the edges for a from {0, 1} lead, with all that ε-edges add.");
    CHECK(entry_marking(*question, "{1} is final", "yes") ==
          "wrong: Not yet: a set is final if it holds at least one final state of the NFA.");
    CHECK(entry_marking(*question, "{1} is final", "no") ==
          "right: Because it holds no final state of the NFA.");
}

TEST_CASE("a round of the refinement is marked by its blocks alone") {
    const auto question =
        asked(study_of(FileKind::automaton, "start 0\nfinal 2\n0 a 1\n1 a 2\n0 b 0"), "minimal");
    CHECK(entry_marking(*question, "Round 0", "2 | 1 0") ==
          "right: Because the empty word tells the final states from the others.");
    CHECK(entry_marking(*question, "Round 0", "{0, 1, 2}") ==
          "wrong: Not yet: the states 0 and 2 cannot share a block, since only one of them is final.");
    CHECK(
        entry_marking(*question, "Round 0", "{0} {1} {2}") ==
        "wrong: Not yet: the states 0 and 1 start in one block, since only being final or not counts here.");
    CHECK(entry_marking(*question, "Round 0", "{0 1}") == "wrong: Not yet: the state 2 is in no block.");
    CHECK(entry_marking(*question, "Round 0", "{0 1} {1 2}") ==
          "unreadable: This cannot be read: the state 1 stands here twice; each state is in one block.");
    CHECK(entry_marking(*question, "Round 1", "{{1}, {2}, {0, dead}}") ==
          "right: Because each block has split by the blocks that its letters led to in the round "
          "before.");
    CHECK(entry_marking(*question, "Round 1", "{0 1} {2}") ==
          "wrong: Not yet: the states 0 and 1 must part: a leads them to 1 and 2, which were in different "
          "blocks.");
    CHECK(entry_marking(*question, "Round 1", "{0 2} {1}") ==
          "wrong: Not yet: the states 0 and 2 were apart in the round before, and blocks never join.");
    CHECK(entry_marking(*question, "Round 1", "0; 1; 2; dead") ==
          "wrong: Not yet: the states 0 and dead stay together in this round: each letter leads both into "
          "one block "
          "of the round before.");
    CHECK(entry_marking(*question, "Round 3", "0; 1; 2; ∅") ==
          "right: Because no letter splits any block, so the partition is stable.");
}

TEST_CASE("the blanks of a run go letter by letter") {
    const auto question = asked(study_of(FileKind::automaton, guess_automaton), "automaton", "ac");
    CHECK(entry_marking(*question, "After 'ac'", "{}") ==
          "right: Because there is no edge for c from {0, 1}.");
    CHECK(entry_marking(*question, "Accepted, yes or no", "accepted") ==
          "wrong: Not yet: a word is accepted just if it can end in a final state.");
    CHECK(entry_marking(*question, "Accepted, yes or no", "no") ==
          "right: Because the run is stuck before the word ends.");
}

TEST_CASE("the blanks of a scan ask for each text and its token") {
    const auto question = asked(study_of(FileKind::scanner, numbers_scanner), "automaton", "if ?");
    CHECK(entry_marking(*question, "The text at 1:1", "i") ==
          "wrong: Not yet: a rule matches more than 'i', and the longest match wins.");
    CHECK(entry_marking(*question, "The text at 1:1", "if") ==
          "right: Because no rule matches anything longer here.");
    CHECK(entry_marking(*question, "The token at 1:1", "if") ==
          "right: Because rule 1 (If) is the first that matches 'if'.");
    CHECK(entry_marking(*question, "The token at 1:1", "Float") ==
          "unreadable: This cannot be read: there is no token 'Float'; the tokens are Dot, Id, If, Int and "
          "Real.");
    CHECK(entry_marking(*question, "The token at 1:4", "error") == "right: Because no rule matches here.");
}

TEST_CASE("the marking of automata stops at its limits") {
    const auto refusal_of = [](const std::string& file, std::string_view topic, const std::string& answer) {
        return mark_answer(*asked(study_of(FileKind::regex, file), topic), SourceFile("answer", answer))
            .error();
    };
    CHECK(refusal_of("(a|b)*a(a|b){20}", "", "(b|a)*a(b|a){20}")
              .starts_with("the comparison stopped at its limit"));
    CHECK(asked(study_of(FileKind::regex, "a{600}"), "berry-sethi")->worksheets().error() ==
          "the worksheet stopped at its limit of 1,000 blanks");
    std::string wide = "State";
    for (int column = 0; column < 500; ++column) wide += " | a";
    for (int row = 0; row < 500; ++row) wide += "\n->p";
    CHECK(
        regex_marking("a", "", wide) ==
        "1:1 limit: the table has more than 200,000 cells\n  list the transitions instead, as in q0 a q1\n");
    // The same shape needs no comparison of the words.
    const auto thompson = asked(study_of(FileKind::regex, "(a|b)*a(a|b){300}"), "thompson");
    CHECK(marking_of(*thompson, thompson->solution()) == "right");
}

}  // namespace rcma::lab::test
