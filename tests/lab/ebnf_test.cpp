// Regular right sides: how they are read and rewritten, RLL(1), and recursive descent.
#include <random>
#include <regex>

#include "lab/grammar/reader.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

using Lines = std::vector<std::string>;

constexpr const char* lecture_example = "S → E; E → T(+T)*; T → F(*F)*; F → (E) | name | int";

Study ebnf(const std::string& text) {
    return study_of(FileKind::ebnf, text);
}

std::string said_of(const std::string& text) {
    return diagnostics_of(FileKind::ebnf, text);
}

std::string as_read(const std::string& text) {
    return joined(lines_of(figure_of(*constructed(ebnf(text), "rewriting"), "source")), "; ");
}

std::string product_of(const Study& study, std::string_view topic) {
    return constructed(study, topic)->product().value_or(Product{}).text;
}

std::string ending_of(const Construction& construction) {
    return construction.remark(construction.last_step()).sentence;
}

TEST_CASE("the lecture's regular right sides are read as they are printed (002:1092, 003:1553)") {
    CHECK(as_read(lecture_example) == "S → E; E → T ('+' T)*; T → F ('*' F)*; F → '(' E ')' | name | int");
    CHECK(as_read("S → (b a)* b") == "S → (b a)* b");
    CHECK(as_read("E → T (+T | -T)*\nT → F (*F | /F)*\nF → num") ==
          "E → T ('+' T | '-' T)*; T → F ('*' F | '/' F)*; F → num");
}

TEST_CASE("Wirth's brackets are operators where there are no postfix ones") {
    CHECK(as_read("list = '[' [item {',' item}] ']' .\nitem = x | list .") ==
          "list → '[' (item (',' item)*)? ']'; item → x | list");
    CHECK(as_read("block -> { stmt* } | a [ b ]") == "block → '{' stmt* '}' | a '[' b ']'");
    CHECK(as_read("e : t ('+' t)* ;\nt : x++ ;") == "e → t ('+' t)*; t → x++");
    CHECK(as_read("S -> a (+=|*=|ε) ++") == "S → a ('+=' | '*=' | ε) '++'");
}

TEST_CASE("ISO's commas and remarks are passed over") {
    const std::string text =
        "(* Sums *)\nsum = term, {'+', term}; (* left first *)\nterm = 'x' | '(', sum, ',', sum, ')';";
    CHECK(as_read(text) == "sum → term ('+' term)*; term → x | '(' sum ',' sum ')'");
    CHECK(said_of(text).empty());
    CHECK(as_read("S -> (* a)* (b c)⁺ (d*)") == "S → ('*' a)* (b c)+ '(' d* ')'");
}

TEST_CASE("a useless rule gets one warning, and its parts none") {
    CHECK(said_of("S -> a\nU -> (a b)* c | (d | e)+") ==
          "2:6 unreachable: 'U' cannot be reached from the start symbol 'S'\n"
          "  use it in a rule, or name another start symbol with %start\n");
    CHECK(said_of("S -> a (b U)*\nU -> (a b)+ U") ==
          "2:6 unproductive: 'U' derives no word, so the rules that use it are left out\n"
          "  each of its rules has a nonterminal that never ends; is a rule without recursion missing?\n");
}

