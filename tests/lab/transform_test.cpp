// Removing left recursion, left factoring, and the way from LR(k) to LR(1).
#include <fmt/core.h>

#include "lab/bottom_up/lr_table.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;
using namespace rcma::lab::test;

namespace {

using Lines = std::vector<std::string>;

const std::string arithmetic = "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> ( E ) | num\n";

Built transform(const std::string& text, std::string_view topic) {
    return study_of(FileKind::grammar, text).topic_named(topic)->construct({});
}

std::string result_of(const std::string& text, std::string_view topic) {
    const auto construction = constructed(study_of(FileKind::grammar, text), topic);
    check_every_step(*construction);
    return construction->product()->text;
}

WrittenGrammar read(const std::string& text) {
    Diagnostics diagnostics;
    const std::optional<WrittenGrammar> grammar = read_grammar(text, diagnostics);
    REQUIRE_MESSAGE(grammar.has_value(), text);
    return *grammar;
}

Lines phrases_marked(const Figure& figure, Mark mark) {
    Lines texts;
    for (const Phrases& line : std::get<Listing>(figure.content).lines) {
        for (const Phrase& phrase : line) {
            if (phrase.mark == mark) texts.push_back(phrase.text);
        }
    }
    return texts;
}

// Gives the rules in an order of their own, with each name replaced as the pairs of letters say.
std::set<Lines> renamed_rules(const std::string& text, std::string_view from = "", std::string_view to = "") {
    std::set<Lines> rules;
    for (WrittenGrammar::Rule& rule : read(text).rules) {
        rule.right.insert(rule.right.begin(), rule.left);
        for (std::string& name : rule.right) {
            if (from.find(name) != std::string_view::npos) name = to.substr(from.find(name), 1);
        }
        rules.insert(rule.right);
    }
    return rules;
}

// Tells whether A →⁺ A α for some A, by the transitive closure of "can begin with".
bool has_left_recursion(const WrittenGrammar& written) {
    const SharedGrammar analysed = analyse(written);
    std::vector<BitSet> beginnings(analysed->whole.symbol_count());
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (const Rule& rule : analysed->whole.rules()) {
            for (const Symbol symbol : rule.right) {
                has_grown |= beginnings[rule.left].insert(symbol);
                has_grown |= beginnings[rule.left].insert_all(beginnings[symbol]);
                if (!analysed->sets.empty[symbol]) break;
            }
            if (beginnings[rule.left].contains(rule.left)) return true;
        }
    }
    return false;
}

bool has_common_prefix(const WrittenGrammar& grammar) {
    std::set<std::pair<std::string, std::string>> beginnings;
    return std::any_of(grammar.rules.begin(), grammar.rules.end(), [&](const WrittenGrammar::Rule& rule) {
        return !rule.right.empty() && !beginnings.emplace(rule.left, rule.right.front()).second;
    });
}

bool is_lr(const WrittenGrammar& grammar, int k) {
    const auto table = canonical_table(analyse(grammar), k);
    return table && table->conflicts().empty();
}

// Gives the result, which must have the same short words, unless the topic refuses.
std::optional<WrittenGrammar> checked_result(const WrittenGrammar& grammar, std::string_view topic) {
    const Built built = transform(grammar_file_text(grammar), topic);
    if (!built) return std::nullopt;
    const std::string text = (*built)->product()->text;
    INFO(topic, ":\n", text);
    const WrittenGrammar result = read(text);
    CHECK(derived_words(result, 4) == derived_words(grammar, 4));
    return result;
}

}  // namespace

TEST_CASE("Direct left recursion becomes right recursion") {
    // 003:756
    CHECK(result_of(arithmetic, "left-recursion") ==
          "E -> T E'\nE' -> + T E' | - T E' | ε\nT -> F T'\nT' -> * F T' | / F T' | ε\nF -> ( E ) | num\n");
    const Built built = transform(arithmetic, "left-recursion");
    CHECK(phrases_marked(figure_of(**built, "before", 1), Mark::path) == Lines{"E + T", "E - T", "T"});
    CHECK(phrases_marked(figure_of(**built, "grammar", 1), Mark::current) ==
          Lines{"T E'", "E'", "+ T E'", "- T E'", "ε"});
    CHECK(verdict_of(study_of(FileKind::grammar, arithmetic), "left-recursion") == "2 steps, to 10 rules");
    CHECK(verdict_of(study_of(FileKind::grammar, "S -> a S | ε"), "left-recursion") == "nothing to do");
}

TEST_CASE("ε-rules and cycles go only where the general algorithm needs it") {
    // 003:798, where j must stop at i - 1
    CHECK(result_of("S -> A a | b\nA -> A c | S d | ε", "left-recursion") ==
          "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε\n");
    CHECK(result_of("S -> A | a\nA -> S | A b | B\nB -> c | ε", "left-recursion") ==
          "S -> a S' | B S'\nS' -> b S' | ε\nB -> c | ε\n");
    CHECK(result_of("S -> B S a | c\nB -> b | ε", "left-recursion") ==
          "S -> B S a S' | c S'\nS' -> a S' | ε\nB -> b\n");
    CHECK(result_of("S -> S S | a | ε", "left-recursion") == "S' -> S | ε\nS -> a S''\nS'' -> S S'' | ε\n");
    CHECK(result_of("S -> S S | ε", "left-recursion") == "S' -> ε\n");
}

