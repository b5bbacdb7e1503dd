// Derivations of words in any grammar, the first words of a language, and the search for ambiguity.
#include <fmt/core.h>

#include <iterator>
#include <sstream>

#include "lab/derivation/ambiguity.hpp"
#include "lab/derivation/earley.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/word.hpp"
#include "lab/steps/wording.hpp"
#include "tests/lab/random_grammars.hpp"
#include "tests/lab/support.hpp"

using namespace rcma;
using namespace rcma::lab;
using namespace rcma::lab::test;

namespace {

using Lines = std::vector<std::string>;

const std::string ambiguous_sums = "E -> E + E | E * E | ( E ) | name | int\n";

std::shared_ptr<const Construction> derive(const std::string& text, std::string_view word,
                                           std::string_view topic = "derivation") {
    return run_of(study_of(FileKind::grammar, text), topic, word);
}

std::string outcome_of(const Construction& construction) {
    return construction.remark(construction.last_step()).sentence;
}

// Column 0 has the rules, and column 1 the sentential forms.
std::string column_of(const Construction& run, std::size_t column) {
    const Figure figure = figure_of(run, "derivation");
    Lines cells;
    for (const Table::Row& row : std::get<Table>(figure.content).rows) {
        if (!text_of(row[column]).empty()) cells.push_back(text_of(row[column]));
    }
    return joined(cells, "; ");
}

std::string repeated(std::string_view text, int times) {
    std::string whole;
    while (times-- > 0) whole += text;
    return whole;
}

Terminals terminals_of(const Grammar& grammar, const std::string& text) {
    Terminals terminals;
    for (const Word::Token& token : read_word(grammar, text).tokens) terminals.push_back(token.terminal);
    terminals.pop_back();
    return terminals;
}

// Applies the tree's rules one by one to the leftmost nonterminal.
Terminals replayed(const Grammar& grammar, const ParseTree& tree) {
    std::vector<Symbol> form{grammar.start()};
    for (const RuleIndex index : derivation_of(tree, DerivationOrder::leftmost)) {
        const Rule& rule = grammar.rule(index);
        const auto place = std::find_if(form.begin(), form.end(),
                                        [&](Symbol symbol) { return !grammar.is_terminal(symbol); });
        REQUIRE((place != form.end() && *place == rule.left));
        form.insert(form.erase(place), rule.right.begin(), rule.right.end());
    }
    return form;
}

void check_two_trees(const Grammar& grammar, const Terminals& word, const ParseTree& first,
                     const ParseTree& second) {
    CHECK(replayed(grammar, first) == word);
    CHECK(replayed(grammar, second) == word);
    CHECK(derivation_of(first, DerivationOrder::leftmost) !=
          derivation_of(second, DerivationOrder::leftmost));
}

// Gives the number of the word's trees, and checks the first two.
std::size_t checked_tree_count(const AnalysedGrammar& analysed, const Terminals& word) {
    const auto parse = parse_by_earley(analysed, word);
    if (!parse->root) return 0;
    const std::size_t count = count_trees(parse->forest, *parse->root).count;
    const auto tree = [&](WhichTree which) {
        return *tree_of(analysed.grammar, parse->forest, *parse->root, which);
    };
    if (count > 1) check_two_trees(analysed.grammar, word, tree(WhichTree::first), tree(WhichTree::second));
    if (count == 1) CHECK(replayed(analysed.grammar, tree(WhichTree::first)) == word);
    return count;
}

}  // namespace

TEST_CASE("The lecture's word has its leftmost, rightmost and reverse rightmost derivations") {
    // 002:669
    CHECK(column_of(*derive(g1, "name * int + int"), 0) == "E,0; E,1; T,0; T,1; F,1; F,2; T,1; F,2");
    const auto rightmost = derive(g1, "name * int + int", "rightmost");
    CHECK(column_of(*rightmost, 0) == "E,0; T,1; F,2; E,1; T,0; F,2; T,1; F,1");
    CHECK(joined(lines_of(figure_of(*rightmost, "reverse")), " ") ==
          "(F,1) (T,1) (F,2) (T,0) (E,1) (F,2) (T,1) (E,0)");
    CHECK(rightmost->remark(3).sentence ==
          "The rightmost nonterminal is E, and it is to derive name * int. So apply (E,1), which is E → T.");
    CHECK(outcome_of(*rightmost) == "The word is derived in 8 steps. This is its only tree.");
    CHECK(lines_of(figure_of(*rightmost, "derivation", 1)).at(2) == " | ");
    check_every_step(*rightmost);
}