TEST_CASE("a sign that may be an operator or a terminal gets a warning") {
    CHECK(said_of("F -> ( E ) | x\nE -> F") ==
          "1:6 ambiguous: ( ) are read as terminals here\n"
          "  write '(' and ')' if that is meant; a group has a | inside, or *, + or ? right behind it\n");
    CHECK(said_of("E -> T + T\nT -> x") ==
          "1:8 ambiguous: this '+' is read as a terminal\n"
          "  put it in quotes if that is meant; an operator follows its operand with no space\n");
    CHECK(said_of("E -> T+T\nT -> x") ==
          "1:7 ambiguous: this '+' is read as an operator\n"
          "  write x+ y if that is meant, or x '+' y for a terminal\n");
    CHECK(said_of("S -> ( a b ) * c") ==
          "1:14 ambiguous: this '*' is read as an operator\n"
          "  write x* y if that is meant, or x '*' y for a terminal\n");
    CHECK(said_of("S -> a [ b ] { c }") ==
          "1:8 ambiguous: [ ] is read as an option\n"
          "  as terminals the brackets need quotes: '[' and ']'\n"
          "1:14 ambiguous: { } is read as a repetition\n"
          "  as terminals the brackets need quotes: '{' and '}'\n");
    CHECK(said_of("S -> { a* }") ==
          "1:6 ambiguous: { } are read as terminals here\n"
          "  write '{' and '}' if that is meant; a group has a | inside, or *, + or ? right behind it\n");
    CHECK(said_of("S -> a (+ a)* | '(' (a) ')' | b+ c? (a b)*c").empty());
}

TEST_CASE("a mistake in a right side has its place and a hint") {
    CHECK(said_of("S -> ( a") ==
          "1:6 syntax: this '(' has no ')' to match it\n"
          "  as a terminal it needs quotes: '('\n");
    CHECK(said_of("S -> a ]") ==
          "1:8 syntax: this ']' has no '[' to match it\n"
          "  as a terminal it needs quotes: ']'\n");
    CHECK(said_of("S -> ( a ]") ==
          "1:6 syntax: this '(' has no ')' to match it\n"
          "  as a terminal it needs quotes: '('\n");
    CHECK(said_of("S -> a* [ b | c ]") ==
          "1:9 ambiguous: it is not clear whether these brackets are terminals\n"
          "  put them in quotes if they are, and otherwise write ( … )?\n");
    CHECK(said_of("S -> a %prec b") ==
          "1:8 syntax: a rule in EBNF cannot have %prec\n"
          "  use a .grammar file, or give each level of precedence a nonterminal\n");
    CHECK(said_of("S -> a????????????????????????????????????????") ==
          "1:38 limit: the right side is nested more deeply than the limit of 32\n"
          "  give an inner part a nonterminal of its own\n");
    CHECK(said_of("S -> "
                  "((((((((((((((((((((((((((((((((((((((((a|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|"
                  "b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)|b)") ==
          "1:37 limit: the right side is nested more deeply than the limit of 32\n"
          "  give an inner part a nonterminal of its own\n");
}

TEST_CASE("the rewriting gives each part a nonterminal (002:1096)") {
    const Study study = ebnf(lecture_example);
    CHECK(study.first_topic().name == "rewriting");
    CHECK(product_of(study, "rewriting") == R"(S -> E
E -> ⟨T ('+' T)*⟩
T -> ⟨F ('*' F)*⟩
F -> ( E ) | name | int
⟨T ('+' T)*⟩ -> T ⟨('+' T)*⟩
⟨F ('*' F)*⟩ -> F ⟨('*' F)*⟩
⟨('+' T)*⟩ -> ε | ⟨'+' T⟩ ⟨('+' T)*⟩
⟨('*' F)*⟩ -> ε | ⟨'*' F⟩ ⟨('*' F)*⟩
⟨'+' T⟩ -> + T
⟨'*' F⟩ -> * F
)");
    CHECK(diagnostics_of(FileKind::grammar, product_of(study, "rewriting")).empty());
    CHECK(product_of(ebnf("S -> a+ | a* | (a | ε)?"), "rewriting") == R"(S -> ⟨a+⟩ | ⟨a*⟩ | ⟨(a | ε)?⟩
⟨a+⟩ -> a ⟨a*⟩
⟨a*⟩ -> ε | a ⟨a*⟩
⟨(a | ε)?⟩ -> ε | ⟨a | ε⟩
⟨a | ε⟩ -> a | ε
)");
}

