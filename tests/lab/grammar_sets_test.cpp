// A grammar's symbols: its warnings, useless symbols, First and Follow, and how words and files spell them.
#include <fmt/core.h>

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/lookahead_words.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/word.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;
using namespace rcma::lab::test;

namespace {

using Lines = std::vector<std::string>;
using NameSets = std::map<std::string, std::set<std::string>>;

const std::string g2 =
    "E -> T E'\nE' -> + T E' | - T E' | ε\nT -> F T'\nT' -> * F T' | / F T' | ε\nF -> ( E ) | num\n";

Lines table_of(const std::string& text, std::string_view topic, std::string_view figure = "sets") {
    return lines_of(figure_of(*constructed(study_of(FileKind::grammar, text), topic), figure));
}

Lines inner_sentences(const std::string& text, std::string_view topic) {
    const auto construction = constructed(study_of(FileKind::grammar, text), topic);
    Lines sentences;
    for (std::size_t step = 1; step < construction->last_step(); ++step)
        sentences.push_back(construction->remark(step).sentence);
    return sentences;
}

std::string warnings_of(const std::string& text) {
    return diagnostics_of(FileKind::grammar, text);
}

WrittenGrammar read_without_complaint(const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<WrittenGrammar> grammar = read_grammar(text, diagnostics);
    REQUIRE_MESSAGE(grammar.has_value(), text);
    CHECK_MESSAGE(diagnostics.take().empty(), text);
    return *grammar;
}

// Gives the terminals of the word, with a ? before each unknown piece.
std::string split(const std::string& rules, std::string_view text) {
    const Grammar grammar(read_without_complaint(rules));
    Lines names;
    for (const Word::Token& token : read_word(grammar, text).tokens)
        names.push_back(token.terminal == unknown_terminal ? "?" + token.text : grammar.name(token.terminal));
    return joined(names, " ");
}

// This goes by the definitions. A set of a nonterminal without words is empty, and so is each product with
// it.
class NaiveSets {
public:
    explicit NaiveSets(const WrittenGrammar& grammar) {
        for (const WrittenGrammar::Rule& rule : grammar.rules) first[rule.left] = follow[rule.left];
        follow[grammar.start] = {"$"};
        for (std::pair<NameSets, NameSets> before; before != std::pair(first, follow);) {
            before = {first, follow};
            for (const WrittenGrammar::Rule& rule : grammar.rules)
                first[rule.left].merge(first_of(rule.right, 0, {"ε"}));
            for (const WrittenGrammar::Rule& rule : grammar.rules) {
                if (first_of(rule.right, 0, {"ε"}).empty()) continue;
                for (std::size_t place = 0; place < rule.right.size(); ++place) {
                    if (follow.contains(rule.right[place]))
                        follow[rule.right[place]].merge(first_of(rule.right, place + 1, follow[rule.left]));
                }
            }
        }
    }

    NameSets first;
    NameSets follow;

private:
    std::set<std::string> first_of(const Lines& symbols, std::size_t place,
                                   const std::set<std::string>& behind) const {
        if (place == symbols.size()) return behind;
        std::set<std::string> product;
        for (const std::string& back : first_of(symbols, place + 1, behind)) {
            for (const std::string& front :
                 first.contains(symbols[place]) ? first.at(symbols[place]) : std::set{symbols[place]})
                product.insert(front == "ε" ? back : front);
        }
        return product;
    }
};

NameSets reported_sets(const Study& study, std::string_view topic) {
    Fact facts;
    study.topic_named(topic)->report({}, facts);
    NameSets sets;
    for (const Fact::Member& member : std::get<Fact::Record>(facts[topic].value())) {
        std::set<std::string>& set = sets[member.name];
        for (const Fact& name : std::get<Fact::List>(member.fact.value()))
            set.insert(std::get<std::string>(name.value()));
    }
    return sets;
}

// The sets are in the table's last column.
NameSets shown_sets(const Study& study, std::string_view topic) {
    const Figure figure = figure_of(*constructed(study, topic), "sets");
    NameSets sets;
    for (const Table::Row& row : std::get<Table>(figure.content).rows) {
        std::set<std::string>& set = sets[text_of(row.front())];
        for (const Phrase& phrase : row.back()) {
            if (!phrase.meaning.related.empty()) set.insert(phrase.text);
        }
    }
    return sets;
}

}  // namespace