TEST_CASE("The derivations of the other texts") {
    // 003:452
    CHECK(column_of(*derive("P -> ε | 1 | 0 | 0 P 0 | 1 P 1", "001010100"), 1) ==
          "P; 0 P 0; 0 0 P 0 0; 0 0 1 P 1 0 0; 0 0 1 0 P 0 1 0 0; 0 0 1 0 1 0 1 0 0");
    // 003:473 and 481 follow one of the word's two trees.
    for (const char* topic : {"derivation", "rightmost"}) {
        CHECK(outcome_of(*derive("E -> E + E | E - E | E * E | E / E | ( E ) | N\nN -> 1 | 0 | N 0 | N 1",
                                 "1+1*10", topic)) ==
              "The word is derived in 9 steps. It has 2 trees, so the grammar is ambiguous.");
    }
    // 001@46027
    const std::string negation = "E -> E + E | E * E | ( E ) | - E | id";
    CHECK(column_of(*derive(negation, "-(id+id)"), 1) ==
          "E; - E; - ( E ); - ( E + E ); - ( id + E ); - ( id + id )");
    CHECK(column_of(*derive(negation, "-(id+id)", "rightmost"), 1) ==
          "E; - E; - ( E ); - ( E + E ); - ( E + id ); - ( id + id )");
    // 000:152
    CHECK(column_of(*derive("S -> A B C\nA -> a A | ε\nB -> b B | ε\nC -> c C | ε", "abbc", "rightmost"),
                    1) == "S; A B C; A B c C; A B c; A b B c; A b b B c; A b b c; a A b b c; a b b c");
}

TEST_CASE("Recursive inference is a derivation read backwards (003:389-420)") {
    const auto inference_of = [](const std::string& grammar, std::string_view word) {
        return joined(lines_of(figure_of(*derive(grammar, word, "rightmost"), "reverse")), " ");
    };
    CHECK(inference_of("P -> ε | 1 | 0 | 0 P 0 | 1 P 1", "001010100") == "(P,1) (P,3) (P,4) (P,3) (P,3)");
    // The other two tables go in an order of their own, and each follows one of several trees.
    const auto sorted_rules = [&](const std::string& grammar, std::string_view word) {
        std::istringstream inference(inference_of(grammar, word));
        Lines rules(std::istream_iterator<std::string>(inference), {});
        std::sort(rules.begin(), rules.end());
        return joined(rules, " ");
    };
    CHECK(sorted_rules("E -> E + E | E * E | ( E ) | N\nN -> 1 | 0 | N 0 | N 1", "1+1*10") ==
          "(E,0) (E,1) (E,3) (E,3) (E,3) (N,0) (N,0) (N,0) (N,2)");
    CHECK(sorted_rules("E -> 0 | 1 | E . E | E + E | E * | ( E )", "0*+0.1") ==
          "(E,0) (E,0) (E,1) (E,2) (E,3) (E,4)");
}

TEST_CASE("A word's trees are counted") {
    // 003:732 and 003:697
    CHECK(outcome_of(*derive("E -> E + E | E * E | num", "num+num*num"))
              .ends_with("It has 2 trees, so the grammar is ambiguous."));
    CHECK(outcome_of(*derive("S -> a S | a S b S | ε", "aab", "rightmost"))
              .ends_with("It has 2 trees, so the grammar is ambiguous."));
    // The trees of a row of 11 are counted by the tenth of Catalan's numbers.
    CHECK(outcome_of(*derive("S -> S S | a", repeated("a", 11)))
              .ends_with("It has 16,796 trees, so the grammar is ambiguous."));
    CHECK(outcome_of(*derive("S -> S S | a", repeated("a", 40)))
              .ends_with("It has at least 1,000,000 trees, so the grammar is ambiguous."));
    const auto cyclic = derive("S -> S S | a | ε", "a");
    CHECK(outcome_of(*cyclic) ==
          "The word is derived in 1 step. It has infinitely many trees, so the grammar is ambiguous.");
    CHECK(std::get<Forest>(figure_of(*cyclic, "other-tree").content).nodes.size() > 2);
    check_every_step(*cyclic);
}

TEST_CASE("A rejected word has its place, and what was expected there") {
    CHECK(outcome_of(*derive(g1, "int int")) ==
          "The word has no derivation. Unexpected int at line 1, column 5: expected $, + or *.");
    CHECK(outcome_of(*derive(g1, "(int")) ==
          "The word has no derivation. Unexpected end of input at line 1, column 5: expected +, * or ).");
    const auto unknown = derive(g1, "int +\nfoo");
    CHECK(outcome_of(*unknown) ==
          "The word has no derivation. Unexpected foo, which is no terminal, at line 2, column 1: expected "
          "name, int or (.");
    CHECK(lines_of(figure_of(*unknown, "expected")) ==
          Lines{"name | F → • name", "int | F → • int", "( | F → • ( E )"});
    check_every_step(*unknown);
    CHECK(outcome_of(*derive("S -> a S", "a")) == "The grammar derives no word at all.");
    CHECK(derive("S -> A\nA -> a", "a")->accepted() == true);
}

TEST_CASE("Words go to the LALR(1) parser if precedences settle its conflicts") {
    const Study settled = study_of(FileKind::grammar, "%nonassoc <\nE -> E < E | a");
    CHECK(run_of(settled, settled.word_topic().name, "a < a < a")->accepted() == false);
    CHECK(outcome_of(*run_of(settled, "derivation", "a < a < a"))
              .ends_with("ambiguous; precedences only choose among them in an LR parser."));
    CHECK(study_of(FileKind::grammar, "%left +\nE -> E + E | E * E | a").word_topic().name == "derivation");
    CHECK(study_of(FileKind::grammar, g1).word_topic().name == "derivation");
}