TEST_CASE("New names are new, and read back") {
    CHECK(result_of("S -> S \"S'\" | a", "left-recursion") == "S -> a S''\nS'' -> 'S\\'' S'' | ε\n");
    CHECK(result_of("<a list> ::= <a list> x | y", "left-recursion") ==
          "<a list> -> y <a list>'\n<a list>' -> x <a list>' | ε\n");
    CHECK(result_of("S -> a | a a | b | b b | c | c c | d | d d", "factoring")
              .starts_with("S -> a S' | b S'' | c S''' | d X1\n"));
}

TEST_CASE("The texts' examples of left factoring") {
    // 003:824
    CHECK(result_of(arithmetic, "factoring") ==
          "E -> E E' | T\nE' -> + T | - T\nT -> T T' | F\nT' -> * F | / F\nF -> ( E ) | num\n");
    // 003:915
    CHECK(result_of("S -> c A d\nA -> a b | a", "factoring") == "S -> c A d\nA -> a A'\nA' -> b | ε\n");
    // 003:945
    CHECK(result_of("S -> A x\nA -> x | ε", "factoring") == "S -> x S'\nS' -> x | ε\n");
    // 001@49164
    const std::string factored = result_of("S -> i E t S | i E t S e S | a\nE -> b", "factoring");
    CHECK(factored == "S -> i E t S S' | a\nS' -> ε | e S\nE -> b\n");
    CHECK(study_of(FileKind::grammar, factored).topic_named("ll1")->verdict({}).tone == Verdict::Tone::no);
}

TEST_CASE("Factoring keeps its substitutions only if they end") {
    CHECK(result_of("S -> id = E | E\nE -> T + E | T\nT -> id | num", "factoring") ==
          "S -> id S' | num E'\nS' -> = E | E'\nE -> T E'\nE' -> + E | ε\nT -> id | num\n");
    // 002:1401 has no LL(k) grammar.
    const std::string hopeless = "S -> A | B\nA -> a A b | 0\nB -> a B b b | 1\n";
    CHECK(result_of(hopeless, "factoring") == hopeless);
    CHECK((*transform(hopeless, "factoring"))->remark(1).sentence ==
          "No two rules begin with the same symbol. For S, one terminal still does not decide, and "
          "substitutions have not helped.");
}

TEST_CASE("The lecture's LR(2) grammars become its LR(1) grammars") {
    // 002:1615 gives 002:1634.
    CHECK(result_of("S -> A b b | B b c\nA -> a A | a\nB -> a B | a", "lr-k-to-lr1") ==
          "S -> C b | D c\nC -> a C | a b\nD -> a D | a b\n");
    // 002:1642 gives 002:1664.
    CHECK(renamed_rules(result_of("S -> b S S | a | a a c", "lr-k-to-lr1"), "ABDE", "BAED") ==
          renamed_rules("S -> b C A | b S b B | a | a a c\nA -> ε | a c\nB -> C A | S b B\nC -> b C D | b S "
                        "b E | a a | a a c a\nD -> a | a c a\nE -> C D | S b E"));
    CHECK(is_lr(read(result_of("S -> A b b b b | B b b b c\nA -> a\nB -> a", "lr-k-to-lr1")), 1));
}

TEST_CASE("A transformation that cannot end refuses") {
    const Built ambiguous = transform("S -> A | B\nA -> a\nB -> a", "lr-k-to-lr1");
    CHECK(ambiguous.error() == "the grammar is ambiguous, so it is LR(k) for no k");
    CHECK(ambiguous.problem().hint ==
          "two reductions conflict at the end of the input, where no lookahead can tell them apart");
    // 002:1423
    const Built endless = transform("S -> a A c\nA -> b A b | b", "lr-k-to-lr1");
    CHECK(endless.error() == "the transformation to LR(1) stopped at its limit of 8 rounds");
    CHECK(endless.problem().hint ==
          "it ends only if the grammar is LR(k) for some k, which an ambiguous one never is");

    const Built empty = transform("S -> S a", "left-recursion");
    CHECK(empty.error() == "the language is empty");
    CHECK(empty.problem().hint == "give the start symbol a rule that derives a word");

    std::string optional_parts;
    for (int count = 0; count < 30; ++count) optional_parts += " B c B";
    CHECK(transform("S -> a | B S" + optional_parts + "\nB -> b | ε", "left-recursion").error() ==
          "removing left recursion stopped at its limit of 1,000,000 characters");
}

TEST_CASE("Each transformation of a random grammar keeps its short words, and reaches its aim") {
    for (int seed = 0; seed < rounds(150); ++seed) {
        const WrittenGrammar grammar = random_grammar(seed);
        INFO(grammar_file_text(grammar));
        const SharedGrammar analysed = analyse(grammar);
        if (analysed->grammar.rules_of(analysed->grammar.start()).empty()) continue;

        const std::optional<WrittenGrammar> turned = checked_result(grammar, "left-recursion");
        CHECK((turned && !has_left_recursion(*turned)));
        const std::optional<WrittenGrammar> factored = checked_result(grammar, "factoring");
        CHECK((factored && !has_common_prefix(*factored)));

        // A grammar that is LR(k) for no k takes the full time until it is refused, so only some are tried.
        const bool is_lr2 = is_lr(grammar, 2);
        if (!is_lr2 && seed % 5 != 0) continue;
        const std::optional<WrittenGrammar> lr1 = checked_result(grammar, "lr-k-to-lr1");
        CHECK((lr1 ? is_lr(*lr1, 1) : !is_lr2));
    }
}
