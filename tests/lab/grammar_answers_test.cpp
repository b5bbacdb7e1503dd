// The marking of answers about grammars and top-down parsing: the forms that it reads, and all that it says.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/output/writers.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/question_support.hpp"
#include "tests/lab/random_grammars.hpp"

namespace rcma::lab::test {
namespace grammar_answers {
namespace {

const std::string sums = "E -> T E'\nE' -> + T E' | eps\nT -> ( E ) | int\n";
const std::string twofold = "E -> E + E | int\n";
const std::string wasteful = "S -> A B | a C\nA -> a A | b\nB -> B c\nD -> d\nC -> c | eps\n";
const std::string vanishing = "S -> A B c\nA -> a A | B\nB -> b | eps\n";
const std::string contexts = "S -> a A a a | b A b a\nA -> b | eps\n";
const std::string late = "S -> A b b | B b c\nA -> a A | a\nB -> a B | a\n";
const std::string dangling = "S -> i S O | a\nO -> e S | eps\n";
const std::string cyclic = "S -> A a | b\nA -> S c | B\nB -> d\n";
const std::string signs = "L -> '{' I '}' | = | ]\nI -> , L I | '|' | eps\n";
const std::string prefixed = "S -> A b | a c | a d\nA -> a\n";
const std::string lists = "L -> '[' (v (',' v)*)? ']'\n";

struct PinnedMarking {
    const char* answer;
    const char* said;
};

void check_markings(FileKind kind, const std::string& text, std::string_view topic,
                    const std::optional<std::string>& word, std::initializer_list<PinnedMarking> markings) {
    const std::shared_ptr<const Question> question = asked(study_of(kind, text), topic, word);
    check_question(*question);
    for (const PinnedMarking& marking : markings) {
        CHECK_MESSAGE(marking_of(*question, marking.answer) == marking.said, std::string(marking.answer));
    }
}

// Gives the topic that the answer is taken for, and whether it is right.
std::string guessed(const std::string& text, const std::string& answer,
                    const std::optional<std::string>& word = std::nullopt,
                    const std::string& name = "answer") {
    const Result<AnswerReport, Refusal> report =
        compare(study_of(FileKind::grammar, text), {.word = word}, SourceFile(name, answer));
    if (!report) return report.error();
    return fmt::format("'{}' {}", report->topic, report->is_right() ? "right" : "wrong");
}

// Gives what the blank of that name says to each entry.
std::string entry_marks(const std::string& text, std::string_view topic,
                        const std::optional<std::string>& word, std::string_view name,
                        std::initializer_list<const char*> entries) {
    const std::shared_ptr<const Question> question = asked(study_of(FileKind::grammar, text), topic, word);
    const Result<std::vector<Worksheet>, Refusal> sheets = question->worksheets();
    std::string sentences;
    for (const Worksheet& sheet : *sheets) {
        for (const Blank& blank : sheet.blanks) {
            if (blank.name != name) continue;
            for (const char* entry : entries) sentences += blank.mark(entry).sentence + "\n";
        }
    }
    return sentences;
}

// What is printed must be right as a whole, and so must its main figure.
void check_printed(const Study& study, const std::string& topic, const std::optional<std::string>& word) {
    INFO(topic, " on ", word.value_or("no word"));
    const Asked question = question_of(study, topic, word, {});
    if (!question) return;
    CHECK(marking_of(**question, (*question)->solution()) == "right");
    for (const bool lists_steps : {false, true}) {
        const std::string text = printed(study, topic, word, {}, lists_steps);
        CHECK_MESSAGE(marking_of(**question, text) == "right", text);
    }
    const std::shared_ptr<const Construction> shown =
        word ? run_of(study, topic, *word) : constructed(study, topic);
    for (const Figure& figure : shown->figures({.step = shown->last_step(), .is_whole = true})) {
        if (figure.place != Figure::Place::main || topic == "components") continue;
        const std::string text = heading_of(figure) + "\n" + joined(text_lines(figure), "\n");
        CHECK_MESSAGE(marking_of(**question, text) == "right", text);
    }
}

TEST_CASE("grammar answers: sets as students write them") {
    check_markings(
        FileKind::grammar, sums, "first", std::nullopt,
        {
            {"First(E) = First(T) = {(, int}\nFirst(E') = {+, eps}\n", "right"},
            {"E ( int\nE': +, ε\nT = {int,(}", "right"},
            {"FIRST\nE | ( int\nE’ | + epsilon\nT | ( int", "right"},
            {"F_eps(E)={(,int}\nF_ε(E')={+}\nempty(E')=true\nempty(E)=f\nfirst_1[T]: ( int", "right"},
        });
    check_markings(FileKind::grammar, sums, "follow", std::nullopt,
                   {
                       {"Follow(E) = Follow(E') = {$, )}\nFOLLOW(T) = + ) $", "right"},
                       {"| Follow | First | |\n|--|--|--|\n| $, ) | (, int | E |\n| #,) | +, ε | E' |\n| + ) "
                        "EOF | ( int | T |",
                        "right"},
                       {"E {(, int} {$, )}\nE' {+, eps} {$, )}\nT {(, int} {+, $, )}", "right"},
                       {"\tFollow\nE\t$ )\nE'\t$ )\nT\t+ $ )", "right"},
                   });
    check_markings(FileKind::grammar, signs, "first", std::nullopt,
                   {
                       {"First(L) = {'{', =, ]}\nFirst(I) = {',', '|', eps}", "right"},
                   });
}

TEST_CASE("grammar answers: mistakes in First") {
    check_markings(
        FileKind::grammar, vanishing, "first", std::nullopt,
        {
            {"S: a b\nA: a b\nB: b",
             "3:4 wrong: First₁(B) lacks ε\n"
             "  B → ε is a rule\n"
             "  witness ''\n"},
            {"S: a b c\nA: a b\nB: b eps",
             "2:4 wrong: First₁(A) lacks ε\n"
             "  each symbol on the right of A → B derives ε\n"
             "  witness ''\n"},
            {"S: a b\nA: a b eps\nB: b eps",
             "1:4 wrong: First₁(S) lacks c\n"
             "  S → A B c begins with c when A B derives ε; S →* c\n"
             "  witness 'c'\n"},
            {"S: a c\nA: a eps\nB: b eps",
             "1:4 wrong: First₁(S) lacks b\n"
             "  S → A B c begins with B when A derives ε, which brings the terminals of First₁(B); S →* b c\n"
             "  witness 'b c'\n"},
            {"S: a b c eps",
             "1:10 wrong: ε is not in First₁(S)\n"
             "  each rule of S has a symbol that does not derive ε\n"},
            {"F_eps(B) = {b, eps}",
             "1:16 wrong: ε is not in F_ε(B)\n"
             "  F_ε is First₁ without ε\n"},
            {"empty(A) = no",
             "1:12 wrong: empty(A) holds\n"
             "  each symbol on the right of A → B derives ε\n"
             "  witness ''\n"},
            {"empty(S) = yes",
             "1:12 wrong: empty(S) does not hold\n"
             "  each rule of S has a symbol that does not derive ε\n"},
            {"S: a b c\nA: a b c eps",
             "2:8 wrong: c is not in First₁(A)\n"
             "  no right side of A derives a word that begins with it\n"},
            {"S: a b c $",
             "1:10 wrong: $ is not in First₁(S)\n"
             "  the end of the input is no part of a word\n"},
            {"S: a b c\nA: a b eps",
             "0:0 wrong: First₁(B) is missing\n"
             "  every nonterminal has such a set\n"},
        });
    check_markings(
        FileKind::grammar, sums, "first", std::nullopt,
        {
            {"E: ( int )\nT: ( int )",
             "2:10 wrong: ) is not in First₁(T)\n"
             "  in T → ( E ) it comes only behind (, which does not derive ε\n"},
            {"First(E) = First(T) = {(, int}\nFirst(E') = {+, eps}\nFollow(E) = {$}",
             "3:13 wrong: Follow₁(E) lacks )\n"
             "  a terminal stands right behind E in T → ( E ); E →* ( E )\n"
             "  witness '( int )'\n"},
            {"First(E) = First(T) = {(, int}\nFirst(E') = {+, eps}\nFollow(E) = Follow(E') = {$, )}\n",
             "0:0 wrong: Follow₁(T) is missing\n"
             "  every nonterminal has such a set\n"},
            {"",
             "1:1 empty-answer: the answer has nothing to mark\n"
             "  it may start like this: First(X) = {eps, x}\n"},
            {"First(X) = {}",
             "1:7 unknown-symbol: 'X' is no nonterminal of the grammar\n"
             "  its nonterminals are E, E' and T\n"},
            {"First(E) = {T}",
             "1:13 unknown-symbol: 'T' is no terminal of the grammar\n"
             "  its terminals are $, int, +, ( and )\n"},
            {"E | int | ( | +",
             "1:1 syntax: expected a nonterminal and 1 set\n"
             "  write First(A) = {eps, a} or Follow(A) = {$, b}, or a table with bars between its cells\n"},
            {"empty(E) = perhaps",
             "1:12 syntax: expected yes or no\n"
             "  empty(A) says whether A derives ε\n"},
        });
    check_markings(FileKind::grammar, wasteful, "first", std::nullopt,
                   {
                       {"First(B) = {c}",
                        "1:13 wrong: c is not in First₁(B)\n"
                        "  B derives no word at all\n"},
                   });
}

TEST_CASE("grammar answers: mistakes in Follow") {
    check_markings(
        FileKind::grammar, sums, "follow", std::nullopt,
        {
            {"E: )\nE': )\nT: + )",
             "1:4 wrong: Follow₁(E) lacks $\n"
             "  the input ends behind the start symbol\n"
             "  witness 'int'\n"},
            {"E: $\nE': $\nT: + $",
             "1:4 wrong: Follow₁(E) lacks )\n"
             "  a terminal stands right behind E in T → ( E ); E →* ( E )\n"
             "  witness '( int )'\n"},
            {"Follow(E) = Follow(E') = {$, )}\nFollow(T) = {$, )}",
             "2:13 wrong: Follow₁(T) lacks +\n"
             "  E' stands behind T in E → T E', which brings the terminals of First₁(E'); E →* T + int\n"
             "  witness 'int + int'\n"},
            {"Follow(E) = Follow(E') = {$, )}\nFollow(T) = {+, $}",
             "2:13 wrong: Follow₁(T) lacks )\n"
             "  E → T E' ends with T when E' derives ε, which brings all of Follow₁(E); E →* ( T )\n"
             "  witness '( int )'\n"},
            {"E: $ )\nE': $",
             "2:5 wrong: Follow₁(E') lacks )\n"
             "  E → T E' ends with E', which brings all of Follow₁(E); E →* ( int E' )\n"
             "  witness '( int )'\n"},
            {"E: eps )",
             "1:4 wrong: ε is not in Follow₁(E)\n"
             "  a Follow₁ set has only terminals, with $ for the end of the input\n"},
            {"E: $ ) int",
             "1:8 wrong: int is not in Follow₁(E)\n"
             "  E stands only in T → ( E ), and there it cannot come next\n"},
        });
    check_markings(FileKind::grammar, vanishing, "follow", std::nullopt,
                   {
                       {"A: b c $",
                        "1:8 wrong: $ is not in Follow₁(A)\n"
                        "  S → A B c does not pass Follow₁(S) on to A: B c behind it does not derive ε\n"},
                       {"S: $ a",
                        "1:6 wrong: a is not in Follow₁(S)\n"
                        "  no right side has S, so only the end of the input follows it\n"},
                   });
    check_markings(FileKind::grammar, wasteful, "follow", std::nullopt,
                   {
                       {"D: $",
                        "1:4 wrong: $ is not in Follow₁(D)\n"
                        "  no derivation of a word uses D\n"},
                   });
}

TEST_CASE("grammar answers: components") {
    check_markings(FileKind::grammar, cyclic, "components", std::nullopt,
                   {
                       {"B: {d}\n{A, S} = {b, d}", "right"},
                       {"S | {b, d}",
                        "1:1 wrong: S and A are in one component\n"
                        "  chains of inequalities give both F_ε(S) ⊇ F_ε(A) and F_ε(A) ⊇ F_ε(S)\n"},
                       {"S, A, B | {b, d}",
                        "1:7 wrong: B and S are not in one component\n"
                        "  no chain of inequalities gives F_ε(B) ⊇ F_ε(S)\n"},
                       {"S, A | {b, d}",
                        "0:0 wrong: B is in no component\n"
                        "  a nonterminal that is on no cycle is a component of its own\n"},
                       {"S, A | {b}\nB | {d}",
                        "1:8 wrong: F_ε(S) lacks d\n"
                        "  S → A a begins with A, which brings the terminals of First₁(A); S →* d a\n"
                        "  witness 'd a'\n"},
                       {"S A",
                        "1:1 syntax: expected a component and its set\n"
                        "  write A, B | {a, b}\n"},
                   });
}

TEST_CASE("grammar answers: useless symbols") {
    check_markings(FileKind::grammar, wasteful, "useless", std::nullopt,
                   {
                       {"unproductive: B\nUnreachable symbols = {A, D}", "right"},
                       {"useless: A B D", "right"},
                       {"productive: S A C D\nreachable: S C", "right"},
                       {"C -> c | eps\nS -> a C", "right"},
                       {" | productive | reachable\nS | yes | yes\nA | y | n\nB | no | -\nC | yes, by C -> c "
                        "| yes, by S,1\nD | yes | no",
                        "right"},
                       {"unproductive: B D",
                        "1:17 wrong: D is productive\n"
                        "  each symbol on the right of D → d derives a word\n"
                        "  witness 'd'\n"},
                       {"unproductive: none",
                        "1:1 wrong: B is not productive\n"
                        "  each rule of B has a nonterminal that derives no word\n"},
                       {"unproductive: B\nunreachable: D",
                        "2:1 wrong: A is not reachable\n"
                        "  A stands only in S → A B and A → a A, which no derivation of a word can use\n"},
                       {"unproductive: B\nunreachable: A C D",
                        "2:16 wrong: C is reachable\n"
                        "  S is reachable, and its rule S → a C stays\n"
                        "  witness 'a'\n"},
                       {"useless: S A B D",
                        "1:10 wrong: S is useful\n"
                        "  S is the start symbol\n"
                        "  witness 'a'\n"},
                       {"unproductive: B",
                        "0:0 wrong: the answer does not say whether S is reachable\n"
                        "  a nonterminal is useless if it is unproductive or unreachable\n"},
                       {"reachable: S C B",
                        "1:16 wrong: B is not reachable\n"
                        "  B is unproductive, so it has gone with the rules that use it\n"},
                       {"| productive\nA | yes, by A -> a A",
                        "2:5 wrong: A → a A does not show that A is productive\n"
                        "  each symbol on the right of A → b derives a word\n"},
                       {"| productive\nA | maybe",
                        "2:5 syntax: expected yes or no\n"
                        "  the rule may follow, as in yes, by A -> a\n"},
                       {"useless: A\nuseless: B",
                        "2:1 repeated: this list is there twice\n"
                        "  name all its nonterminals in one line\n"},
                       {"S -> a C\nC -> c",
                        "0:0 wrong: the rule C → ε is missing\n"
                        "  all its symbols are productive and reachable, so some word's derivation uses it\n"
                        "  witness 'a'\n"},
                       {"S -> a C | A B\nC -> c | eps",
                        "1:12 wrong: the rule S → A B is useless\n"
                        "  each rule of B has a nonterminal that derives no word\n"},
                       {"S -> a C\nC -> c | eps\nD -> d",
                        "3:6 wrong: the rule D → d is useless\n"
                        "  no right side has D\n"},
                       {"S -> a",
                        "1:6 wrong: this is no rule of the grammar\n"
                        "  reducing a grammar only removes rules\n"},
                   });
}

TEST_CASE("grammar answers: derivations as students write them") {
    check_markings(FileKind::grammar, sums, "derivation", "int",
                   {
                       {"E => TE' => intE' => int", "right"},
                       {"E -> T E' -> int E' -> int", "right"},
                       {"E\nT E'\nint E'\nint", "right"},
                       {"E ⇒ T E'\nT E' ⇒ int E'\n⇒ int", "right"},
                       {"E -> T E'\nT->int\nE' -> eps", "right"},
                       {"E->TE', T->int; E'->ε", "right"},
                       {"(E,0) (T,1) (E',1)", "right"},
                       {"S' => E => T E' => int E' => int", "right"},
                       {"E\n  T\n    int\n  E'\n    eps\n", "right"},
                       {"Sentential form | Rule\nE |\nT E' | E,0\nint E' | T -> int\nint | (E',1)", "right"},
                   });
    check_markings(FileKind::grammar, sums, "rightmost", "int",
                   {
                       {"E => T E' => T => int", "right"},
                       {"Reverse rightmost derivation:\nT,1 E',1 E,0", "right"},
                   });
    check_markings(FileKind::grammar, sums, "derivation", "int +",
                   {
                       {"rejected", "right"},
                   });
    check_markings(FileKind::grammar, twofold, "derivation", "int+int+int",
                   {
                       {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\n", "right"},
                       {"E,0 E,1 E,0 E,1 E,1", "right"},
                       {"Tree\nE\n E\n  int\n +\n E\n  E\n   int\n  +\n  E\n   int\n", "right"},
                   });
}

TEST_CASE("grammar answers: mistakes in derivations") {
    check_markings(
        FileKind::grammar, sums, "derivation", "int",
        {
            {"E => T E' => T => int",
             "1:14 wrong: step 2 is not leftmost\n"
             "  it replaces E', but the leftmost nonterminal of T E' is T\n"},
            {"E,0 E',1",
             "1:5 wrong: step 2 is not leftmost\n"
             "  it replaces E', but the leftmost nonterminal of T E' is T\n"},
            {"E => int E'",
             "1:6 wrong: step 1 is no step of a derivation\n"
             "  E → int E' is no rule of the grammar\n"},
            {"E => T E' => int",
             "1:14 wrong: step 2 is no step of a derivation\n"
             "  a step replaces just the T of T E', and keeps the rest\n"},
            {"E => T E' => (E)E'",
             "1:14 wrong: T → ( E ) in step 2 does not lead to the word\n"
             "  it gives ( E ) E', but the word does not begin with (\n"
             "  witness 'int'\n"},
            {"E,0 T,1 E',0",
             "1:9 wrong: E' → + T E' in step 3 does not lead to the word\n"
             "  it gives int + T E', but the word does not begin with int +\n"
             "  witness 'int'\n"},
            {"E => T E'",
             "1:6 wrong: the derivation stops before it has reached the word\n"
             "  its last form T E' still has a nonterminal\n"},
            {"E,0 T,1 E',1 E',1",
             "1:14 wrong: step 4 is one too many\n"
             "  int has no nonterminal that could be replaced\n"},
            {"| E\nE,0 | T",
             "2:1 wrong: step 1 does not give the form that it states\n"
             "  E → T E' gives T E'\n"},
            {"rejected",
             "1:1 wrong: the word is not rejected\n"
             "  the start symbol derives it\n"
             "  witness 'int'\n"},
            {"Rightmost derivation\nE => T E' => T => int",
             "0:0 wrong: the leftmost derivation is missing\n"
             "  each of its steps replaces the leftmost nonterminal\n"},
            {"T\n  int",
             "1:1 wrong: a tree has the wrong root\n"
             "  the root is the start symbol E, and every other node is indented under its parent\n"},
            {"E\n  T\n    int\n  E'",
             "4:3 wrong: this E' has the wrong children\n"
             "  a nonterminal has the right side of a rule as its children, or ε\n"},
            {"E\n  T\n    int\n      int\n  E'\n    eps",
             "3:5 wrong: this int has the wrong children\n"
             "  only a nonterminal has children\n"},
            {"E\n  T\n  E'\n  eps",
             "1:1 wrong: this E has the wrong children\n"
             "  ε stands only as the one child of a node\n"},
            {"E\n  int",
             "1:1 wrong: this E has the wrong children\n"
             "  E → int is no rule of the grammar\n"},
            {"E => T x",
             "1:8 unknown-symbol: 'x' is no symbol of the grammar\n"
             "  its symbols are int, +, (, ), E, E' and T\n"},
            {"E,7",
             "1:1 unknown-rule: E has no rule '7'\n"
             "  the rules of each nonterminal are numbered from 0, and useless ones are left out\n"},
            {"E,0 T",
             "1:5 syntax: expected a rule\n"
             "  write a rule as E → T E', or as E,0\n"},
            {"E -> T\nT -> int",
             "1:1 unknown-rule: the grammar has no rule E → T\n"
             "  write the rule as the grammar has it; useless rules are left out\n"},
            {"Rule | Form\nE,0 | T E' | x",
             "2:1 syntax: expected a rule and a sentential form\n"
             "  a row of a derivation looks like E,0 | E + T\n"},
            {"Rule | Form\nE,0 T,1 | T E'",
             "2:1 syntax: expected one rule\n"
             "  write a rule as E → T E', or as E,0\n"},
        });
    check_markings(FileKind::grammar, sums, "rightmost", "int",
                   {
                       {"E => T E' => T + T E' => T + T => T + ( E )",
                        "1:14 wrong: E' → + T E' in step 2 does not lead to the word\n"
                        "  it gives T + T E', from which the word cannot be derived\n"
                        "  witness 'int'\n"},
                   });
    check_markings(FileKind::grammar, sums, "rightmost", "(int)",
                   {
                       {"E,0 E',1 T,1",
                        "1:10 wrong: T → int in step 3 does not lead to the word\n"
                        "  it gives int, but the word does not begin with int\n"
                        "  witness '( int )'\n"},
                   });
    check_markings(FileKind::grammar, sums, "derivation", "int +",
                   {
                       {"E => T E' => int E' => int",
                        "1:24 wrong: this does not derive the word\n"
                        "  it ends with int\n"
                        "  witness 'int +'\n"},
                       {"accepted",
                        "1:1 wrong: the word is not accepted\n"
                        "  the start symbol does not derive it\n"
                        "  witness 'int +'\n"},
                   });
    check_markings(FileKind::grammar, twofold, "derivation", "int+int+int",
                   {
                       {"E => E+E => E+E+E => E+E+int",
                        "1:22 wrong: step 3 is not leftmost\n"
                        "  it replaces another E, but the leftmost nonterminal of E + E + E is E\n"},
                       {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\nTree\nE\n E\n  int\n +\n "
                        "E\n  E\n   int\n  +\n  E\n   int\n",
                        "3:1 wrong: this does not belong to the derivation or tree before it\n"
                        "  both derive the word, but they are two different trees of it\n"},
                       {"Tree\nE\n E\n  int\n +\n E\n  E\n   int\n  +\n  E\n   int\nAnother tree of the "
                        "word\nE\n E\n  int\n +\n E\n  E\n   int\n  +\n  E\n   int\n",
                        "13:1 wrong: this is not another tree\n"
                        "  it has the same rule at every node\n"},
                   });
}

TEST_CASE("grammar answers: ambiguity") {
    check_markings(
        FileKind::grammar, twofold, "ambiguity", std::nullopt,
        {
            {"int+int+int+int", "right"},
            {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\nE => E+E => int+E => int+E+E => "
             "int+int+E => int+int+int",
             "right"},
            {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\nTree\nE\n E\n  int\n +\n E\n  E\n   "
             "int\n  +\n  E\n   int\n",
             "right"},
            {"word: int + int",
             "1:7 wrong: this word has only one tree\n"
             "  at each step of its leftmost derivation, just one rule leads to it\n"
             "  witness 'int + int'\n"},
            {"w = int int",
             "1:5 wrong: this word has no tree\n"
             "  the start symbol does not derive it\n"
             "  witness 'int int'\n"},
            {"word: E + E",
             "1:7 wrong: this is no word\n"
             "  a word has only terminals\n"},
            {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\n",
             "1:46 wrong: the second tree is missing\n"
             "  a grammar is ambiguous if one word has two different trees\n"},
            {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\nE => E+E => E+int => E+E+int => "
             "E+int+int => int+int+int",
             "2:46 wrong: this is the same tree again\n"
             "  it has the same rule at every node, and the order of the steps does not make another tree\n"},
            {"E => E+E => E+E+E => int+E+E => int+int+E => int+int+int\nE => int",
             "2:6 wrong: this derives another word\n"
             "  it gives int, and not int + int + int\n"
             "  witness 'int'\n"},
            {"E => E + E",
             "1:6 wrong: the derivation stops before it has reached a word\n"
             "  its last form E + E still has a nonterminal\n"},
            {"yes",
             "1:1 syntax: expected a word, a derivation or a tree\n"
             "  write word: and then a word that has two trees\n"},
        });
}

TEST_CASE("grammar answers: LL(1) tables") {
    check_markings(
        FileKind::grammar, sums, "ll1", std::nullopt,
        {
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | 0 | | 1 | 1\nThe grammar is LL(1)",
             "right"},
            {"M[E,(] = E->TE'\nM(E, int): 0\nM[E',+] = +TE'\nM[E',$] = eps\nM[E',)] = E' →\n[T,(] = "
             "(T,0)\nm[T,int] = T,1\nM[T,+] = error",
             "right"},
            {"$ ) ( + int\nE - - 0 - 0\nE' 1 1 - 0 -\nT - - 0 - 1", "right"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | 0 | | | 1",
             "4:14 wrong: M[E', )] lacks E' → ε\n"
             "  ) is in Follow₁(E'), and the right side is ε; the parse of ( int ) needs this entry\n"
             "  witness '( int )'\n"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | | | 1 | 1",
             "4:8 wrong: M[E', +] lacks E' → + T E'\n"
             "  + is in First₁(+ T E'); the parse of int + int needs this entry\n"
             "  witness 'int + int'\n"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | 1 | 0 | | 1 | 1",
             "4:6 wrong: E' → ε does not belong in M[E', int]\n"
             "  int is neither in First₁(ε) nor in Follow₁(E')\n"},
            {"M[E,$] = 0\nM[E,(] = 0\nM[E,int] = 0",
             "1:10 wrong: E → T E' does not belong in M[E, $]\n"
             "  $ is not in First₁(T E'), and Follow₁(E) counts only if the right side derives ε\n"},
            {"M[T,int] = E,0\nM[E,(] = 0\nM[E,int] = 0",
             "1:12 wrong: E → T E' does not belong in M[T, int]\n"
             "  the row of T has only rules of T\n"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | 0 | | 1 | 1\nSo the grammar is not "
             "LL(1).",
             "5:8 wrong: the grammar is LL(1)\n"
             "  no entry of its table has two rules\n"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | 0 | | 1 | 1\nFollow(T) = {+}",
             "5:13 wrong: Follow₁(T) lacks $\n"
             "  E → T E' ends with T when E' derives ε, which brings all of Follow₁(E); E →* T\n"
             "  witness 'int'\n"},
            {"E | 0 | 0",
             "1:1 syntax: expected an entry, or a heading row that has the grammar's terminals\n"
             "  write M[A, a] = A -> a B, or a grid with bars under a row such as M | a | b | $\n"},
            {"M | int | + | ( | ) | $\nE | 0 | | 0\nT | 1 | | 0\nE' | | 0 | | 1 | 1 | 1",
             "4:1 syntax: expected a nonterminal and a cell for each terminal of the heading\n"
             "  part the cells by bars, or write - for an empty one\n"},
            {"M[E,x] = 0",
             "1:5 unknown-symbol: 'x' is no terminal of the grammar\n"
             "  its terminals are $, int, +, ( and )\n"},
            {"M[E,int] = 5",
             "1:12 unknown-rule: E has no rule '5'\n"
             "  the rules of each nonterminal are numbered from 0, and useless ones are left out\n"},
            {"M[E,int] = E -> E -> T",
             "1:17 syntax: expected the end of one rule and the start of the next\n"
             "  part two rules by a comma, and write an empty right side as eps\n"},
        });
    check_markings(
        FileKind::grammar, dangling, "ll1", std::nullopt,
        {
            {"M[S,i] = 0\nM[S,a] = 1\nM[O,e] = O -> e S / O -> eps\nM[O,$] = 1\nnot LL(1)", "right"},
            {"M[S,i] = 0\nM[S,a] = 1\nM[O,e] = 0\nM[O,$] = 1",
             "3:10 wrong: M[O, e] lacks O → ε\n"
             "  e is in Follow₁(O), and the right side is ε; the parse of i i a e a needs this entry\n"
             "  witness 'i i a e a'\n"},
            {"M[S,i] = 0\nM[S,a] = 1\nM[O,e] = {0, 1}\nM[O,$] = 1\nLL(1): yes",
             "5:1 wrong: the grammar is not LL(1)\n"
             "  M[O, e] has more than one rule\n"},
        });
    check_markings(FileKind::grammar, vanishing, "ll1", std::nullopt,
                   {
                       {"M | a | b | c\nS | 0 | 0 | 0\nA | 0 | 1",
                        "0:0 wrong: M[A, c] lacks A → B\n"
                        "  c is in Follow₁(A), and B derives ε; the parse of c needs this entry\n"
                        "  witness 'c'\n"},
                   });
}

TEST_CASE("grammar answers: LL(1) parses") {
    check_markings(
        FileKind::grammar, sums, "ll1", "int",
        {
            {"Stack\tInput\tAction\nE$\tint$\tE->TE'\nTE'$\tint$\t1\nintE'$\tint$\tmatch\nE'$\t$\texpand "
             "E'->eps\n$\t$\taccept",
             "right"},
            {"predict E,0\nT -> int\nmatch int\nE' -> ε\naccept", "right"},
            {"E | int $\nE' T | int $\nE' int | int $\nE' | $\nε | $", "right"},
            {"E,0 T,1 E',1\naccepted", "right"},
            {"E\n  T\n    int\n  E'\n    eps\n", "right"},
            {"$ | int $ | 0",
             "1:1 wrong: step 1 has the wrong stack\n"
             "  the parser starts with just the start symbol on its stack\n"},
            {"$ E | $ | 0",
             "1:7 wrong: step 1 has the wrong rest of the word\n"
             "  the parser starts with the whole word\n"},
            {"$ E | int $ | 0\n$ T E' | int $ | 1",
             "2:1 wrong: step 2 has the wrong stack\n"
             "  E → T E' replaces E by the right side, whose first symbol is then on top\n"},
            {"$ E | int $ | 0\n$ E' T | $ | 1",
             "2:10 wrong: step 2 has the wrong rest of the word\n"
             "  an expansion looks at the next terminal, but does not read it\n"},
            {"E | int | 0\nE' T | int | 1\nint E' | int | match",
             "3:1 wrong: step 3 has the wrong stack\n"
             "  T → int replaces T by the right side, whose first symbol is then on top\n"},
            {"0\n1\nmatch\n1\nmatch",
             "5:1 wrong: step 5 has the wrong action\n"
             "  the stack is empty and the word is read\n"},
            {"0\n1\nmatch +",
             "3:1 wrong: step 3 has the wrong action\n"
             "  int is on top of the stack, and next in the word\n"},
            {"0\n0\nmatch",
             "2:1 wrong: step 2 has the wrong action\n"
             "  T is on top and int is next, so M[T, int] gives the rule; that is not T → ( E )\n"},
            {"0\n1\nmatch",
             "3:1 wrong: step 4 is missing\n"
             "  the trace goes on until the parser accepts or finds an error\n"},
            {"0\n1\nmatch\n1\naccept\naccept",
             "6:1 wrong: step 6 is one too many\n"
             "  the parser has stopped before it\n"},
            {"1 | E | int | 0\n3 | T E' | int | 1",
             "2:1 wrong: step 2 is missing\n"
             "  the steps are numbered in turn, and a match is a step too\n"},
            {"E | int | 0\nT E' | int | 1\nint E' | int | match\nε | ε | 1",
             "4:1 wrong: step 4 has the wrong stack\n"
             "  matching int pops it, and leaves the rest as it is\n"},
            {"E | int | 0\nT E' | int | 1\nint E' | int | match\nE' | int | 1",
             "4:6 wrong: step 4 has the wrong rest of the word\n"
             "  matching int reads just that terminal\n"},
            {"E | int | 0\nT E' | int | 1\nint E' | int | match\nE' | ε | 1\nE' | ε | accept",
             "5:1 wrong: step 5 has the wrong stack\n"
             "  E' → ε pops E', and pushes nothing\n"},
            {"accepted",
             "0:0 wrong: the parser's steps are missing\n"
             "  the answer has only how the parse ends\n"},
            {"LL(1) on int: rejected\nE,0 T,1 E',1",
             "1:15 wrong: the word is not rejected\n"
             "  the parser reads all of it without an error\n"
             "  witness 'int'\n"},
            {"$ E | int $ | jump",
             "1:15 syntax: expected an action\n"
             "  write a rule such as A -> a B, match, accept or error\n"},
            {"$ E | int $ | 0\n$ E' T",
             "2:1 syntax: expected 3 cells in this row\n"
             "  a row of the trace looks like $ B a | a b $ | match a\n"},
            {"$ E | int $ | Expand by E → T E', as M[E, int] = 1 says: it is so.",
             "1:15 unchecked: the action is right, but the rest of this sentence cannot be checked\n"
             "  write just the action, or leave the sentence as it is printed\n"},
        });
    check_markings(FileKind::grammar, sums, "ll1", "( int",
                   {
                       {"E,0 T,0 E,0 T,1 E',1\nerror", "right"},
                       {"E,0 T,0",
                        "1:5 wrong: the parser applies more rules than these\n"
                        "  it follows its table up to the error, and stops there\n"},
                       {"0\n0\nmatch\n0\n1\nmatch\n1\nmatch",
                        "8:1 wrong: step 8 has the wrong action\n"
                        "  ) is on top of the stack, but $ is next\n"},
                       {"Tree\nE\n T\n E'",
                        "4:2 wrong: the parser's tree does not have this node here\n"
                        "  the tree has just what the parser has made when it finds the error\n"},
                       {"Tree\nE",
                        "2:1 wrong: the parser's tree has more nodes\n"
                        "  the tree has just what the parser has made when it finds the error\n"},
                       {"E,0 T,0 E,0 T,1 E',1\naccepted",
                        "2:1 wrong: the word is not accepted\n"
                        "  the parser comes to a place where its table has no way on\n"
                        "  witness '( int'\n"},
                   });
    check_markings(FileKind::grammar, sums, "ll1", "+",
                   {
                       {"expand 0",
                        "1:1 wrong: step 1 has the wrong action\n"
                        "  E is on top and + is next, and M[E, +] is empty\n"},
                   });
    check_markings(FileKind::grammar, sums, "ll1", "x",
                   {
                       {"expand 0",
                        "1:1 wrong: step 1 has the wrong action\n"
                        "  x is no terminal of the grammar\n"},
                   });
    check_markings(FileKind::grammar, sums, "ll1", "int )",
                   {
                       {"0\n1\nmatch\n1\naccept",
                        "5:1 wrong: step 5 has the wrong action\n"
                        "  the stack is empty, but the word goes on with )\n"},
                   });
    check_markings(FileKind::grammar, twofold, "ll1", "int",
                   {
                       {"0\nexpand 0",
                        "2:1 wrong: step 2 has the wrong action\n"
                        "  E is on top again with nothing read, so the parser would never end\n"},
                   });
    check_markings(FileKind::grammar, dangling, "ll1", "i i a e a",
                   {
                       {"S,0 S,0 S,1 O,1 O,0 S,1",
                        "1:13 wrong: the parser does not apply O → ε here\n"
                        "  the word has several trees, and the parser's table decides on another\n"},
                       {"0\nmatch\n0\nmatch\n1\nmatch\n1",
                        "7:1 wrong: step 7 has the wrong action\n"
                        "  O is on top and e is next, and M[O, e] has a conflict, where the first rule that "
                        "can begin with it is taken; that is not O → ε\n"},
                   });
}

TEST_CASE("grammar answers: LL(k) and RLL(1)") {
    check_markings(
        FileKind::grammar, contexts, "llk", std::nullopt,
        {
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\nA -> eps | {aa, ba}\nyes", "right"},
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\nA -> eps | {aa}",
             "4:12 wrong: b a is missing among the lookaheads of A → ε\n"
             "  those are First₂(ε) ⊙₂ Follow₂(A); the parse of b b a needs it\n"
             "  witness 'b b a'\n"},
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\nA -> eps | {aa, ba, $}",
             "4:21 wrong: $ is no lookahead of A → ε\n"
             "  those are First₂(ε) ⊙₂ Follow₂(A)\n"},
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\n",
             "0:0 wrong: the lookaheads of A → ε are missing\n"
             "  those are First₂(ε) ⊙₂ Follow₂(A)\n"},
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\nA -> eps | {aa, ba}\nLL(2): no",
             "5:1 wrong: the grammar is LL(2)\n"
             "  Follow₂ mixes the contexts of a nonterminal, and within each of them no lookahead selects "
             "two rules\n"},
            {"S -> aAaa : {aa, ab}\nS,1 = {bb}\nA->b | {ba,bb}\nA -> eps | {aa, ba}\n[S -> a • A a a] | A -> "
             "b | {b b}",
             "5:30 wrong: b b is no lookahead of A → b at [S → a • A a a]\n"
             "  those are First₂(b) ⊙₂ what follows there\n"},
            {"A -> c | {}",
             "1:1 syntax: expected one of the ways of a decision, and its lookaheads in braces\n"
             "  a line looks like X -> x Y | {x y, x $}\n"},
        });
    check_markings(FileKind::grammar, twofold, "llk", std::nullopt,
                   {
                       {"E,0 {int +}\nE,1 {int, int +}\nyes",
                        "3:1 wrong: the grammar is not LL(2)\n"
                        "  at [E → • E + E], int + selects both E → E + E and E → int\n"},
                   });
    check_markings(
        FileKind::grammar, sums, "llk", std::nullopt,
        {
            {"E',0 {+ int, + (}\nE',1 {$, ) $, ) +, ) )}\nT,0 {( int, ( (}\nT,1 {int $, int +, int )}\nno",
             "5:1 wrong: the grammar is LL(2)\n"
             "  no lookahead selects two rules of one nonterminal\n"},
        });
    check_markings(
        FileKind::ebnf, lists, "rll1", std::nullopt,
        {
            {"(v (',' v)*)? in L | take | {v}\nleave out | {]}\n(',' v)* in L | go on | {','}\nstop | "
             "{]}\nRLL(1): yes",
             "right"},
            {"(v (',' v)*)? in L | leave out | {}",
             "1:34 wrong: ] is missing among the lookaheads of the way \"leave out\" of (v (',' v)*)? in L\n"
             "  those are what this way can begin with, and what can follow since it can be empty; the parse "
             "of [ ] needs it\n"
             "  witness '[ ]'\n"},
            {"(v (',' v)*)? in L | leave out | {]}\ntake | {v, ]}",
             "2:12 wrong: ] is no lookahead of the way \"take\" of (v (',' v)*)? in L\n"
             "  those are what this way can begin with\n"},
        });
}

