// What the tests of questions and exercises share.
#pragma once

#include "lab/comparison.hpp"
#include "lab/exercises/exercise.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test {

// An exercise that has been read.
struct SetExercise {
    Exercise exercise;
    Study study;
    std::shared_ptr<const Question> question;
};

// The seed decides the size too. The file must be read without a warning. `read` is for other endings than
// the lab's.
SetExercise set_exercise(const ExerciseKind& kind, int seed, Reader read = nullptr);
const ExerciseKind& kind_named(const ExerciseKinds& kinds, std::string_view name);

// The question must not be refused.
std::shared_ptr<const Question> asked(const Study& study, std::string_view topic,
                                      const std::optional<std::string>& word = std::nullopt,
                                      const Options& options = {});
// The marking must not be refused.
AnswerReport marked(const Question& question, const std::string& answer, const std::string& name = "answer");
// Gives "right", or "2:5 wrong: message" with lines for the reason and the witness, or the errors as
// diagnostics_of() does. A mistake that has no place is at 0:0.
std::string marking_of(const Question& question, const std::string& answer,
                       const std::string& name = "answer");

// Gives what `--emit text` prints for the topic, or for its run of the word.
std::string printed(const Study& study, std::string_view topic,
                    const std::optional<std::string>& word = std::nullopt, const Options& options = {},
                    bool lists_steps = false);

std::string with_lines_shuffled(const std::string& text, Dice& dice);

// Checks what question.hpp promises: the solution is right, nonsense and an empty answer are not, and each
// blank takes its own solution but no nonsense.
void check_question(const Question& question);
// The same, and what `--emit text` prints for it is right too, with and without --steps.
void check_exercise(const SetExercise& set);

}  // namespace rcma::lab::test