TEST_CASE("Long words are derived, whichever way the grammar recurses") {
    for (const char* text : {"S -> a S | ε", "S -> S a | ε"}) {
        const auto run = derive(text, repeated("a", 30'000));
        CHECK(run->last_step() == 30'001);
        CHECK(std::get<Forest>(run->figures({.step = 15'000}).front().content).nodes.size() <=
              max_shown_nodes);
    }
    CHECK(derive(g1, repeated("(", 10'000) + "int" + repeated(")", 10'000), "rightmost")->accepted() == true);
}

TEST_CASE("A derivation that explodes stops at its limit") {
    const auto refusal = [](const std::string& text, const std::string& word) {
        return run_word(*study_of(FileKind::grammar, text).topic_named("derivation"), {}, word).error();
    };
    CHECK(refusal("S -> S S | a", repeated("a", 1000)) ==
          "Earley's parser stopped at its limit of 5,000,000 steps");
    std::string doubling;
    for (int number = 0; number < 40; ++number)
        doubling += fmt::format("n{0} -> n{1} n{1}\n", number, number + 1);
    CHECK(refusal(doubling + "n40 -> ε", "") == "the derivation tree stopped at its limit of 500,000 nodes");
    CHECK(verdict_of(study_of(FileKind::grammar, doubling + "n40 -> a"), "words") ==
          "the search for words stopped at its limit of 200 terminals");
}

TEST_CASE("The first words of a language are listed by their lengths") {
    const Study study = study_of(FileKind::grammar, "S -> a | b | S , S");
    const auto words = constructed(study, "words");
    CHECK(lines_of(figure_of(*words, "words")).at(1) == "3 | 4 | a ',' a,  a ',' b,  b ',' a,  b ',' b");
    CHECK(outcome_of(*words) == "Up to length 5, the language has 14 words and no others.");
    check_every_step(*words);
}

TEST_CASE("The search for ambiguity finds a shortest word, or says how far it has looked") {
    // 002:691
    const Study sums = study_of(FileKind::grammar, ambiguous_sums);
    CHECK(verdict_of(sums, "ambiguity") == "two trees for name + name + name");
    check_every_step(*constructed(sums, "ambiguity"));
    CHECK(verdict_of(study_of(FileKind::grammar, g1), "ambiguity").starts_with("none found up to length"));

    const auto unique = constructed(study_of(FileKind::grammar, "S -> a S b | ε"), "ambiguity");
    CHECK(outcome_of(*unique) ==
          "No word up to length 30 has two trees, but a longer one may. A grammar is known to be unique if "
          "it is LL(k) or LR(k).");
    check_every_step(*unique);
}

TEST_CASE("The dangling else is found where there are too many shorter words to try") {
    std::string text = "S -> I | E ';'\nI -> if ( E ) S | if ( E ) S else S\nE -> T | E op T\nT -> t";
    for (int number = 0; number < 100; ++number) text += fmt::format(" | t{}", number);
    const auto search = constructed(study_of(FileKind::grammar, text), "ambiguity");
    CHECK(outcome_of(*search).starts_with(
        "The word if ( t ) if ( t ) t ; else t ; has two trees, so the grammar is ambiguous. No word up to"));
}

TEST_CASE("Random grammars derive exactly their short words, and the search agrees with the parser") {
    constexpr std::size_t length = 4;
    for (int seed = 0; seed < rounds(200); ++seed) {
        const WrittenGrammar written = random_grammar(seed);
        INFO(grammar_file_text(written));
        const SharedGrammar analysed = analyse(written);
        const Grammar& grammar = analysed->grammar;
        const std::set<std::string> language = derived_words(written, length);
        std::set<Terminals> parsed;
        std::optional<std::size_t> shortest_ambiguous;
        for (const std::string& text : all_words(written, length)) {
            INFO(text);
            const Terminals word = terminals_of(grammar, text);
            const std::size_t trees = checked_tree_count(*analysed, word);
            CHECK((trees > 0) == language.contains(text));
            if (trees > 0) parsed.insert(word);
            if (trees > 1 && !shortest_ambiguous) shortest_ambiguous = word.size();
        }

        const auto first = first_words(grammar, parsed.size() + 1);
        std::set<Terminals> listed;
        for (const std::vector<Terminals>& some : first->by_length) {
            if (some.front().size() <= length) listed.insert(some.begin(), some.end());
        }
        CHECK(listed == parsed);

        // The search takes its full time where it finds nothing, so it is tried on only some of those.
        if (!shortest_ambiguous && seed % 10 != 0) continue;
        const auto search = search_ambiguity(*analysed);
        const std::size_t found_length = search->found ? search->found->word.size() : length + 1;
        CHECK(std::min(found_length, length + 1) == shortest_ambiguous.value_or(length + 1));
        if (search->found)
            check_two_trees(grammar, search->found->word, search->found->first, search->found->second);
    }
}