TEST_CASE("grammar answers: grammars") {
    check_markings(
        FileKind::grammar, sums, "", std::nullopt,
        {
            {"E -> E + E | ( E ) | int", "right"},
            {"T -> ( E ) | int\nE -> T + E | T", "right"},
            {"E -> T + T | T\nT -> ( E ) | int",
             "0:0 wrong: the answer does not derive int + int + int\n"
             "  the given grammar does, and the two must have the same words\n"
             "  witness 'int + int + int'\n"},
            {"E -> E + E | ( E ) | ( ) | int",
             "0:0 wrong: the answer derives ( ), but must not\n"
             "  the given grammar does not, and the two must have the same words\n"
             "  witness '( )'\n"},
            {"E -> E",
             "0:0 wrong: the answer does not derive int\n"
             "  the given grammar does, and the two must have the same words\n"
             "  witness 'int'\n"},
            {"E -> int -> +",
             "1:10 syntax: this rule already has an arrow\n"
             "  start each rule on a line of its own; as a terminal, the arrow needs quotes: '->'\n"},
        });
    check_markings(FileKind::grammar, cyclic, "left-recursion", std::nullopt,
                   {
                       {"S -> b R | d a R\nR -> c a R | eps", "right"},
                       {"S -> A a | b\nA -> S c | B\nB -> d\n",
                        "1:6 wrong: S is left-recursive\n"
                        "  by S → A a and A → S c, it derives a form that begins with S\n"},
                       {"S -> N S c a | b | d a\nN -> eps",
                        "1:6 wrong: S is left-recursive\n"
                        "  by S → N S c a (where N derives ε), it derives a form that begins with S\n"},
                   });
    check_markings(FileKind::grammar, prefixed, "factoring", std::nullopt,
                   {
                       {"S -> a X\nX -> b | c | d", "right"},
                       {"S -> A b | a c | a d\nA -> a\n",
                        "1:18 wrong: two rules of S still begin alike\n"
                        "  S → a c and S → a d both begin with a\n"},
                       {"S -> A b | a X\nA -> a\nX -> c | d",
                        "1:12 wrong: two rules of S still begin alike\n"
                        "  S → A b and S → a X both derive words that begin with a\n"},
                   });
    check_markings(FileKind::grammar, late, "lr-k-to-lr1", std::nullopt,
                   {
                       {"S -> A b X\nA -> A a | a\nX -> b | c", "right"},
                       {"S -> A b b | B b c\nA -> a A | a\nB -> a B | a\n",
                        "2:12 wrong: the grammar is not LR(1)\n"
                        "  at a • b, the items [A → a •] and [B → a •] have a reduce-reduce conflict\n"},
                   });
    check_markings(FileKind::ebnf, lists, "rewriting", std::nullopt,
                   {
                       {"L -> [ ] | [ v R ]\nR -> , v R | eps", "right"},
                       {"L -> [ v R ]\nR -> , v R | eps",
                        "0:0 wrong: the answer does not derive [ ]\n"
                        "  the given grammar does, and the two must have the same words\n"
                        "  witness '[ ]'\n"},
                   });
}