TEST_CASE("First and Follow of the lecture's examples") {
    // 002:1028
    CHECK(table_of("S -> ε | a S b", "follow") == Lines{"S | {ε, a} | {$, b}"});
    // 002:971
    CHECK(table_of(g1, "follow") == Lines{"E | {name, int, (} | {$, +, )}",
                                          "T | {name, int, (} | {$, +, *, )}",
                                          "F | {name, int, (} | {$, +, *, )}"});
    // 003:998 and 000:202
    CHECK(table_of(g2, "follow") == Lines{"E | {num, (} | {$, )}", "E' | {ε, +, -} | {$, )}",
                                          "T | {num, (} | {$, +, -, )}", "T' | {ε, *, /} | {$, +, -, )}",
                                          "F | {num, (} | {$, +, -, *, /, )}"});
    // 003:1010
    CHECK(table_of("S -> S S + | S S * | a", "follow") == Lines{"S | {a} | {$, a, +, *}"});
}

TEST_CASE("Each addition to a set names the rule that causes it") {
    const std::string text = "S -> A B | S c\nA -> a | ε\nB -> b | A";
    CHECK(inner_sentences(text, "first") ==
          Lines{"First₁(A) gains ε, since A → ε is a rule: empty(A) holds.",
                "First₁(B) gains ε, since each symbol on the right of B → A derives ε: empty(B) holds.",
                "First₁(S) gains ε, since each symbol on the right of S → A B derives ε: empty(S) holds.",
                "First₁(S) gains {c}, since S → S c begins with c when S derives ε.",
                "First₁(A) gains {a}, since A → a begins with a.",
                "First₁(B) gains {b}, since B → b begins with b.",
                "First₁(B) gains {a} from First₁(A), since B → A begins with A.",
                "First₁(S) gains {a} from First₁(A), since S → A B begins with A.",
                "First₁(S) gains {b} from First₁(B), since S → A B begins with B when A derives ε."});
    CHECK(inner_sentences(text, "follow") ==
          Lines{"Follow₁(S) gains {$}, since S is the start symbol, and the input ends behind it.",
                "Follow₁(A) gains {a, b} from First₁(B), since B stands behind A in S → A B.",
                "Follow₁(A) gains {$} from Follow₁(S), since S → A B ends with A when B derives ε.",
                "Follow₁(B) gains {$} from Follow₁(S), since S → A B ends with B.",
                "Follow₁(S) gains {c}, since c stands right behind S in S → S c.",
                "Follow₁(A) gains {c} from Follow₁(S), since S → A B ends with A when B derives ε.",
                "Follow₁(B) gains {c} from Follow₁(S), since S → A B ends with B."});
}

TEST_CASE("A terminal that is a comma does not garble the sets") {
    const std::string text = "L -> x R\nR -> , x R | ε";
    CHECK(table_of(text, "follow") == Lines{"L | {x} | {$}", "R | {ε, ','} | {$}"});
    CHECK(reported_sets(study_of(FileKind::grammar, text), "first").at("R") ==
          std::set<std::string>{"ε", ","});
}

TEST_CASE("An unreachable symbol has its First, and nothing follows it") {
    CHECK(table_of("S -> a | b U\nU -> u U\nR -> r S x", "follow") ==
          Lines{"S | {a} | {$}", "U | ∅ | ∅", "R | {r} | ∅"});
}

TEST_CASE("Components are solved one after another") {
    // 002:975
    CHECK(table_of(g1, "components", "inequalities") ==
          Lines{"F_ε(E) ⊇ F_ε(E) ∪ F_ε(T)", "F_ε(T) ⊇ F_ε(T) ∪ F_ε(F)", "F_ε(F) ⊇ {name, int, (}"});
    // These are the constants that can be read at 002:988.
    const std::string text = "X0 -> a\nX1 -> b | X0 | X3\nX2 -> c | X1\nX3 -> c | X2 | X3";
    CHECK(table_of(text, "components", "components") == Lines{"X0 | {a}", "X1, X2, X3 | {a, b, c}"});
    CHECK(
        inner_sentences(text, "components") ==
        Lines{"X0 is a component by itself. No edge comes in from outside, so only the constants count: {a}.",
              "X1, X2 and X3 lie on cycles through each other, so they have one value. All edges from "
              "outside come from solved components, so it gets {b, c} ∪ F_ε(X0) = {a, b, c}."});
}

