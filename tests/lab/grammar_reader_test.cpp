// Reading grammars: the lecture's notation, what students paste, and Yacc's.
#include <fmt/core.h>

#include <random>

#include "lab/grammar/notation.hpp"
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
        CHECK(rules_read(fmt::format("S {0} a A\nA{0}b", arrow)) == "S: a·A / A: b");
    }
    for (const std::string empty : {"ε", "ϵ", "eps", "epsilon", "EPSILON", "\\varepsilon", "Ɛ", "%empty",
                                    "''", "\"\"", "", "/* empty */"}) {
        CHECK(rules_read(fmt::format("S -> {0} | a S b | {0}", empty)) == "S:  / S: a·S·b / S: ");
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

std::string messages_of(const std::string& text) {
    return diagnostics_of(FileKind::grammar, text);
}

TEST_CASE("a word without spaces is never taken for one terminal in silence") {
    CHECK(messages_of("E->E+T|id\nT -> id") ==
          "1:4 ambiguous: 'E+T' has no spaces, and is read as 3 symbols\n"
          "  write E + T if that is meant, or put it in quotes if it is one terminal\n");
    CHECK(messages_of("S -> aSb | ε") ==
          "1:6 ambiguous: 'aSb' has no spaces, and is read as 3 symbols\n"
          "  write a S b if that is meant, or put it in quotes if it is one terminal\n");
    CHECK(messages_of("T -> (E)\nE -> id") ==
          "1:6 ambiguous: '(E)' has no spaces, and is read as 3 symbols\n"
          "  write ( E ) if that is meant, or put it in quotes if it is one terminal\n");
    CHECK(messages_of("S -> Stmt | x") ==
          "1:6 ambiguous: 'Stmt' is read as one terminal\n"
          "  put it in quotes if that is meant, or write S t m t\n");
    CHECK(messages_of("S -> a S b | ab") ==
          "1:14 ambiguous: 'ab' is read as one terminal\n"
          "  put it in quotes if that is meant, or write a b\n");
    CHECK(messages_of("S -> AB\nA -> a A | ε | S") ==
          "1:6 ambiguous: 'AB' is read as one terminal\n"
          "  put it in quotes if that is meant, or write A B\n"
          "2:6 unreachable: 'A' cannot be reached from the start symbol 'S'\n"
          "  use it in a rule, or name another start symbol with %start\n");
    CHECK(messages_of("S -> id num else IDENTIFIER E I\nE -> Int\nI -> INT").empty());
}

TEST_CASE("a file with spaces and names has its names left alone") {
    for (const std::string text : {
             "S -> A1 T1 | T2\nA1 -> T3 | T\nT -> x",
             "E -> T EQ T | T LT T | T\nT -> ID",
             "S -> Id := E\nE -> E Eq T | T\nT -> Int | Str | Tag",
             "S -> A B | AB\nA -> a\nB -> b\nAB -> ab | c",
             "E -> n | a | b | s | i | sin E | abs E | id",
             "n123 -> t123 n124\nn124 -> t124 | t7",
             "Top -> toS S\nS -> x",
             "digits -> digit digits | ε",
             "S -> array [ num .. num ] | ( | ) | a - b",
         }) {
        CHECK_MESSAGE(messages_of(text).empty(), text);
    }
    CHECK(rules_read("S -> A B | id\nA -> Aa | ε\nB -> bB | B0 | 0") ==
          "S: A·B / S: id / A: A·a / A:  / B: b·B / B: B·0 / B: 0");
    CHECK(rules_read("S -> aS | plus S | id") == "S: a·S / S: plus·S / S: id");
    CHECK(rules_read("Start -> S S\nS -> aSb | ab | cd") == "Start: S·S / S: a·S·b / S: a·b / S: c·d");
    CHECK(rules_read("X_1 -> bX_1 | MAX_1") == "X_1: b·X_1 / X_1: MAX_1");
    CHECK(rules_read("%token A\n%%\nS : A | aSb ;") == "S: A / S: aSb");
}

TEST_CASE("labels, remarks and commas are passed over") {
    CHECK(rules_read("0: S -> a A\nr1: A -> b (* the end *)\n• A -> c\n- A -> d") ==
          "S: a·A / A: b / A: c / A: d");
    const WrittenGrammar grammar = written_from("%left +, -,*\n%left '/', '%'\n%left ,\nS -> a");
    CHECK(joined(grammar.levels[0].terminals, " ") == "+ - *");
    CHECK(joined(grammar.levels[1].terminals, " ") == "/ %");
    CHECK(joined(grammar.levels[2].terminals, " ") == ",");
}

TEST_CASE("another notation is not misread in silence") {
    const std::string no_ranges =
        " is read as a terminal\n  a grammar has no ranges; write each alternative out, or let one terminal "
        "such as digit stand for all\n";
    CHECK(messages_of("D -> 0 | 1 | ... | 9") == "1:14 doubtful-terminal: '...'" + no_ranges);
    CHECK(messages_of("D -> 'a'..'z'") == "1:9 doubtful-terminal: '..'" + no_ranges);
    CHECK(messages_of("D -> [0-9]").ends_with("1:8 doubtful-terminal: '-'" + no_ranges));
    CHECK(messages_of("S -> ( a | b ) c") ==
          "1:6 ambiguous: these brackets are terminals, so the | between them parts the whole rule\n"
          "  put them in quotes if that is meant; for groups, end the file's name in .ebnf\n");
    CHECK(messages_of("S -> a* b") ==
          "1:6 ambiguous: 'a*' has no spaces, and is read as 2 symbols\n"
          "  write a * if that is meant, or end the file's name in .ebnf if the sign is an operator\n");
    CHECK(messages_of("Start: S\nS -> a") ==
          "1:1 ambiguous: this line is read as a rule for 'Start'\n"
          "  write -> if that is meant; a comment starts with //, and %start names the start symbol\n");
    CHECK(messages_of("type:\n  int\n  char\n  void") ==
          "3:3 no-arrow: this line goes on with the alternative above it\n"
          "  if that is meant, indent it further; another alternative starts with |\n");
    CHECK(messages_of("S -> a | empty").starts_with("1:10 doubtful-terminal: 'empty' is read as a terminal"));
    CHECK(messages_of("S -> a -- the end").starts_with("1:8 doubtful-terminal: '--' is read as a terminal"));
}

TEST_CASE("a written $ is dropped behind the start symbol, and refused elsewhere") {
    CHECK(messages_of("S' -> S $\nS -> a") ==
          "1:9 end-marker: this '$' is left out\n"
          "  the end of the input follows the start symbol without being written\n");
    CHECK(messages_of("S -> a $ b") ==
          "1:8 end-marker: '$' is the end of the input, and cannot stand here\n"
          "  as a terminal it needs quotes: '$'\n");
    CHECK(messages_of("S -> a '$' b").empty());
}

TEST_CASE("a mistake in a rule has its place and a hint") {
    CHECK(messages_of("") ==
          "1:1 no-rules: the grammar has no rules\n"
          "  a rule looks like this: S -> a S b | ε\n");
    CHECK(messages_of("a b c") ==
          "1:1 syntax: expected a nonterminal and an arrow\n"
          "  a rule looks like this: S -> a S b | ε\n");
    CHECK(messages_of("S -> a\nA b -> c") ==
          "2:1 syntax: a left side must be one nonterminal\n"
          "  the grammar has to be context-free; as a terminal, the arrow needs quotes: '->'\n");
    CHECK(messages_of("S -> a A -> b") ==
          "1:10 syntax: this rule already has an arrow\n"
          "  start each rule on a line of its own; as a terminal, the arrow needs quotes: '->'\n");
    CHECK(messages_of("'S' -> a") ==
          "1:1 syntax: 'S' cannot have rules\n"
          "  a left side is a name without quotes\n");
    CHECK(messages_of("S -> 'a") ==
          "1:6 syntax: this quote is not closed\n"
          "  a prime follows its name with no space; a quote as a terminal is \"'\", and a backslash is "
          "'\\\\'\n");
    CHECK(messages_of("S -> a² b") ==
          "1:7 syntax: a superscript stands inside this right side\n"
          "  only a rule's number is passed over, at its end; write a power out, as in a a\n");
    CHECK(messages_of("S -> a \001") ==
          "1:8 syntax: unexpected control character U+0001\n"
          "  it may have come with pasted text; delete it\n");
    CHECK(messages_of("S -> a\nb c") ==
          "2:1 no-arrow: this line has no arrow, so the rule for 'S' goes on here\n"
          "  if that is meant, indent the line; another alternative starts with |\n");
}

TEST_CASE("a terminal that was hardly meant gets a warning") {
    CHECK(messages_of("S -> a | λ") ==
          "1:10 doubtful-terminal: 'λ' is read as a terminal\n"
          "  the empty word is ε, eps, or nothing at all\n");
    CHECK(messages_of("S -> a # the base case") ==
          "1:8 doubtful-terminal: '#' is read as a terminal\n"
          "  a comment behind a rule starts with //\n");
    CHECK(messages_of("S -> a B") ==
          "1:8 doubtful-terminal: 'B' has no rule, so it is a terminal\n"
          "  give it a rule, or declare it with %token\n");
    CHECK(messages_of("<s> ::= <b>") ==
          "1:9 doubtful-terminal: '<b>' has no rule, so it is a terminal\n"
          "  give it a rule, or declare it with %token\n");
    CHECK(messages_of("S -> a A ;\nA -> b ;") ==
          "1:10 semicolon: this ';' is a terminal, and does not end the rule\n"
          "  put it in quotes if that is meant; otherwise leave it out\n");
    CHECK(messages_of("S : A ;\nA : b") ==
          "1:7 semicolon: this ';' is a terminal, and does not end the rule\n"
          "  put it in quotes if that is meant; otherwise leave it out\n");
}

TEST_CASE("a mistake in a declaration has its place and a hint") {
    CHECK(messages_of("%lefty +\nS -> a") ==
          "1:1 syntax: unknown declaration '%lefty'\n"
          "  there are %left, %right, %nonassoc, %precedence, %start, %token and %try\n");
    CHECK(messages_of("%start\nS -> a") ==
          "1:1 syntax: %start takes one nonterminal\n"
          "  without %start, the first rule's left side is the start symbol\n");
    CHECK(messages_of("%start Stat\nStart -> a") ==
          "1:8 undefined: the start symbol 'Stat' has no rule\n"
          "  did you mean 'Start'?\n");
    CHECK(messages_of("%start X\nS -> a") ==
          "1:8 undefined: the start symbol 'X' has no rule\n"
          "  %start names the left side of a rule\n");
    CHECK(messages_of("%left S\nS -> a") ==
          "1:7 precedence: 'S' is a nonterminal, and cannot have a precedence\n"
          "  a rule has the precedence of its last terminal, or of the one after %prec\n");
    CHECK(messages_of("%left + +\nS -> a") ==
          "1:9 precedence: '+' already has a precedence\n"
          "  for a second use, as of a unary minus, declare a new name and put it after %prec\n");
    CHECK(messages_of("S -> a %prec") ==
          "1:8 syntax: expected a terminal after %prec\n"
          "  the rule gets that terminal's precedence, as in E -> - E %prec NEG\n");
    CHECK(messages_of("S -> a %prec NEG") ==
          "1:14 precedence: 'NEG' has no precedence\n"
          "  declare it with %left, %right, %nonassoc or %precedence\n");
}

TEST_CASE("a mistake in Yacc's notation has its place and a hint") {
    CHECK(messages_of("%%\ns : a { f();") ==
          "2:7 syntax: this action is not closed\n"
          "  in Yacc's notation a brace starts C code; as a terminal it is '{'\n");
    CHECK(messages_of("%%\ns : a ; b ;") ==
          "2:9 syntax: expected a nonterminal and a colon\n"
          "  in Yacc's notation a ; ends the rule; as a terminal it is ';'\n");
    CHECK(messages_of("%%\ns : 'a' : b ;") ==
          "2:9 syntax: this colon follows no nonterminal\n"
          "  as a terminal it needs quotes: ':'\n");
    CHECK(messages_of("%{\nint a;") ==
          "1:1 syntax: this '%{' is not closed\n"
          "  end it with %}\n");
    CHECK(messages_of("%%\ns : a /* b") ==
          "2:7 syntax: this '/*' is not closed\n"
          "  end it with */\n");
    CHECK(messages_of("%token A\n%%\ns : A B ;") ==
          "3:7 doubtful-terminal: 'B' has no rule, so it is a terminal\n"
          "  give it a rule, or declare it with %token\n");
    CHECK(messages_of("s : t\nt : b ;") ==
          "2:7 semicolon: this ';' ends the rule, as in Yacc\n"
          "  as a terminal it needs quotes; otherwise end every rule with one\n");
}

TEST_CASE("a grammar's own text reads back as the same rules, with no warning") {
    const std::string text = R"(S -> 'S' '$' 'ε' 'eps' '|' '->' 'aS' 'a b' '\n' "'" '//' '%prec' ';' A'
A' -> <b c> | ε
<b c> -> 'X' ';')";
    const std::string written = grammar_file_text(written_from(text));
    CHECK(rules_read(written) == rules_read(text));
    CHECK(messages_of(written).empty());
}

