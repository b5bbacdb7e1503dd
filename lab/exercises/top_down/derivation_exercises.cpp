// The exercises on derivations and on ambiguity.
#include <set>

#include "lab/derivation/earley.hpp"
#include "lab/derivation/short_words.hpp"
#include "lab/exercises/top_down/grammar_exercises.hpp"

namespace rcma::lab {
namespace {

// The word has one tree, in which the order of the steps matters and all but two rules at most are needed.
bool is_worth_deriving(const AnalysedGrammar& analysed, const Terminals& word, ExerciseSize size) {
    const Result<EarleyParse, Refusal> parse = parse_by_earley(analysed, word);
    if (!parse) return false;
    const ParseForest::Index root = parse->root.value_or(0);
    if (count_trees(parse->forest, root).count > 1) return false;
    const Result<ParseTree, Refusal> tree = tree_of(analysed.grammar, parse->forest, root, WhichTree::first);
    if (!tree) return false;
    const std::vector<RuleIndex> rules = derivation_of(*tree, DerivationOrder::leftmost);
    const std::size_t unused = analysed.written.rules.size() - std::set(rules.begin(), rules.end()).size();
    return rules.size() >= by_size(size, 5U, 8U, 12U) && rules.size() <= by_size(size, 8U, 12U, 18U) &&
           unused <= by_size(size, 1U, 1U, 2U) && rules != derivation_of(*tree, DerivationOrder::rightmost);
}

}  // namespace

Exercise derivation_exercise(Dice& dice, ExerciseSize size, DerivationOrder order) {
    const auto word_for = [&](const AnalysedGrammar& analysed) {
        const std::optional<Terminals> word =
            exam_word(dice, analysed.grammar, by_size(size, 4U, 6U, 8U), by_size(size, 6U, 8U, 12U));
        return word && is_worth_deriving(analysed, *word, size) ? word : std::nullopt;
    };
    const std::string topic = order == DerivationOrder::leftmost ? "derivation" : "rightmost";
    return exercise_on_word(dice, usual_grammar_wish(size, true), word_for,
                            {"grammar", "E -> E + T | T\nT -> ( E ) | id\n", topic, "id + ( id + id )"});
}

// The search for the shortest such word takes long where there is none, so a random word is tried first.
Exercise ambiguity_exercise(Dice& dice, ExerciseSize size) {
    const std::size_t shortest = by_size(size, 2U, 4U, 5U);
    const std::size_t longest = by_size(size, 5U, 6U, 8U);
    const auto suits = [&](const SharedGrammar& analysed) {
        const std::optional<Terminals> word = exam_word(dice, analysed->grammar, shortest, longest);
        if (!word) return false;
        const Result<EarleyParse, Refusal> parse = parse_by_earley(*analysed, *word);
        if (!parse || count_trees(parse->forest, parse->root.value_or(0)).count == 1) return false;
        const Result<ShortWords, Refusal> words = words_until_ambiguous(analysed->grammar);
        return words && words->ambiguous_word.value_or(Terminals()).size() >= shortest;
    };
    GrammarWish wish = usual_grammar_wish(size, true);
    wish.nonterminals = by_size(size, 2, 3, 4);
    return exercise_on_grammar(
        exam_grammar(dice, wish, suits, "S -> if E S | if E S else S | E\nE -> id\n")->written, "ambiguity");
}

}  // namespace rcma::lab