TEST_CASE("Unproductive symbols go before unreachable ones") {
    const Study study = study_of(FileKind::grammar, "%left +\nS -> a + | b D\nD -> A D\nA -> c");
    CHECK(verdict_of(study, "useless") == "D is unproductive; A is unreachable");
    const auto reduction = constructed(study, "useless");
    CHECK(lines_of(figure_of(*reduction, "symbols")) ==
          Lines{"S | yes, by S → a + | yes, as the start", "D | no | ", "A | yes, by A → c | no"});
    CHECK(reduction->product()->text == "%left +\nS -> a +\n");

    const Study empty = study_of(FileKind::grammar, "%try a\nS -> a S");
    CHECK(verdict_of(empty, "useless") == "all: the language is empty");
    CHECK_FALSE(constructed(empty, "useless")->product().has_value());
    check_every_topic(empty);
}

TEST_CASE("A grammar's likely mistakes get warnings") {
    const std::string never_ends =
        "  each of its rules has a nonterminal that never ends; is a rule without recursion missing?\n";
    CHECK(warnings_of("S -> a S") ==
          "1:6 empty-language: the language is empty, since the start symbol 'S' derives no word\n" +
              never_ends);
    CHECK(warnings_of("S -> E\nE -> E").ends_with("2:6 unproductive: 'E' derives no word\n" + never_ends));
    CHECK(warnings_of("S -> a | D\nD -> A D\nA -> b") ==
          "2:6 unproductive: 'D' derives no word, so the rules that use it are left out\n" + never_ends);
    CHECK(warnings_of("S -> a\nA -> b") ==
          "2:6 unreachable: 'A' cannot be reached from the start symbol 'S'\n  use it in a rule, or name "
          "another start symbol with %start\n");
    CHECK(warnings_of("S -> a | b | a") ==
          "1:14 repeated-rule: the rule 'S → a' is given twice\n  it is first given here\n  each word that "
          "uses it has two trees; delete one of the two\n");
    CHECK(warnings_of("Sum -> Term + Trem | Term\nTerm -> x") ==
          "1:15 doubtful-terminal: 'Trem' has no rule, so it is a terminal\n  did you mean 'Term'? If not, "
          "put it in quotes\n");
}

TEST_CASE("A terminal that is plainly meant gets no warning") {
    CHECK(warnings_of("Digit -> digit") == "");
    CHECK(warnings_of("term -> TERM") == "");
    CHECK(warnings_of("stmts -> stmt stmts | ε") == "");
    CHECK(warnings_of("rest -> 'test' rest | ε") == "");
    CHECK(warnings_of("%token test\nrest -> test rest | ε") == "");
}

TEST_CASE("A word is split into terminals wherever that can be done") {
    CHECK(split(g1, "name*(int+int)") == "name * ( int + int ) $");
    CHECK(split("S -> 'a' 'ab' 'bc'", "abc ab") == "a bc ab $");
    CHECK(split("S -> < '<=' =", "<== < =") == "<= = < = $");
    CHECK(split("S -> 'else if' ' ' 'S'", "else if ' ' S \"S\"") == "else if   'S' 'S' $");
    CHECK(split("S -> a - b", "a\u00A0−\tb $") == "a - b $");
    CHECK(split("S -> a '$'", "a$") == "a '$' $");
    CHECK(split("S -> a \"'\"", "'a'") == "' a ' $");
    for (const char* empty : {"", " ", "ε", "ϵ", "eps", "$"}) CHECK(split(g1, empty) == "$");
    CHECK(split("S -> e p s", "eps") == "e p s $");
}

TEST_CASE("What is no terminal stays in the word as an unknown piece") {
    CHECK(split(g1, "int+integer") == "int + ?integer $");
    CHECK(split("S -> a b", "abxäb$a") == "a b ?x ?ä b ?$ a $");
    const Word word = read_word(Grammar(read_without_complaint(g1)), "ä int\n  +");
    CHECK(word.tokens[1].position.column == 3);
    CHECK((word.tokens[2].position.line == 2 && word.tokens[2].position.column == 3));
    CHECK(word.tokens[3].position.column == 4);
}

TEST_CASE("The text of a grammar reads back, however awkward its terminals are") {
    for (const std::string terminal :
         {"|",     "->", "→",  "'", "\"",  "\\",  "\\n", ",", ";", ":",   "=",   "#",   "//",  "/*",
          "%left", "%%", "{",  "<", "a b", " ",   "eps", "ϵ", "λ", "'ε'", "'$'", "'S'", "'q'", "A",
          "aS",    "SS", "aa", "a", "E'",  "<x>", "⟨x⟩", "²", "−", "ä",   "IF",  "if",  "0",   "||"}) {
        const WrittenGrammar grammar{"S",
                                     {{"S", {terminal, "a", "S", terminal}, {}, terminal}, {"S", {}}},
                                     {{Associativity::right, {terminal}}}};
        const std::string text = grammar_file_text(grammar);
        INFO(text);
        const WrittenGrammar back = read_without_complaint(text);
        REQUIRE(back.rules.size() == 2);
        CHECK(back.rules[0].right == grammar.rules[0].right);
        CHECK(back.rules[0].precedence_of == terminal);
        CHECK(back.levels.at(0).terminals == Lines{terminal});
        CHECK(warnings_of(text) == "");
    }
    CHECK(grammar_file_text({"S", {{"A", {"a"}}, {"S", {"A"}}, {"A", {}}}}) == "S -> A\nA -> a | ε\n");
}