TEST_CASE("grammar answers: what is right only up to a length says so") {
    const std::shared_ptr<const Question> question = asked(study_of(FileKind::grammar, sums), "");
    const auto warnings = [&](const std::string& answer, const std::string& name) {
        Sources sources;
        sources.add(SourceFile(name, answer));
        const AnswerReport report = marked(*question, answer, name);
        CHECK(report.is_right());
        return diagnostic_lines(report.diagnostics, sources);
    };
    CHECK(warnings(sums, "same.grammar").empty());
    CHECK(warnings("T -> '(' E ')' | int\nE -> T ('+' T)*\n", "other.ebnf") ==
          R"x(1:1 start-symbol: 'E' is taken as the start symbol
  its rules should come first
1:1 bounded-comparison: the words are the same up to length 15, and longer ones were only sampled
  whether two grammars have the same language is undecidable
)x");
}

TEST_CASE("grammar answers: a mistake in a long word is found where the listing has ended") {
    CHECK(marked(
              *asked(study_of(FileKind::grammar, "S -> X S | eps\nX -> a | b | c | d | e | f | g | h\n"), ""),
              "S -> X S | eps | a a a a a a a z\nX -> a | b | c | d | e | f | g | h\n")
              .marking.mistake.value_or(Mistake())
              .witness == "a a a a a a a z");
}

