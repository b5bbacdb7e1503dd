// The marking of LR automata, tables, conflicts and parses: the forms of an answer, and what is said about
// it.
#include <fmt/core.h>

#include "tests/lab/lr_support.hpp"
#include "tests/lab/question_support.hpp"

namespace rcma::lab::test::lr {
namespace {

// Its automaton has five states, and it is SLR(1) but not LR(0).
const std::string nested = "S -> a S b | ε\n";
const std::string nested_automaton =
    "q0: S' -> . S\nq1: S' -> S .\nq2: S -> a . S b\nq3: S -> a S . b\nq4: S -> a S b .\n"
    "q0 --S--> q1 --a--> q2\nq2 --S--> q3 --a--> q2\nq3 --b--> q4\n";
const std::string nested_table =
    "   | a  | b   | $   | S\n"
    "q0 | s2 | S,1 | S,1 | q1\n"
    "q1 |    |     | acc |\n"
    "q2 | s2 | S,1 | S,1 | q3\n"
    "q3 |    | s4  |     |\n"
    "q4 |    | S,0 | S,0 |\n";
const std::string not_lalr = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n";
const std::string dangling = "S -> if S | if S else S | x\n";

// Its printed titles name a file that has an ending, as a user's do.
Study study_with_ending(const std::string& grammar) {
    return {FileKind::grammar, SourceFile("test.grammar", grammar)};
}

std::string edited(std::string text, const std::string& from, const std::string& to) {
    const std::size_t at = text.find(from);
    REQUIRE_MESSAGE((at != std::string::npos), from);
    return text.replace(at, from.size(), to);
}

std::string lr_marking(const std::string& grammar, const char* topic, const std::string& answer,
                       const std::optional<std::string>& word = std::nullopt) {
    return marking_of(*asked(grammar_study(grammar), topic, word), answer);
}

std::string nested_marking(const std::string& answer) {
    return lr_marking(nested, "slr1", answer);
}

std::string nested_parse(const std::string& answer, const char* word = "a b") {
    return lr_marking(nested, "slr1", answer, word);
}

std::string solution_of(const std::string& grammar, const char* topic) {
    return asked(grammar_study(grammar), topic)->solution();
}

// Gives the topic that the answer is taken for, and whether it is right.
std::string lr_guess(const std::string& grammar, const std::string& answer,
                     const std::optional<std::string>& word = std::nullopt) {
    const auto report = compare(grammar_study(grammar), {.word = word}, SourceFile("answer", answer));
    return report ? report->topic + (report->is_right() ? " right" : " wrong") : report.error();
}

// Gives what the blank of that name says about each entry, a line each.
std::string lr_blank_marks(const Question& question, std::string_view name, const Lines& entries,
                           std::size_t first_sheet = 0) {
    const auto sheets = question.worksheets();
    REQUIRE(static_cast<bool>(sheets));
    std::string said;
    for (const Worksheet& sheet : std::span(*sheets).subspan(first_sheet)) {
        for (const Blank& blank : sheet.blanks) {
            if (blank.name != name) continue;
            for (const std::string& entry : entries) said += blank.mark(entry).sentence + "\n";
            return said;
        }
    }
    return "no such blank";
}

TEST_CASE("An LR automaton or table is right in the forms that students write") {
    for (const std::string& answer : Lines{
             nested_table, nested_automaton, nested_automaton + nested_table,
             // This is the Dragon Book's, in Markdown and with the rows in another order.
             ("| | ACTION | | | GOTO |\n| State | $ | a | b | S |\n|---|---|---|---|---|\n| 7 | r1 | | r1 | "
              "|\n| 5 | | | shift 7 | |\n"
              "| 3 | r2 | S3 | r2 | 5 |\n| 1 | r2 | s 3 | r2 | 2 |\n| 2 | Accept | - | error | - |\n"),
             ("\ta\tb\t$\tS\nA\ts C\tr S->eps\treduce by S -> ε\tB\nB\t\t\tS',0\nC\tsC\tr(S,1)\tr S "
              "->\tD\nD\t\ts E\nE\t\tS->aSb\tr S->aSb\n"),
             ("action[0, a] = s2\naction[0,b]=S,1\nACTION(0, $) = S,1\ngoto[0, S] = 1\naction[1, ε] = "
              "acc\naction[2, a] = s2\n"
              "action[2, b] = S,1\naction[2, $] = S,1\nδ(2, S) = 3\naction[3, b] = s4\naction[4, b] = "
              "S,0\naction[4, $] = S,0\n"),
             // The slides have bare shifts, and no gotos.
             nested_automaton +
                 "action | $ | a | b\nq₀ | S,1 | s | S,1\nq_1 | S′,0\nq2 | S,1 | s | S,1\nq4 | S,0 | | S,0\n",
             ("I0 = {S'->.S, S->.aSb, S->.}\nI1 = {[S' → S•]}\nI2 = {\n[S -> a.Sb] [S -> .aSb]\n[S -> . "
              "ε]\n}\nState I3:\nS -> aS·b\n"
              "on b goto I4\nI4\nS -> a S b.\nI0 S I1\n(I0, a, I2)\nI2, a -> I2\n(2,S,3)\nstart I0\n")}) {
        INFO(answer);
        CHECK(nested_marking(answer) == "right");
    }
    CHECK(lr_marking("S -> ( S ) | x\n", "lr0",
                     "state | action | ( | ) | x | S\n0 | shift | 2 | | 3 | 1\n1 | acc\n2 | s | 2 | | 3 | "
                     "4\n3 | r S->x\n4 | s | | 5\n5 | S,0\n") == "right");
    CHECK(lr_marking("E -> x\n", "lr0", "| x | $ | E\n0 | s2 | | 1\n1 | | acc\n2 | r1 | r1\n") == "right");
    CHECK(lr_marking("E -> A | A x\nA -> y\n", "lr1",
                     "0: [E' -> .E, $]\n1: [E' -> E., #]\n2: E -> A . {ε}; E -> A . x, eps\n3: [A -> y., "
                     "$/x]\n4: E -> A x ., $\n"
                     "0 -E-> 1 -A-> 2 -y-> 3\n2 -x-> 4\n") == "right");
    CHECK(marked(*asked(grammar_study(nested), "slr1"), nested_automaton).diagnostics.at(0).message ==
          "the answer has no table of actions, so only its automaton has been marked");
}

TEST_CASE("What the lab prints about an LR parser is right, whatever its symbols are") {
    for (const std::string& grammar :
         Lines{sums, not_lalr, "%left +\n%nonassoc <\nE -> E + E | E < E | E ? E | x\n", "S -> E\nE -> E\n",
               "L -> L , I | L ; I | I . I\nI -> [ L ] | { L } | '|' | '||' I | - | s | r | 0 | ε\n"}) {
        const Study study = study_with_ending(grammar);
        for (const char* topic : {"lr0", "slr1", "lalr1", "lr1", "conflicts", "characteristic"}) {
            INFO(grammar, std::string(topic));
            const auto question = asked(study, topic);
            CHECK(marking_of(*question, printed(study, topic)) == "right");
            CHECK(marking_of(*question, question->solution()) == "right");
            if (question->worksheets()) check_question(*question);
        }
    }
    const Study study = study_with_ending("S -> A b b | B b c\nA -> a A | a\nB -> a B | a\n");
    check_question(*asked(study, "lrk"));
    CHECK(marking_of(*asked(study, "lrk"), printed(study, "lrk", std::nullopt, {}, true)) == "right");
}

TEST_CASE("A large LR table is marked as it is listed, and gets a witness") {
    std::string grammar = "S -> E ;\nE -> ( E ) | x";
    for (int number = 0; number < 100; ++number) grammar += fmt::format(" | k{} E", number);
    const Study study = study_with_ending(grammar + "\n");
    const auto question = asked(study, "slr1");
    const std::string answer = printed(study, "slr1");
    CHECK(marking_of(*question, answer) == "right");
    CHECK(marked(*question, edited(answer, "E,90 on ;, )", "E,90 on ;")).marking.mistake.value().witness ==
          "( k88 x ) ;");
    CHECK(marking_of(*question, "| Actions | Gotos\nq0 | s2 at x |\n") ==
          "2:6 syntax: expected an entry and its columns\n"
          "  write s6 on +; E,1 on ), $\n");
    CHECK(question->worksheets().error() == "the worksheet stopped at its limit of 1,000 blanks");
}

TEST_CASE("The first mistake in an LR automaton is told with its reason") {
    const auto with = [](const std::string& from, const std::string& to) {
        return nested_marking(edited(nested_automaton, from, to));
    };
    CHECK(with("q0: S' -> . S", "q0: S -> . a S b; S -> .") ==
          "1:1 wrong: q0 lacks the item [S' → • S]\n"
          "  the start state begins with the added rule; so the answer's parser wrongly rejects 'a b'\n"
          "  witness 'a b'\n");
    CHECK(with("q0: S' -> . S", "q0: S' -> . S; S -> a . S b") ==
          "1:16 wrong: [S → a • S b] does not belong in q0\n"
          "  nothing has been read in the start state, so all its dots are at the front\n");
    CHECK(with("q0: S' -> . S", "q0: S' -> . S; S -> . a S b") ==
          "1:1 wrong: q0 lacks the item [S → •]\n"
          "  [S' → • S] has its dot before S, so the closure adds all rules of S; so the answer's parser "
          "wrongly rejects the empty word\n"
          "  witness ''\n");
    CHECK(with("q1: S' -> S .", "q1: S' -> S .; S -> a S . b") ==
          "2:16 wrong: [S → a S • b] does not belong in q1\n"
          "  it would come from [S → a • S b], which q0 does not have\n");
    CHECK(with("q1: S' -> S .", "q1: S' -> S .; S -> .") ==
          "1:1 wrong: q0 lacks the item [S → •]\n"
          "  [S' → • S] has its dot before S, so the closure adds all rules of S; so the answer's parser "
          "wrongly rejects the empty word\n"
          "  witness ''\n");
    CHECK(with("q1: S' -> S .", "q1: S' -> S ., $") ==
          "2:5 wrong: [S' → S •] in q1 has lookaheads\n"
          "  the items of the LR(0) automaton have none\n");
    CHECK(with("q3: S -> a S . b", "q3: S -> a S b .") ==
          "4:5 wrong: [S → a S b •] does not belong in q3\n"
          "  the edge from q2 reads S, so the dot must have moved over that; so the answer's parser wrongly "
          "accepts 'a a'\n"
          "  witness 'a a'\n");
    CHECK(with("q3: S -> a S . b", "q3: S -> a S . b; S' -> . S") ==
          "4:19 wrong: [S' → • S] does not belong in q3\n"
          "  only the start state has that item\n");
    CHECK(with("q4: S -> a S b .\n", "") ==
          "7:11 wrong: q4 lacks the item [S → a S b •]\n"
          "  q3 has [S → a S • b], and its edge on b moves that dot on; so the answer's parser wrongly "
          "rejects 'a b'\n"
          "  witness 'a b'\n");
    CHECK(with("q3 --a--> q2", "q3") ==
          "3:1 wrong: q2 has no edge on a\n"
          "  q2 has the item [S → • a S b]; so the answer's parser wrongly rejects 'a a b b'\n"
          "  witness 'a a b b'\n");
    CHECK(with("q3 --a--> q2", "q3 --a--> q0") ==
          "7:14 wrong: q2 must not lead to q0 on a\n"
          "  moving the dot gives a state with [S → a • S b], and q0 is another one; so the answer's parser "
          "wrongly accepts 'a a'\n"
          "  witness 'a a'\n");
    CHECK(with("--b--> q4", "--b--> q4 --a--> q2") ==
          "8:14 wrong: q3 must lead nowhere on a\n"
          "  no item of q3 has its dot before a\n");
    CHECK(with("q3 --a--> q2", "q3 --a--> q5\nq5: S -> a . S b\nq5 --S--> q3 --a--> q5") ==
          "7:14 wrong: q2 and q5 must be one state\n"
          "  they have the same items, and a state is just the set of its items\n");
    CHECK(nested_marking(nested_automaton + "q5: S -> a S b .\n") ==
          "9:1 wrong: q5 cannot be reached\n"
          "  the automaton has only the states that its edges lead to from q0\n");
    CHECK(nested_marking(nested_automaton + "start q0\nq3 (start)\n") ==
          "4:1 wrong: q3 is a second start state\n"
          "  the automaton is deterministic, and starts only with the added rule\n");
    CHECK(nested_marking("q0 on a: s/r") ==
          "0:0 wrong: the answer has neither an automaton nor a table\n"
          "  give the states with their items and edges, or the table of actions and gotos, or both\n");
}

TEST_CASE("Wrong lookaheads are told, and so are states that are merged or split") {
    const std::string lalr = solution_of(not_lalr, "lalr1");
    const std::string lr1 = solution_of(not_lalr, "lr1");
    CHECK(lr_marking(not_lalr, "lalr1", edited(lalr, "A -> c ., {d, e}", "A -> c ., {d}")) ==
          "18:5 wrong: [A → c •] in q6 lacks the lookahead e\n"
          "  e may follow this A, because of [S → b • A e]; so the answer's parser wrongly rejects 'b c e'\n"
          "  witness 'b c e'\n");
    CHECK(lr_marking(not_lalr, "lalr1", edited(lalr, "A -> c ., {d, e}", "A -> c ., {d, e, $}")) ==
          "18:5 wrong: [A → c •] in q6 must not have the lookahead ε\n"
          "  on no way to q6 can the input end behind this A; so the answer's parser takes other actions on "
          "'a c'\n"
          "  witness 'a c'\n");
    CHECK(lr_marking(not_lalr, "lalr1", edited(lalr, "A -> c ., {d, e}", "A -> c ., {a, d, e}")) ==
          "18:5 wrong: [A → c •] in q6 must not have the lookahead a\n"
          "  on no way to q6 can a follow this A; so the answer's parser takes other actions on 'a c a'\n"
          "  witness 'a c a'\n");
    CHECK(lr_marking(not_lalr, "lalr1", edited(lalr, "S -> a A d ., {$}", "S -> a A d .")) ==
          "23:5 wrong: [S → a A d •] in q9 lacks the lookahead ε\n"
          "  the input may end behind this S; so the answer's parser wrongly rejects 'a c d'\n"
          "  witness 'a c d'\n");
    CHECK(lr_marking(not_lalr, "lalr1", lr1) ==
          "11:4 wrong: q6 and q6' must be one state\n"
          "  LALR(1) merges the states that differ only in their lookaheads; so the answer's parser takes "
          "other actions on 'b c d'\n"
          "  witness 'b c d'\n");
    CHECK(lr_marking(not_lalr, "lr1", lalr) ==
          "11:4 wrong: q6 merges two states, so q3 must lead to another on c\n"
          "  from q3 it gets [A → c •, {e}], and LR(1) keeps states with other lookaheads apart; so the "
          "answer's parser takes other actions on 'b c d'\n"
          "  witness 'b c d'\n");
    CHECK(
        lr_marking(not_lalr, "lr1", edited(lr1, "A -> c ., {d}", "A -> c ., {}")) ==
        "18:5 wrong: [A → c •] in q6 lacks the lookahead d\n"
        "  it keeps the lookaheads that [A → • c] has in q2; so the answer's parser wrongly rejects 'a c d'\n"
        "  witness 'a c d'\n");
    const std::string automaton = lr1.substr(0, lr1.find(" | "));
    CHECK(lr_marking(
              not_lalr, "lr1",
              edited(edited(automaton, "--> q6'", "--> q6"), "q6': A -> c ., {e}; B -> c ., {d}\n", "")) ==
          "11:4 wrong: q6 merges two states, so q3 must lead to another on c\n"
          "  from q3 it gets [A → c •, {e}], and LR(1) keeps states with other lookaheads apart; so the "
          "answer's parser wrongly rejects 'b c d'\n"
          "  witness 'b c d'\n");
}

TEST_CASE("The first mistake in an LR table is told with a word that shows it") {
    const auto with = [](const std::string& from, const std::string& to) {
        return nested_marking(edited(nested_table, from, to));
    };
    CHECK(with("q4 |    | S,0", "q4 |    |    ") ==
          "6:15 wrong: action[q4, b] must reduce by S → a S b\n"
          "  q4 has the complete item [S → a S b •], and b is in Follow₁(S); so the answer's parser wrongly "
          "rejects 'a a b b'\n"
          "  witness 'a a b b'\n");
    CHECK(with("q4 |    | S,0", "q4 | S,0 | S,0") ==
          "6:6 wrong: action[q4, a] must not reduce by S → a S b\n"
          "  q4 has the complete item [S → a S b •], but a is not in Follow₁(S); so the answer's parser "
          "takes other actions on 'a b a'\n"
          "  witness 'a b a'\n");
    CHECK(with("q4 |    | S,0", "q4 |    | S,1") ==
          "6:11 wrong: action[q4, b] must not reduce by S → ε\n"
          "  q4 does not have the complete item [S → •]; so the answer's parser wrongly rejects 'a a b b'\n"
          "  witness 'a a b b'\n");
    CHECK(with("q3 |    | s4 ", "q3 |    |    ") ==
          "5:15 wrong: action[q3, b] must shift\n"
          "  q3 has the item [S → a S • b]; so the answer's parser wrongly rejects 'a b'\n"
          "  witness 'a b'\n");
    CHECK(with("q3 |    | s4 ", "q3 | s2 | s4 ") ==
          "5:6 wrong: action[q3, a] must not shift\n"
          "  no item of q3 has its dot before a\n");
    CHECK(with("q3 |    | s4 ", "q3 |    | s1 ") ==
          "5:11 wrong: q3 must not lead to q1 on b\n"
          "  moving the dot gives a state with [S → a S b •], and q1 is another one; so the answer's parser "
          "wrongly accepts 'a a b'\n"
          "  witness 'a a b'\n");
    CHECK(with("q3 |    | s4 ", "q3 |    | s  ") ==
          "5:11 wrong: the shift of q3 on b has no target\n"
          "  without the automaton's edges, a shift must name its state, as s3 does\n");
    CHECK(with("S,1 | q3", "S,1 |") ==
          "4:1 wrong: q2 has no goto on S\n"
          "  q2 has the item [S → a • S b]; so the answer's parser wrongly rejects 'a b'\n"
          "  witness 'a b'\n");
    CHECK(nested_marking(nested_automaton + edited(nested_table, "S,1 | q3", "S,1 | q1")) ==
          "12:23 wrong: q2 must not lead to q1 on S\n"
          "  moving the dot gives a state with [S → a S • b], and q1 is another one; so the answer's parser "
          "wrongly accepts 'a'\n"
          "  witness 'a'\n");
    CHECK(lr_marking(nested, "lr0", nested_table) ==
          "2:6 wrong: action[q0, a] must also reduce by S → ε\n"
          "  q0 has the complete item [S → •], and LR(0) reduces whatever comes next; so the answer's parser "
          "takes other actions on 'a'\n"
          "  witness 'a'\n");
    CHECK(lr_marking(nested, "lalr1", nested_table) ==
          "2:11 wrong: action[q0, b] must not reduce by S → ε\n"
          "  q0 has the complete item [S → •], but b is not among its lookaheads; so the answer's parser "
          "takes other actions on 'b'\n"
          "  witness 'b'\n");
    const std::string left = "%left +\nE -> E + E | x\n";
    CHECK(lr_marking(left, "lalr1", edited(solution_of(left, "lalr1"), "q4 |  | E,0", "q4 |  | s3")) ==
          "17:9 wrong: action[q4, +] must not shift\n"
          "  + is on the level of E → E + E, which is %left, so the reduction wins; so the answer's parser "
          "takes other actions on 'x + x +'\n"
          "  witness 'x + x +'\n");
    const Fact details = marked(*asked(grammar_study(nested), "slr1"), edited(nested_table, "s4", ""))
                             .marking.mistake.value()
                             .details;
    CHECK(fact_text(details) == "{state: q3, column: b, action: s, effect: rejects}");
}

TEST_CASE("What cannot be read in an answer about an LR parser gets an error") {
    CHECK(nested_marking("what is this") ==
          "1:1 syntax: expected a state, an item, an edge, a row or a conflict\n"
          "  write q0: S' -> . S, or q0 --S--> q1, or a table whose cells are parted by |\n");
    CHECK(nested_marking("S -> a . S b") ==
          "1:1 syntax: this belongs to no state\n"
          "  put a name such as q0: before it\n");
    CHECK(nested_marking("q0: S -> a . b") ==
          "1:5 unknown-item: this is no item of the grammar\n"
          "  write one of its rules with a dot, as S' -> . S\n");
    CHECK(nested_marking("q0: T -> . a") ==
          "1:5 unknown-symbol: 'T' is no nonterminal of the grammar\n"
          "  its nonterminals are S\n");
    CHECK(nested_marking("q0 --c--> q1") ==
          "1:6 unknown-symbol: 'c' is no symbol of the grammar\n"
          "  its symbols are a, b and S\n");
    CHECK(nested_marking("q0 --a--> (1)") ==
          "1:11 syntax: expected the name of a state\n"
          "  a name is one word, such as q3 or 3\n");
    CHECK(nested_marking("| a | c\n") ==
          "1:7 unknown-symbol: 'c' is no column of the table\n"
          "  the columns are the terminals, $ and the nonterminals\n");
    CHECK(nested_marking("q0 | s2\n") ==
          "1:1 syntax: this table has no heading\n"
          "  its first row names the columns, as in '| a | b | $ | S'\n");
    CHECK(nested_marking("| a\nq0 | s2 | s3\n") ==
          "2:1 syntax: this row has more cells than its heading\n"
          "  its first row names the columns, as in '| a | b | $ | S'\n");
    CHECK(nested_marking("| a\nq0 | S,7\n") ==
          "2:6 unknown-action: expected a shift, or a reduction by one of the rules\n"
          "  write actions as s3, shift, A,0, r A -> a B or acc\n");
    CHECK(nested_marking("action[q0] = s2") ==
          "1:1 syntax: expected a state, a symbol and an entry\n"
          "  write action[q0, a] = s3 or goto[q0, A] = q1\n");
    CHECK(nested_marking("q0 on c: s/r") ==
          "1:7 unknown-symbol: 'c' is no lookahead\n"
          "  a lookahead is made of terminals, and $ or ε is the end of the input\n");
}

TEST_CASE("An LR table that is not finished is followed from its start") {
    CHECK(nested_marking("| a | b | $ | S\nx | | | acc\ny | sz | S,1 | S,1 | x\n") ==
          "3:6 wrong: action[z, a] must shift\n"
          "  z has the item [S → • a S b]; so the answer's parser wrongly rejects 'a a b b'\n"
          "  witness 'a a b b'\n");
}

TEST_CASE("Reading and marking an LR table stop at their limits") {
    std::string shifts;
    for (int count = 0; count < 201; ++count) shifts += "s/";
    CHECK(nested_marking("| a\nq0 | " + shifts) ==
          "2:406 limit: there are more than 200 actions here\n"
          "  an entry has each action once, and a long parse takes several lines\n");
    std::string grammar = "S -> x";
    for (int number = 0; number < 1'010; ++number) grammar += fmt::format(" | k{}", number);
    const Study study = grammar_study(grammar + "\n");
    CHECK(question_of(study, "lr0", std::nullopt, {}).error() ==
          "marking the parser stopped at its limit of 1,000,000 entries");
    std::string rows = "| action\n";
    for (int number = 0; number < 500; ++number) rows += fmt::format("{} | S,0\n", number);
    CHECK(marking_of(*asked(study, "slr1"), rows) ==
          "496:7 limit: the table has more than 500,000 entries\n");
}

TEST_CASE("Conflicts are marked by their states, terminals and sorts") {
    const auto marking = [](const std::string& answer) { return lr_marking(dangling, "conflicts", answer); };
    CHECK(marking("q4 on else: shift-reduce") == "right");
    CHECK(marking("S/R conflict in state 4 on else") == "right");
    CHECK(marking("z, else: shift/reduce\n  S -> if S .\n  input: if if if x . else") == "right");
    CHECK(lr_marking(not_lalr, "conflicts", "q6 on e, d: r/r") == "right");
    CHECK(lr_marking(nested, "conflicts", "none") == "right");
    CHECK(marking("") ==
          "0:0 wrong: the answer names no conflict\n"
          "  if there is none, write 'none'\n");
    CHECK(marking("none") ==
          "1:1 wrong: the conflict of q4 on else is missing\n"
          "  [S → if S •] and [S → if S • else S] both ask for an action there\n"
          "  witness 'if if x else'\n");
    CHECK(marking("none\nq4 on else: s/r") ==
          "1:1 wrong: the answer also says that there is no conflict\n"
          "  its list of them is right, so this has to go\n");
    CHECK(marking("q4: s/r") ==
          "1:1 wrong: the conflict in q4 needs its terminal\n"
          "  LALR(1) looks ahead, so a conflict is in one column of a row\n");
    CHECK(marking("q4 on else: r/r") ==
          "1:1 wrong: q4 has no reduce-reduce conflict on else\n"
          "  q4 has only one complete item\n");
    CHECK(marking("q4 on $: s/r") ==
          "1:1 wrong: q4 has no shift-reduce conflict on $\n"
          "  no item of q4 has its dot before $\n");
    CHECK(marking("q2 on x: s/r") ==
          "1:1 wrong: q2 has no shift-reduce conflict on x\n"
          "  q2 has no complete item\n");
    CHECK(marking("z on else: s/r") ==
          "1:1 wrong: there is no state z\n"
          "  list its items below it, or use the names of the given automaton\n");
    CHECK(marking("z on else: s/r\nS -> x .") ==
          "1:1 wrong: z has no conflict\n"
          "  no state that has one has these items\n");
    CHECK(marking("q4 on else: s/r\nS -> if S .\nq4 on else: s/r\nS -> x .") ==
          "4:1 wrong: [S → x •] has no part in this conflict\n"
          "  it asks for no action of q4 on else\n");
    CHECK(marking("q4 on else: s/r\ninput: x . else") ==
          "2:1 wrong: this does not hold of the conflict in q4\n"
          "  that input does not bring the parser there\n");
    CHECK(marking("q4 on else: s/r\nS,0 by default") ==
          "2:1 wrong: this does not hold of the conflict in q4\n"
          "  the items, their lookaheads and the precedences say otherwise\n");
    CHECK(lr_marking(not_lalr, "conflicts", "q6 on d: r/r") ==
          "0:0 wrong: the conflict of q6 on e is missing\n"
          "  [A → c •] and [B → c •] both ask for an action there\n"
          "  witness 'b c e'\n");
}

TEST_CASE("The characteristic automaton is marked edge by edge") {
    const std::string right = solution_of(nested, "characteristic");
    const auto marking = [](const std::string& answer) {
        return lr_marking(nested, "characteristic", answer);
    };
    CHECK(marking(edited(right, "S -> a . S b --eps--> S -> .\n", "")) ==
          "0:0 wrong: [S → a • S b] must also go on ε to [S → •]\n"
          "  its ε-transitions lead to the start of each rule of S, and nowhere else\n");
    CHECK(marking("S -> . a S b --a--> S -> a S . b\n" + right) ==
          "1:14 wrong: [S → • a S b] must not go on a to [S → a S • b]\n"
          "  it reads just the a behind its dot, and moves the dot over that\n");
    CHECK(marking("S -> . a S b --ε--> S -> .\n" + right) ==
          "1:14 wrong: [S → • a S b] must not go on ε to [S → •]\n"
          "  only an item with its dot before a nonterminal has ε-transitions\n");
    CHECK(marking("S -> . --b--> S -> a S b .\n" + right) ==
          "1:8 wrong: [S → •] must not go on b to [S → a S b •]\n"
          "  a complete item has no transition\n");
    CHECK(marking("S -> . (start)\n" + right) ==
          "1:1 wrong: [S → •] is not the start\n"
          "  c(G) starts with the dot before the added rule's right side\n");
    CHECK(marking("S' -> . S (final)\n" + right) ==
          "1:1 wrong: [S' → • S] is not final\n"
          "  only the complete items are\n");
    CHECK(marking("S' -> . S; S -> .") ==
          "1:1 syntax: expected one item without lookaheads\n"
          "  an edge between two items is --X--> or --eps-->\n");
}

TEST_CASE("An LR parse is right as actions, as a table, or as its reductions alone") {
    for (const std::string& answer :
         Lines{"s, r S -> eps, s, r S -> a S b, acc",
               "1. shift a\n2. reduce S->ε, goto 9\n3. s7\n4. S,0\n5. r S' -> S\n6. accept\n",
               "S -> ε\nS -> a S b\n", "r2 r1", "S => a S b => a b",
               "$ | ab$ | shift\n$a | b$ | r2\n$aS | b$ | shift\n$aSb | $ | r1\n$S | $ | acc\n",
               ("| Stack | Symbols | Input |\n|---|---|---|\n| 0 | | a b |\n| 0 5 | a | b |\n| 0 5 6 | a S | "
                "b |\n| 0 5 6 7 | a S b | ε |\n| 0 8 | S | |\n")}) {
        INFO(answer);
        CHECK(nested_parse(answer) == "right");
    }
    CHECK(nested_parse("s, S,1, s, error", "a b a") == "right");
    const Study study = study_with_ending(sums);
    std::string deep = "int";
    for (int depth = 0; depth < 40; ++depth) deep.insert(0, "( ").append(" * int )");
    for (const std::string& word : Lines{"int + + int", "int ?", "", deep}) {
        INFO(word);
        const auto question = asked(study, "lalr1", word);
        check_question(*question);
        for (const bool lists_steps : {false, true})
            CHECK(marking_of(*question, printed(study, "lalr1", word, {}, lists_steps)) == "right");
    }
}

TEST_CASE("The first wrong step of an LR parse is told") {
    CHECK(nested_parse("s s") ==
          "1:3 wrong: the parser does not shift here\n"
          "  the stack holds a, with b $ to come; no item of the topmost state has its dot before b\n");
    CHECK(nested_parse("s, error") ==
          "1:4 wrong: the parser does not report an error here\n"
          "  the stack holds a, with b $ to come; the topmost state has an entry for b\n");
    CHECK(nested_parse("s, acc") ==
          "1:4 wrong: the parser does not accept here\n"
          "  the stack holds a, with b $ to come; a word is accepted only at its end\n");
    CHECK(nested_parse("S -> a S b\nS -> ε") ==
          "1:1 wrong: the parser does not reduce by S → a S b next\n"
          "  the stack holds a, with b $ to come; the topmost state does not have the complete item [S → a S "
          "b •]\n");
    CHECK(nested_parse("shift b") ==
          "1:7 wrong: the parser does not shift b here\n"
          "  the stack has no symbol, with a b $ to come\n");
    CHECK(nested_parse("s, S,1, s") ==
          "1:1 wrong: the parse stops too early\n"
          "  the stack holds a S b, with $ to come, and the parser goes on until it accepts or finds an "
          "error\n");
    CHECK(nested_parse("s S,1 s S,0 acc acc acc") ==
          "1:1 wrong: the parser has stopped before this step\n"
          "  it has accepted the word\n");
    CHECK(nested_parse("s2, s3", "a a b b") ==
          "1:6 wrong: the parser is not in the state 3 here\n"
          "  the goto leads to the state that has been called 2\n");
    CHECK(nested_parse("s2, S,1, s2") ==
          "1:11 wrong: the parser is not in the state 2 here\n"
          "  the goto leads to a state with [S → a S b •], and 2 has been another one\n");
    CHECK(nested_parse("q0 a q2 | a b | s") ==
          "1:1 wrong: this is not the parser's stack\n"
          "  the parser starts with just the start state on it\n");
    CHECK(nested_parse("q0 | b | s") ==
          "1:6 wrong: this is not the rest of the input\n"
          "  the parser starts with the whole word\n");
    CHECK(nested_parse("q0 | a b | s\nq0 b q2 | b | S,1") ==
          "2:1 wrong: this is not the parser's stack\n"
          "  a shift pushes the terminal with its state, and changes nothing below\n");
    CHECK(nested_parse("q0 | a b | s\nq0 a q2 | b | S,1\nq0 S q3 | b | s") ==
          "3:1 wrong: this is not the parser's stack\n"
          "  the reduction by S → ε pops 0 states, and then pushes S with its state\n");
    CHECK(nested_parse("q0 | a b | s\nq0 a q2 | a b | S,1") ==
          "2:11 wrong: this is not the rest of the input\n"
          "  a shift takes one terminal from the input, and a reduction none\n");
    CHECK(nested_parse("s", "?") ==
          "1:1 wrong: the parser does not shift here\n"
          "  the stack has no symbol, with ? $ to come; the table has no column for what comes next\n");
    CHECK(nested_parse("") ==
          "0:0 wrong: the answer has no parse\n"
          "  give the parser's actions, or at least its reductions\n");
    CHECK(nested_parse("Stack | Tree") ==
          "1:9 syntax: unexpected column 'Tree'\n"
          "  the columns are Step, Stack, Rest and Action, each at most once\n");
    CHECK(nested_parse("a | b | c | d | e") ==
          "1:17 syntax: this row has too many cells\n"
          "  write each step as stack | rest | action\n");
    CHECK(lr_marking(dangling, "lalr1", "s s s S,2 S,0", "if if x else x") ==
          "1:11 wrong: the parser does not reduce by S → if S here\n"
          "  the stack holds if if S, with else x $ to come; in this conflict the default is to shift\n");
    CHECK(question_of(grammar_study(nested), "slr1", "b", {.recovers = true}).error() ==
          "a parse that recovers from an error cannot be marked");
}

TEST_CASE("Without a topic, the closest LR method marks the answer") {
    for (const char* topic : {"lr0", "slr1", "lalr1", "lr1", "characteristic"})
        CHECK(lr_guess(nested, solution_of(nested, topic)) == std::string(topic) + " right");
    CHECK(lr_guess(nested, edited(nested_table, "s4", "")) == "slr1 wrong");
    CHECK(lr_guess(nested, edited(solution_of(nested, "lr1"), "s4'", "s4")) == "lr1 wrong");
    CHECK(lr_guess(nested, "LALR(1) for x.grammar\n" + nested_table) == "lalr1 wrong");
    CHECK(lr_guess(dangling, "q4 on else: s/r") == "conflicts right");
    CHECK(lr_guess(nested, "s r2 s r1 acc", "a b") == "slr1 right");
    // The defaults make the LR(0) parser go wrong, which is no excuse.
    CHECK(lr_guess("S -> A a | B b\nA -> x\nB -> x\n", "s, A,0, error", "x b") == "slr1 wrong");
}

TEST_CASE("An LR table may be laid out with spaces") {
    const std::string table =
        "       ACTION              GOTO\n"
        "State  a   b         $     S\n"
        "0      s2  r S -> ε  S,1   1\n"
        "1                    acc\n"
        "2      s2  S,1       S,1   3\n"
        "3          s4\n"
        "4          S,0       S,0\n";
    CHECK(nested_marking(table) == "right");
    CHECK(nested_marking(table + nested_automaton) == "right");
    CHECK(nested_marking(edited(table, "acc", "")).find("wrong: action[1, $] must") != std::string::npos);
    CHECK(lr_guess(nested, "SLR(1) table:\n" + table + "no conflicts\n") == "slr1 right");
    CHECK(lr_guess(nested, edited(table, "    s4", "s4")) == "slr1 wrong");
    const std::string said = nested_marking(edited(table, "  s4", "s4"));
    CHECK(said.find("cannot tell the columns of this row's entries") != std::string::npos);
    CHECK(said.find("put each entry right under its symbol, or part the cells by |") != std::string::npos);
}

TEST_CASE("What an answer says about the grammar's LR class is marked") {
    CHECK(nested_marking(nested_table + "SLR(1): yes\n") == "right");
    for (const char* claim : {"SLR(1): no", "The grammar is not SLR(1), as there is a conflict."}) {
        const std::string said = nested_marking(nested_table + claim);
        CHECK(said.find("wrong: the grammar is SLR(1)") != std::string::npos);
        CHECK(said.find("no entry of its table is asked for two actions") != std::string::npos);
    }
    const std::string said =
        lr_marking(dangling, "lalr1", solution_of(dangling, "lalr1") + "The grammar is LALR(1).");
    CHECK(said.find("wrong: the grammar is not LALR(1)") != std::string::npos);
    CHECK(said.find("an entry of its table is asked for two actions") != std::string::npos);
}

TEST_CASE("The blanks of the LR worksheets give reasons") {
    const Study study = study_with_ending(sums);
    const auto slr = asked(study, "slr1");
    CHECK(lr_blank_marks(*slr, "closure of q0", {"E T", "F,T,E", "int"}) ==
          "Not yet: one is missing; each that stands behind a dot counts, also in an item that the closure "
          "adds.\n"
          "Because just these stand behind a dot, in the kernel or in an item that the closure adds.\n"
          "This cannot be read: 'int' is no nonterminal of the grammar; its nonterminals are E, T and F.\n");
    CHECK(lr_blank_marks(*slr, "closure of q6", {"E T F"}) ==
          "Not yet: no item of q6 has its dot before E.\n");
    CHECK(
        lr_blank_marks(*slr, "goto[q0, E]",
                       {"q1", "S' -> E .", "S'->E., E->E.+T, E->T.", "E->E.+T; S'->E."}) ==
        "Not yet: no state so far has the kernel that this gives, so enter its items.\n"
        "Not yet: an item is missing; q0 has [E → • E + T], and its edge on E moves that dot on.\n"
        "Not yet: [E → T •] does not belong in this state: the edge from q0 reads E, so the dot must have "
        "moved over that.\n"
        "goto[q0, E] = q1: moving the dot over E gives [S' → E •] and [E → E • + T]. That is a new state.\n");
    CHECK(lr_blank_marks(*slr, "goto[q5, T]", {"q3", "2"}) ==
          "Not yet: moving the dot over T does not give the kernel of q3.\n"
          "goto[q5, T] = q2: moving the dot over T gives [E → T •] and [T → T • * F]. That state is there "
          "already.\n");
    CHECK(lr_blank_marks(*slr, "action[q2, *]", {"", "s/E,1", "s6", "s"}) ==
          "Not yet: an action is missing; q2 has the item [T → T • * F].\n"
          "Not yet: q2 has the complete item [E → T •], but * is not in Follow₁(E).\n"
          "Not yet: the edge from q2 on * does not lead to 6.\n"
          "Because q2 has the item [T → T • * F].\n");
    CHECK(lr_blank_marks(*slr, "action[q2, int]", {""}) ==
          "Because no item of q2 asks for an action on int.\n");
    CHECK(lr_blank_marks(*slr, "goto[q6, T]", {"", "q2", "9", "?"}, 1) ==
          "Not yet: q6 has the item [E → E + • T].\n"
          "Not yet: the edge from q6 on T does not lead to q2.\n"
          "Because q6 has the item [E → E + • T].\n"
          "Enter the name of a state, or nothing.\n");
    const auto lr1 = asked(study, "lr1");
    CHECK(lr_blank_marks(*lr1, "lookaheads of T", {"$ +", "$ + * )", "eps,+,*"}) ==
          "Not yet: * may follow this T, because of [T → • T * F].\n"
          "Not yet: on no way to q0 can ) follow this T.\n"
          "Because each [A → α • T β, x] passes on what β x may start with.\n");
    CHECK(lr_blank_marks(*lr1, "goto[q0, F]", {"T -> F ., $"}) ==
          "Not yet: check the lookaheads of each item; it keeps the lookaheads that [T → • F] has in q0.\n");
    CHECK(lr_blank_marks(*asked(study, "lalr1"), "[E → T •]", {"$ +", "$ + )"}) ==
          "Not yet: ) may follow this E, because of [F → ( • E )].\n"
          "Because just these may follow the rule's left side on some way to this state.\n");
    CHECK(lr_blank_marks(*asked(grammar_study(dangling), "conflicts"), "shift-reduce in q4",
                         {"", "else $", "else"}) ==
          "Not yet: a terminal is missing that stands behind a dot and is a lookahead of a complete item.\n"
          "Not yet: no item of q4 has its dot before $.\n"
          "Because no other terminal stands behind a dot and is a lookahead of a complete item.\n");
    CHECK(lr_blank_marks(*asked(grammar_study(dangling), "lalr1"), "action[q4, else]", {"S,0 / s"}) ==
          "Because several items of q4 ask for an action here, which is a conflict.\n");
    CHECK(lr_blank_marks(*asked(study, "slr1", "int"), "Step 0", {"F,1", "s5", "s s", "shift int"}) ==
          "Not yet: q0 does not have the complete item [F → int •].\n"
          "Not yet: the action is right, but neither reads 5 nor leads to 5.\n"
          "Enter one action.\n"
          "Shift int and go to q4, since q0 has the item [F → • int].\n");
}

}  // namespace
}  // namespace rcma::lab::test::lr