TEST_CASE("any text gets a grammar or an error") {
    const std::vector<std::string> pieces = {
        "S",         "A", "a", "aS", " ",  " ",      " ",  "\n",     "\nS -> ",  "\nA : ",
        "->",        ":", "|", "||", ";",  "'",      "\"", "′",      "ε",        "$",
        "(",         ")", "[", "]",  "{",  "}",      "*",  "+",      "?",        "<",
        ">",         "⟨", "⟩", "/*", "*/", "\n%%\n", "%{", "%prec ", "\n%left ", "\n%start ",
        "\n%token ", "²", "−", "\\", "''", "-",      "."};
    for (int seed = 0; seed < rounds(1500); ++seed) {
        std::mt19937 random(seed);
        std::string text = seed % 2 == 0 ? "S -> " : "S : ";
        for (std::size_t count = random() % 12; count > 0; --count) text += pieces[random() % pieces.size()];
        INFO(text);
        for (const FileKind kind : {FileKind::grammar, FileKind::ebnf}) {
            const Study study(kind, SourceFile("test", text));
            for (const Diagnostic& each : study.diagnostics()) {
                CHECK((each.span.begin <= each.span.end && each.span.end <= text.size()));
                CHECK_FALSE(each.notes.empty());
            }
        }
    }
}

TEST_CASE("long rules and long words are read") {
    std::string spaced = "S ->";
    for (int count = 0; count < 100'000; ++count) spaced += " a";
    CHECK(written_from(spaced).rules[0].right.size() == 100'000);
    std::string glued = "S -> ";
    for (int count = 0; count < 10'000; ++count) glued += "aS+";
    CHECK(written_from(glued).rules[0].right.size() == 30'000);
}

}  // namespace
}  // namespace rcma::lab::test