TEST_CASE("grammar answers: the look of an answer tells its topic") {
    const Study study = study_of(FileKind::grammar, sums);
    for (const std::string topic : {"first", "follow", "components", "ll1", "llk"})
        CHECK(guessed(sums, printed(study, topic)) == "'" + topic + "' right");
    CHECK(guessed(twofold, printed(study_of(FileKind::grammar, twofold), "ambiguity")) ==
          "'ambiguity' right");
    CHECK(guessed(sums, printed(study, "rightmost", "int"), "int").ends_with("right"));
    CHECK(guessed(sums, printed(study, "ll1", "int", {}, true), "int") == "'ll1' right");
    CHECK(guessed(sums, "E => T E' => T => int", "int") == "'rightmost' right");
    CHECK(guessed(sums, "E => T E' => T => ( E )", "int") == "'rightmost' wrong");
    CHECK(guessed(sums, "First(E) = First(T) = ( int\nFirst(E') = + eps\nFollow(E) = $") == "'follow' wrong");
    CHECK(guessed(sums, "M[E, int] = 0") == "'ll1' wrong");
    CHECK(guessed(sums, "E -> E + E | ( E ) | int") == "'' right");
    CHECK(guessed(sums, "E : 'int' ;", std::nullopt, "answer.y") == "'' wrong");
    CHECK(guessed("L -> 2 L | 2\n", "L -> L 2 | 2") == "'' right");
    CHECK(guessed("A -> C c\nC -> a\n", "A -> C c\nC -> a\nmatch a\nmatch c\nacc", "a c") == "'ll1' right");
    CHECK(guessed(wasteful, "useless: A, B, D") == "'useless' right");
    CHECK(guessed(sums, "hello") == "cannot tell what 'answer' answers");
}