TEST_CASE("a repetition takes the place of left recursion (000:184-188, 003:3911-3917)") {
    const auto words_of = [](const Study& study) {
        return lines_of(figure_of(*constructed(study, "words"), "words"));
    };
    for (const auto& [recursive, repeating] :
         {std::pair("A -> a | A b | A c", "A -> a (b | c)*"), std::pair("A -> a | Ax", "A -> a (x)*")}) {
        const Study plain = study_of(FileKind::grammar, recursive);
        CHECK(verdict_of(plain, "ll1") == "no: A is left-recursive");
        CHECK(verdict_of(ebnf(repeating), "rll1") == "yes");
        CHECK(words_of(ebnf(repeating)) == words_of(plain));
    }
}

TEST_CASE("RLL(1) speaks of the source") {
    CHECK(verdict_of(ebnf(lecture_example), "rll1") == "yes");
    CHECK(verdict_of(ebnf("E -> E ('+' x)? | x"), "rll1") == "no: E is left-recursive");
    const Study dangling = ebnf("S -> if S (else S)? | x");
    CHECK(verdict_of(dangling, "rll1") == "no: (else S)? in S is open on else");
    CHECK(constructed(dangling, "rll1")->remark(2).sentence ==
          "Conflict at (else S)? in S: else can both start it and follow it. A shortest input to it is if if "
          "x • else.");
    CHECK(lines_of(figure_of(*constructed(dangling, "rll1"), "decisions")) ==
          Lines{"S | if S (else S)? | {if}", " | x | {x}", "(else S)? in S | leave out | {$, else}",
                " | take | {else}"});
    // Of two equal parts, only the second has a conflict.
    CHECK(verdict_of(ebnf("S -> a* b A\nA -> a* a"), "rll1") == "no: a* in A is open on a");
}

TEST_CASE("an assignment needs two terminals of lookahead (003:3933)") {
    const Study study = ebnf("E -> id ':=' E | T ('+' T)*\nT -> F ('*' F)*\nF -> num | id | '(' E ')'");
    CHECK(verdict_of(study, "rll1") == "no: E is open on id");
    CHECK(verdict_of(study, "llk") == "yes, strong LL(2)");
}

TEST_CASE("the parser follows the lecture's templates (002:1127-1174, 003:1438-1546)") {
    const Study study = ebnf("S -> a A* (b | c | ε) A+ b? | ε\nA -> d");
    CHECK(joined(lines_of(figure_of(*constructed(study, "descent"), "code")), "\n") == R"(void parse(void) {
    next = scan();
    expect(T_a, EPSILON, 0);
    parse_S();
    expect(END, 0);
}
void parse_S(void) {
    switch (next) {
    case T_a:
        consume(T_a);
        // Conflict: on d the loop goes on if it can.
        while (next_in(T_d, 0)) {
            parse_A();
        }
        expect(T_b, T_c, EPSILON, 0);
        switch (next) {
        case T_b:
            consume(T_b);
            break;
        case T_c:
            consume(T_c);
            break;
        default:
            ;  // ε
            break;
        }
        expect(T_d, 0);
        do {
            parse_A();
        } while (next_in(T_d, 0));
        if (next_in(T_b, 0)) {
            consume(T_b);
        }
        break;
    default:
        ;  // ε
        break;
    }
}
void parse_A(void) {
    consume(T_d);
})");
    CHECK(verdict_of(study, "descent") == "2 functions; on d the loop goes on if it can");
    CHECK(ending_of(*run_of(study, "descent", "a d")) ==
          "Unexpected end of input at line 1, column 4: expected d, b or c. The parser has conflicts, so the "
          "grammar "
          "may still derive the word.");
}

TEST_CASE("what a template has asked for stands there until it is written") {
    const auto construction = constructed(ebnf("S -> a b*"), "descent");
    Lines lines = lines_of(figure_of(*construction, "code", 2));
    std::erase(lines, "");
    CHECK(Lines(lines.begin() + 6, lines.end()) ==
          Lines{"void parse_S(void) {", "    generate(a)", "    generate(b*)", "}"});
}

