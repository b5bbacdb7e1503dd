#include "lab/exercises/top_down/grammar_exercises.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {

GrammarWish usual_grammar_wish(ExerciseSize size, bool allows_left_recursion) {
    return {.nonterminals = by_size(size, 3, 4, 5),
            .most_terminals = by_size(size, 4, 6, 7),
            .most_rules = by_size(size, 6, 8, 11),
            .allows_left_recursion = allows_left_recursion};
}

Exercise exercise_on_grammar(const WrittenGrammar& grammar, std::string topic) {
    return {"grammar", grammar_file_text(grammar), std::move(topic)};
}

Exercise exercise_on_word(Dice& dice, const GrammarWish& wish, const WordChoice& word_for,
                          Exercise otherwise) {
    SharedGrammar suited;
    std::vector<std::string> names;
    const auto suits = [&](const SharedGrammar& grammar) {
        const std::optional<std::vector<Symbol>> word = word_for(*grammar);
        if (!word) return false;
        suited = grammar;
        names = names_of_symbols(grammar->grammar, *word);
        return true;
    };
    const SharedGrammar grammar = exam_grammar(dice, wish, suits, otherwise.text);
    if (grammar != suited) return otherwise;
    return {"grammar", grammar_file_text(grammar->written), otherwise.topic, joined(names, " ")};
}

ExerciseKinds top_down_exercises() {
    const auto derivation_in = [](DerivationOrder order) {
        return [order](Dice& dice, ExerciseSize size) { return derivation_exercise(dice, size, order); };
    };
    return {{"derivation", "Leftmost derivation", "Grammars", derivation_in(DerivationOrder::leftmost)},
            {"rightmost", "Rightmost derivation", "Grammars", derivation_in(DerivationOrder::rightmost)},
            {"ambiguity", "A word with two trees", "Grammars", ambiguity_exercise},
            {"useless", "Useless symbols", "Grammars", useless_exercise},
            {"rewriting", "EBNF to a plain grammar", "Grammars", rewriting_exercise},
            {"first", "First₁ sets", "Top-down", first_exercise},
            {"follow", "Follow₁ sets", "Top-down", follow_exercise},
            {"ll1", "LL(1) table", "Top-down", ll1_exercise},
            {"ll1-conflict", "LL(1) table with a conflict", "Top-down", ll1_conflict_exercise},
            {"ll1-parse", "LL(1) parse", "Top-down", ll1_parse_exercise},
            {"llk", "LL(2) lookaheads", "Top-down", llk_exercise},
            {"left-recursion", "Removing left recursion", "Top-down", left_recursion_exercise},
            {"factoring", "Left factoring", "Top-down", factoring_exercise},
            {"lr-k-to-lr1", "LR(k) to LR(1)", "Grammars", lr_k_to_lr1_exercise}};
}

}  // namespace rcma::lab