TEST_CASE("grammar answers: a blank says why") {
    CHECK(entry_marks(sums, "follow", std::nullopt, "First₁(E)", {"( int", "(", "( int )", "x"}) +
              entry_marks(sums, "follow", std::nullopt, "Follow₁(E)", {"$ )"}) +
              entry_marks(sums, "follow", std::nullopt, "Follow₁(T)", {"+ ) $", "+"}) +
              entry_marks(wasteful, "useless", std::nullopt, "productive(B)", {"no", "yes", "?"}) +
              entry_marks(sums, "ll1", std::nullopt, "M[E', )]", {"eps", "", "0 1"}) +
              entry_marks(sums, "ll1", std::nullopt, "M[E', (]", {""}) +
              entry_marks(sums, "ll1", std::nullopt, "M[T, (]", {"0", ""}) +
              entry_marks(sums, "ll1", std::nullopt, "M[T, +]", {"-"}) +
              entry_marks(sums, "derivation", "int", "Step 2", {"1", "T -> ( E )", "E' -> eps"}) +
              entry_marks(sums, "derivation", "int", "Step 3", {"1"}) +
              entry_marks(sums, "ll1", "int", "Step 1", {"T->int", "0", "match"}) +
              entry_marks(contexts, "llk", std::nullopt, "A → ε", {"aa, ba", "aa", "bb"}) ==
          R"x(Because that is how the words of E → T E' begin.
Not yet: something is missing, since E → T E' begins with T, which brings the terminals of First₁(T).
Not yet: ) is not in First₁(E), since no right side of E derives a word that begins with it.
This cannot be read: 'x' is no terminal of the grammar; its terminals are $, int, +, ( and ).
Because the input ends behind E, and the rest comes from T → ( E ).
Because just that can come behind T in E → T E' and E' → + T E'.
Not yet: something is missing, since E → T E' ends with T when E' derives ε, which brings all of Follow₁(E).
Because each rule of B has a nonterminal that derives no word.
Not yet: each rule of B has a nonterminal that derives no word.
Type yes or no.
Because ) is in Follow₁(E'), and the right side is ε.
Not yet: a rule is missing; ) is in Follow₁(E'), so each right side that derives ε belongs here.
Not yet: E' → + T E' does not belong here, since ) is not in First₁(+ T E'), and Follow₁(E') counts only if the right side derives ε.
Because no rule of E' can begin with (, which is not in Follow₁(E') either.
Because ( is in First₁(( E )).
Not yet: a rule is missing whose right side can begin with (.
Because no rule of T can begin with +, and none derives ε.
Because it gives int E', which still derives the word.
Not yet: it gives ( E ) E', but the word does not begin with (.
Not yet: the leftmost nonterminal is T, and not E'.
Because it gives int, which is the word.
Because T is on top and int is next, so M[T, int] gives the rule.
Not yet: T is on top and int is next, so M[T, int] gives the rule; that is not T → ( E ).
Not yet: T is on top and int is next, so M[T, int] gives the rule.
Because that is First₂(ε) ⊙₂ Follow₂(A).
Not yet: something is missing of First₂(ε) ⊙₂ Follow₂(A).
Not yet: b b is not in First₂(ε) ⊙₂ Follow₂(A).
)x");
}