TEST_CASE("a descent names all that could have come (003:3859), and carries its word") {
    const Study study = ebnf(lecture_example);
    const auto run = run_of(study, "descent", "int int");
    CHECK(ending_of(*run) == "Unexpected int at line 1, column 5: expected $, + or *.");
    CHECK(run->product().value_or(Product{}).input == "int int\n");
    CHECK(text_of(run->strips(6).front().cells) == "parseSETF");
    CHECK(constructed(study, "descent")->product().value_or(Product{}).input == "( name )\n");
}

TEST_CASE("a descent refuses left recursion (003:3899), and a parser that is too large") {
    const Study study = study_of(FileKind::grammar, "E -> T | E + T\nT -> F | T * F\nF -> num | ( E )");
    CHECK(verdict_of(study, "descent") == "no: E and T are left-recursive");
    const Built built = study.topic_named("descent")->construct({});
    CHECK(built.error() == "E and T are left-recursive, so the descent would never end");
    CHECK(built.problem().hint ==
          "remove the left recursion: A -> A x | y becomes A -> y A' with A' -> x A' | ε, or in EBNF A -> y "
          "x*");
    std::string text = "A -> t0";
    for (int number = 1; number < 300; ++number) text += " | t" + std::to_string(number);
    text += " |";
    for (int count = 0; count < 400; ++count) text += " x A";
    CHECK(verdict_of(study_of(FileKind::grammar, text), "descent") ==
          "generating the parser stopped at its limit of 100,000 lines and labels");
}

TEST_CASE("odd right sides step soundly") {
    for (const std::string text : {"S -> (a?)* (ε)+ ε? (b | b)*", "S -> a U* (U | b) U? | U+\nU -> U c",
                                   "S -> S", "S -> ε", "S -> '⟩'* '⟨'+ a"}) {
        INFO(text);
        check_every_topic(ebnf(text + "\n%try a b\n%try\n%try a ?"));
    }
}

// The same text is a right side for us, and with its spaces left out an expression for the library.
std::string random_right_side(std::mt19937& random, int depth) {
    const auto operand = [&] { return random_right_side(random, depth - 1); };
    const std::size_t kind = depth == 0 ? 0 : random() % 6;
    if (kind == 0) return {"abc"[random() % 3]};
    const std::string first = operand();
    if (kind <= 2) return first + " " + operand();
    if (kind == 3) return "(" + first + " | " + operand() + ")";
    return "(" + first + ")" + "*+?"[random() % 3];
}

TEST_CASE("the rewriting keeps the words, and the descent of an RLL(1) grammar accepts just those") {
    int deterministic = 0;
    for (int seed = 0; seed < rounds(60); ++seed) {
        std::mt19937 random(seed);
        std::string right = random_right_side(random, 3);
        INFO(right);
        const Study study = ebnf("S -> " + right);
        Diagnostics diagnostics;
        const WrittenGrammar plain =
            read_grammar(product_of(study, "rewriting"), diagnostics).value_or(WrittenGrammar{});
        const std::set<std::string> derived = derived_words(plain, 4);
        const bool is_rll1 = verdict_of(study, "rll1") == "yes";
        CHECK(is_rll1 == (verdict_of(study, "ll1") == "yes"));
        deterministic += is_rll1 ? 1 : 0;
        std::erase(right, ' ');
        const std::regex expression(right);
        for (const std::string& word : all_words(plain, 4)) {
            INFO(word);
            std::string letters = word;
            std::erase(letters, ' ');
            CHECK(derived.contains(word) == std::regex_match(letters, expression));
            const bool is_accepted = run_of(study, "descent", word)->accepted() == true;
            if (is_rll1 || is_accepted) CHECK(is_accepted == derived.contains(word));
        }
    }
    CHECK(deterministic > rounds(60) / 5);
}

}  // namespace
}  // namespace rcma::lab::test
