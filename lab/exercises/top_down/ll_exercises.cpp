// The exercises on LL(1) and LL(2).
#include <algorithm>
#include <set>

#include "lab/exercises/top_down/grammar_exercises.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "lab/top_down/ll1_conflicts.hpp"
#include "lab/top_down/ll1_parser.hpp"
#include "lab/top_down/llk.hpp"

namespace rcma::lab {
namespace {

// Both ways into the table are needed: a right side that begins with a nonterminal, and one that derives ε
// and has more than the end of the input behind it.
bool needs_first_and_follow(const AnalysedGrammar& analysed) {
    const Grammar& grammar = analysed.grammar;
    bool needs_first = false;
    bool needs_follow = false;
    for (const Rule& rule : std::span(grammar.rules()).subspan(1)) {
        const std::vector<Symbol> followers = analysed.sets.follow[rule.left].members();
        needs_first = needs_first || (!rule.right.empty() && !grammar.is_terminal(rule.right.front()));
        needs_follow =
            needs_follow || (analysed.sets.is_empty(rule.right) && followers.back() != end_of_input);
    }
    return needs_first && needs_follow &&
           analysed.written.rules.size() + 1 >= 2 * grammar.nonterminals().size();
}

bool is_worth_parsing(const AnalysedGrammar& analysed, const Ll1Table& table,
                      const std::vector<Symbol>& terminals, ExerciseSize size) {
    Word word;
    for (const Symbol terminal : terminals) word.tokens.push_back({terminal});
    word.tokens.push_back({end_of_input});
    const Result<Ll1Parse, Refusal> parse = ll1_parse(analysed, table, word, false);
    if (!parse) return false;
    const std::vector<RuleIndex> rules = derivation_of(parse->tree, DerivationOrder::leftmost);
    const auto is_for_empty = [&](RuleIndex rule) { return analysed.grammar.rule(rule).right.empty(); };
    return parse->steps.size() <= by_size(size, 13U, 20U, 30U) &&
           std::any_of(rules.begin(), rules.end(), is_for_empty) &&
           std::set(rules.begin(), rules.end()).size() + by_size(size, 1U, 1U, 2U) >=
               analysed.written.rules.size();
}

}  // namespace

Exercise ll1_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [](const SharedGrammar& analysed) {
        return needs_first_and_follow(*analysed) && ll1_table(*analysed)->conflicts.empty();
    };
    return exercise_on_grammar(exam_grammar(dice, usual_grammar_wish(size, false), suits,
                                            "E -> T R\nR -> + T R | eps\nT -> ( E ) | id\n")
                                   ->written,
                               "ll1");
}

// Left recursion would show the conflict at a glance. Beyond the small size, it takes Follow₁ to find one.
Exercise ll1_conflict_exercise(Dice& dice, ExerciseSize size) {
    const auto suits = [&](const SharedGrammar& analysed) {
        if (!needs_first_and_follow(*analysed) || !left_recursive_nonterminals(*analysed).empty())
            return false;
        const Ll1Table table = *ll1_table(*analysed);
        if (table.conflicts.empty() || table.conflicts.size() > by_size(size, 1U, 2U, 3U)) return false;
        const std::vector<Ll1Conflict> conflicts = explained_conflicts(*analysed, table);
        return size == ExerciseSize::small ||
               std::any_of(conflicts.begin(), conflicts.end(), [](const Ll1Conflict& conflict) {
                   return conflict.cause == Ll1Conflict::Cause::first_follow;
               });
    };
    return exercise_on_grammar(exam_grammar(dice, usual_grammar_wish(size, false), suits,
                                            "S -> if E S O | E\nO -> else S | eps\nE -> id | int\n")
                                   ->written,
                               "ll1");
}

Exercise ll1_parse_exercise(Dice& dice, ExerciseSize size) {
    const auto word_for = [&](const AnalysedGrammar& analysed) -> std::optional<std::vector<Symbol>> {
        if (!needs_first_and_follow(analysed)) return std::nullopt;
        const Ll1Table table = *ll1_table(analysed);
        if (!table.conflicts.empty()) return std::nullopt;
        const auto word =
            exam_word(dice, analysed.grammar, by_size(size, 3U, 5U, 8U), by_size(size, 5U, 8U, 11U));
        return word && is_worth_parsing(analysed, table, *word, size) ? word : std::nullopt;
    };
    return exercise_on_word(
        dice, usual_grammar_wish(size, false), word_for,
        {"grammar", "E -> T R\nR -> + T R | eps\nT -> ( E ) | id\n", "ll1", "( id + id )"});
}

// One terminal is never enough. Two mostly are, but not always, or the verdict could be guessed.
Exercise llk_exercise(Dice& dice, ExerciseSize size) {
    const bool is_ll2 = !dice.one_in(4);
    const auto suits = [&](const SharedGrammar& analysed) {
        if (!left_recursive_nonterminals(*analysed).empty() || ll1_table(*analysed)->conflicts.empty())
            return false;
        const Result<LlkTest, Refusal> test = llk_test(analysed->grammar, 2);
        if (!test || test->holds != is_ll2) return false;
        std::size_t lookaheads = 0;
        for (const LlkTest::Check& check : test->checks) {
            for (const Lookaheads& selection : check.selections) lookaheads += selection.size();
        }
        return lookaheads >= by_size(size, 6U, 11U, 17U) && lookaheads <= by_size(size, 12U, 20U, 32U);
    };
    GrammarWish wish = usual_grammar_wish(size, false);
    wish.nonterminals = by_size(size, 2, 3, 4);
    return exercise_on_grammar(
        exam_grammar(dice, wish, suits, "S -> a A a a | b A b a\nA -> b | eps\n")->written, "llk");
}

}  // namespace rcma::lab