TEST_CASE("grammar answers: questions that cannot be asked") {
    const auto refusal = [](const std::string& text, std::string_view topic,
                            const std::optional<std::string>& word, const Options& options = {}) {
        const Asked question = question_of(study_of(FileKind::grammar, text), topic, word, options);
        return fmt::format("{}; {}", question.error(), question.problem().hint);
    };
    CHECK(
        refusal("S -> a S | b\n", "ambiguity", std::nullopt) ==
        "no word up to length 31 has two trees; the question is for a grammar that is known to be ambiguous");
    CHECK(refusal("S -> a S\n", "factoring", std::nullopt) ==
          "the language is empty; give the start symbol a rule that derives a word");
    CHECK(refusal(sums, "ll1", "int", {.recovers = true}) ==
          "an LL(1) parse with recovery cannot be marked; without --recover, the parse ends at its first "
          "error");
    std::string word = "int";
    for (std::size_t count = 0; count < max_blanks; ++count) word += "+int";
    for (const char* topic : {"derivation", "ll1"})
        CHECK(asked(study_of(FileKind::grammar, sums), topic, word)->worksheets().error() ==
              "the worksheet stopped at its limit of 1,000 blanks");
}

TEST_CASE("grammar answers: what the lab prints is right, for odd grammars and rejected words too") {
    std::vector<std::string> texts{signs, "S -> 0 S 1 | 2 | eps\n",
                                   "S -> for x . | M\nM -> error ; | no | -\n",
                                   "S -> a R\nR -> '||' a R | '|=' | eps\n"};
    for (int seed = 0; seed < rounds(12); ++seed) texts.push_back(grammar_file_text(random_grammar(seed)));
    for (const std::string& text : texts) {
        INFO(text);
        const Study study = study_of(FileKind::grammar, text);
        for (const char* topic :
             {"useless", "first", "follow", "components", "ll1", "llk", "left-recursion", "factoring"})
            check_printed(study, topic, std::nullopt);
        for (const char* word :
             {"", "a", "a b", "b a c", "{ , = | }", "0 2 1", "for x .", "error ;", "no", "a || a |="}) {
            for (const char* topic : {"derivation", "rightmost", "ll1"}) check_printed(study, topic, word);
        }
    }
    const Study regular =
        study_of(FileKind::ebnf, "S -> (a | b c)* ('|' S)? '{' a* b a* '}' | c+ | '(' S ')'\n");
    for (const char* topic : {"rewriting", "rll1", "follow", "ll1"})
        check_printed(regular, topic, std::nullopt);
    for (const char* topic : {"rightmost", "ll1"}) check_printed(regular, topic, "b c | c { a b }");
}

