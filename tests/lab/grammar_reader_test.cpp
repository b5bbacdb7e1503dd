// Reading grammars: the lecture's notation, what students paste, and Yacc's.
#include "lab/grammar/reader.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {
namespace {

WrittenGrammar written_from(const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<WrittenGrammar> grammar = read_grammar(text, diagnostics);
    REQUIRE_MESSAGE(grammar.has_value(), (text + "\n" + diagnostics.take().front().message));
    return grammar.value_or(WrittenGrammar{});
}

// Gives "S: a·S·b / S: ", so that it shows where each symbol ends.
std::string rules_read(const std::string& text) {
    std::vector<std::string> rules;
    for (const WrittenGrammar::Rule& rule : written_from(text).rules) {
        rules.push_back(rule.left + ": " + joined(rule.right, "·"));
    }
    return joined(rules, " / ");
}

TEST_CASE("every arrow and every ε is read") {
    for (const std::string arrow : {"->", "→", "::=", ":", "⟶", "=>", "=", ":=", "−>", "-->"}) {
        CHECK(rules_read("S " + arrow + " a A\nA" + arrow + "b") == "S: a·A / A: b");
    }
    for (const std::string empty : {"ε", "ϵ", "eps", "epsilon", "%empty", "''", "\"\"", "", "/* empty */"}) {
        CHECK(rules_read("S -> " + empty + " | a S b | " + empty) == "S:  / S: a·S·b / S: ");
    }
    CHECK(rules_read("S -> eps\neps -> a") == "S: eps / eps: a");
}

TEST_CASE("primes are alike, and start no quote") {
    CHECK(rules_read("E -> E′ E’ E″ '+' E''\nE' -> a\nE′′ -> b") == "E: E'·E'·E''·+·E'' / E': a / E'': b");
}

TEST_CASE("signs are terminals, and quotes free the others") {
    CHECK(rules_read("S -> { a , b } ; | ( # : = * ) | < <= || %") ==
          "S: {·a·,·b·}·; / S: (·#·:·=·*·) / S: <·<=·||·%");
    CHECK(rules_read(R"(S -> '|' "->" 'S' '$' 'ε' 'eps' "'" '\'' '\\' ‘+’ “if”)") ==
          R"(S: |·->·'S'·'$'·'ε'·eps·'·'·\·+·if)");
    CHECK(rules_read("S\u00A0->\ta − b ∗ c") == "S: a·-·b·*·c");
}

TEST_CASE("BNF has names in angle brackets") {
    CHECK(rules_read("<e> ::= <e>+<a term> | <e> < <e>\n<a term> ::= x") ==
          "<e>: <e>·+·<a term> / <e>: <e>·<·<e> / <a term>: x");
}

TEST_CASE("rules go on over lines, or share one") {
    CHECK(rules_read("S -> a\n   b\n| c |\n  id = d // why\nS\n -> e\n -> f g\n -> h") ==
          "S: a·b / S: c / S: id·=·d / S: e / S: f·g / S: h");
    CHECK(rules_read("S → A B; A → a, B → b ;") == "S: A·B / A: a / B: b·;");
    CHECK(rules_read("(1) S -> a A\n2. A -> b") == "S: a·A / A: b");
}

TEST_CASE("the lecture's grammars are read as they are printed") {
    CHECK(rules_read("E → E+T⁰|T¹; T → T*F⁰|F¹; F → (E)⁰|name¹|int²") ==
          "E: E·+·T / E: T / T: T·*·F / T: F / F: (·E·) / F: name / F: int");
    CHECK(rules_read("E → TE′; E′ → +TE′|-TE′|ε; T → (E)|num") ==
          "E: T·E' / E': +·T·E' / E': -·T·E' / E':  / T: (·E·) / T: num");
    CHECK(rules_read("S → if(E) S else S | E;\nE → id") == "S: if·(·E·)·S·else·S / S: E·; / E: id");
    CHECK(rules_read("S → cAd; A → ab|a") == "S: c·A·d / A: a·b / A: a");
    CHECK(rules_read("S → iEtSS′|a; S′ → eS|ε; E → id") == "S: i·E·t·S·S' / S: a / S': e·S / S':  / E: id");
    CHECK(rules_read("S→Abb|0S1|01|SS+|(); A→b") ==
          "S: A·b·b / S: 0·S·1 / S: 0·1 / S: S·S·+ / S: (·) / A: b");
}

TEST_CASE("names stay whole beside nonterminals of one letter") {
    CHECK(rules_read("S -> id num IDENTIFIER else Int ELSE else-if #include E_1 ++ :=\nE -> a\nI -> b") ==
          "S: id·num·IDENTIFIER·else·Int·ELSE·else-if·#include·E_1·++·:= / E: a / I: b");
    CHECK(rules_read("%token aSb\nS -> aSb 'aS' (e-list)\ne-list -> x") ==
          "S: aSb·aS·(·e-list·) / e-list: x");
}

TEST_CASE("declarations give precedences and the start symbol") {
    const WrittenGrammar grammar = written_from(
        "%left + '-'\n%right ^\n%nonassoc <\n%precedence NEG\n%start E\nA -> a\nE -> - E %prec NEG | A");
    CHECK(grammar.start == "E");
    REQUIRE(grammar.levels.size() == 4);
    CHECK(joined(grammar.levels[0].terminals, " ") == "+ -");
    CHECK(grammar.levels[1].associativity == Associativity::right);
    CHECK(grammar.levels[2].associativity == Associativity::none);
    CHECK(grammar.levels[3].associativity == Associativity::undeclared);
    CHECK(grammar.rules[1].precedence_of == "NEG");
    CHECK(joined(grammar.rules[1].right, " ") == "- E");
}

TEST_CASE("a rule knows the place of its right side") {
    const WrittenGrammar grammar = written_from("S -> a S b |");
    CHECK(grammar.rules[0].span == Span{main_file, 5, 10});
    CHECK(grammar.rules[1].span == Span{main_file, 11, 12});
}

TEST_CASE("the rules section of a Yacc file is read as it is") {
    CHECK(rules_read(
              "list\n  : /* empty */\n  | list e '\\n' { f(\"}\", '}'); /* } */ { } }\n  ;\ne : NUM ;") ==
          "list:  / list: list·e·\\n / e: NUM");
    CHECK(rules_read("e: e '+' e { $$ = $1 + $3; }\n | NUM") == "e: e·+·e / e: NUM");
    CHECK(rules_read("E : T E' ;\nE' : + T E' | ;\nT : id ;") == "E: T·E' / E': +·T·E' / E':  / T: id");
}

TEST_CASE("a whole Yacc file is read as Bison reads it") {
    const std::string text = R"(%{
#include <stdio.h>  /* %% */
%}
%union { int number; struct { char c; } pair; }
%define api.value.type {std::map<int, int>}
%code requires { int a = '}'; }
%token <std::vector<int>> NUM 258 "number"
       PLUS "+" a
%type <number> exp
%left "+" '-'
%start all
%%
exp[sum]: exp[left] "+" { mid(); } exp { $sum = $left; }
   | '-' exp %prec '-' { } | "number" | a 'a' | error ';'
all: %empty | exp {} {} ;
%%
int main() { return ' ; }
)";
    CHECK(
        rules_read(text) ==
        "$@1:  / exp: exp·PLUS·$@1·exp / exp: -·exp / exp: NUM / exp: a·'a' / exp: error·; / all:  / $@2:  / "
        "all: exp·$@2");
    CHECK(written_from(text).start == "all");
    CHECK(joined(written_from(text).levels[0].terminals, " ") == "PLUS -");
}

}  // namespace
}  // namespace rcma::lab::test
