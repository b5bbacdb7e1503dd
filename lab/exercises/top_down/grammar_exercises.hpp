// The exercises on grammars, on their transformations and on top-down parsing.
#pragma once

#include "lab/exercises/grammars/grammar_dice.hpp"
#include "lab/grammar/parse_tree.hpp"

namespace rcma::lab {

Exercise useless_exercise(Dice& dice, ExerciseSize size);
Exercise first_exercise(Dice& dice, ExerciseSize size);
Exercise follow_exercise(Dice& dice, ExerciseSize size);
Exercise derivation_exercise(Dice& dice, ExerciseSize size, DerivationOrder order);
Exercise ambiguity_exercise(Dice& dice, ExerciseSize size);

Exercise ll1_exercise(Dice& dice, ExerciseSize size);
Exercise ll1_conflict_exercise(Dice& dice, ExerciseSize size);
Exercise ll1_parse_exercise(Dice& dice, ExerciseSize size);
Exercise llk_exercise(Dice& dice, ExerciseSize size);

Exercise left_recursion_exercise(Dice& dice, ExerciseSize size);
Exercise factoring_exercise(Dice& dice, ExerciseSize size);
Exercise lr_k_to_lr1_exercise(Dice& dice, ExerciseSize size);
Exercise rewriting_exercise(Dice& dice, ExerciseSize size);

// Asks for 3, 4 or 5 nonterminals, with as many rules and terminals as fit a sheet of paper.
GrammarWish usual_grammar_wish(ExerciseSize size, bool allows_left_recursion);
Exercise exercise_on_grammar(const WrittenGrammar& grammar, std::string topic);

using WordChoice = std::function<std::optional<std::vector<Symbol>>(const AnalysedGrammar&)>;

// Draws grammars until `word_for` gives a word. The exercise has the topic of `otherwise`, and is that one if
// there never is a word.
Exercise exercise_on_word(Dice& dice, const GrammarWish& wish, const WordChoice& word_for,
                          Exercise otherwise);

}  // namespace rcma::lab