TEST_CASE("grammar answers: a task names its word") {
    const Study study = study_of(FileKind::grammar, sums);
    for (const char* topic : {"derivation", "rightmost", "ll1"})
        CHECK(asked(study, topic, "int + int")->task().find("the word 'int + int'") != std::string::npos);
}

TEST_CASE("grammar answers: an LL(1) table may be laid out with spaces") {
    const std::string grammar = "S -> a S b | eps\n";
    CHECK(guessed(grammar, "   a           b         $\nS  S -> a S b  S → ε     1\n") == "'ll1' right");
    CHECK(guessed(sums, "M   +  (  )  int  $\nE      0      0\nE'  0     1       1\nT      0      1\n") ==
          "'ll1' right");
    CHECK(guessed(sums, "M   +  (  )  int  $\nE   0         0\nE'  0     1       1\nT      0      1\n") ==
          "'ll1' wrong");
}

TEST_CASE("grammar answers: a sentence with a reason claims a class, and a copied task does not") {
    const Study study = study_of(FileKind::grammar, dangling);
    const std::shared_ptr<const Question> question = asked(study, "ll1");
    CHECK(marking_of(*question, question->task() + "\n" + question->solution()) == "right");
    CHECK_FALSE(marked(*question, question->solution() + "The grammar is LL(1), as there is no conflict.")
                    .is_right());
}

TEST_CASE("grammar answers: the first rounds of a recursion are not the recursion") {
    const std::string terms = "T -> a | b | c | d | e | ( E )\n";
    const std::string unrolled = "E -> T | T + T | T + T + T | T + T + T + T | T + T + T + T + T\n" + terms;
    for (const char* recursion : {"E -> E + T | T\n", "E -> T R\nR -> + E | eps\n"}) {
        const Study study = study_of(FileKind::grammar, recursion + terms);
        const std::shared_ptr<const Question> question = asked(study, "left-recursion");
        const std::optional<Mistake> mistake = marked(*question, unrolled).marking.mistake;
        CHECK(mistake.value_or(Mistake()).witness.value_or("") == "a + a + a + a + a + a");
        CHECK(marked(*question, "```\nE -> T + E | T\n" + terms + "```\n").is_right());
    }
}

TEST_CASE("grammar answers: what is printed for a long word is cut, and right") {
    const std::string word = std::string(32, '(') + "int" + std::string(32, ')');
    for (const char* topic : {"derivation", "rightmost", "ll1"})
        check_printed(study_of(FileKind::grammar, sums), topic, word);
}

}  // namespace
}  // namespace grammar_answers
}  // namespace rcma::lab::test