TEST_CASE("The sets of random grammars are those of the definitions") {
    for (int seed = 0; seed < rounds(300); ++seed) {
        const WrittenGrammar grammar = random_grammar(seed);
        const std::string text = grammar_file_text(grammar);
        INFO(text);
        const Study study = study_of(FileKind::grammar, text);
        const NaiveSets expected(grammar);
        CHECK(reported_sets(study, "first") == expected.first);
        CHECK(reported_sets(study, "follow") == expected.follow);
        CHECK(shown_sets(study, "first") == expected.first);
        CHECK(shown_sets(study, "follow") == expected.follow);
        if (const std::optional<Product> reduced = constructed(study, "useless")->product()) {
            CHECK(verdict_of(study_of(FileKind::grammar, reduced->text), "useless") ==
                  "none: the grammar is reduced");
            CHECK(derived_words(read_without_complaint(reduced->text), 4) == derived_words(grammar, 4));
        }
        if (seed % 10 != 0) continue;
        for (const char* topic : {"useless", "first", "follow", "components"})
            check_every_step(*constructed(study, topic));
    }
}

TEST_CASE("First_k has the beginnings of a grammar's words") {
    const SharedGrammar analysed = analyse(read_without_complaint("S -> ε | a S b"));
    const Grammar& grammar = analysed->grammar;
    const Symbol a = *grammar.symbol_named("a");
    const Symbol b = *grammar.symbol_named("b");
    const std::vector<Symbol> start{grammar.start()};
    const auto first = FirstK::of(grammar, 3);
    CHECK(*first->of(start, {Lookahead{}}) == Lookaheads{{}, {a, b}, {a, a, b}, {a, a, a}});
    CHECK(*first->of(start, {Lookahead{b}}) == Lookaheads{{b}, {a, b, b}, {a, a, b}, {a, a, a}});

    std::string text = "S -> T T T T\nT -> t";
    for (int number = 0; number < 2000; ++number) text += fmt::format(" | t{}", number);
    CHECK(FirstK::of(analyse(read_without_complaint(text))->grammar, 4).error() ==
          "First_4 stopped at its limit of 100,000 words in a set");
}

TEST_CASE("A chain of 20,000 rules needs no deep stack") {
    std::string text;
    for (int number = 0; number < 20'000; ++number) text += fmt::format("n{} -> n{}\n", number, number + 1);
    const Study study = study_of(FileKind::grammar, text + "n20000 -> a | n0 b");
    CHECK(verdict_of(study, "first") == "First₁(n0) = {a}");
    Fact facts;
    study.topic_named("first")->report({}, facts);
    CHECK(std::get<Fact::Record>(facts["first"].value()).size() == 20'001);
    CHECK(verdict_of(study, "components") == "1 component of 20001 nonterminals");
    const auto follow = constructed(study, "follow");
    CHECK(follow->figures({.step = 10'000}).front().note == "rows 9,961 to 10,020 of 20,001");
    CHECK(run_of(study, "derivation", "a b")->last_step() == 40'002);
}

TEST_CASE("Sets that would fill the memory stop at their limits") {
    std::string terminals;
    for (int number = 0; number < 5'000; ++number) terminals += fmt::format(" | t{}", number);
    CHECK(warnings_of("S -> t" + terminals) ==
          "1:1 limit: the grammar has more than the lab's limit of 5,000 terminals\n  let one terminal, such "
          "as name, stand for all words of a kind\n");

    std::string text;
    for (int number = 0; number < 100; ++number) text += fmt::format("n{} -> n{}\n", number, number + 1);
    const Study study = study_of(FileKind::grammar, text + "n100 -> ε" + terminals);
    for (const char* topic : {"first", "follow", "components"})
        CHECK(study.topic_named(topic)->construct({}).error() ==
              "listing the sets stopped at its limit of 300,000 members");
}
