// A fresh exercise. It is a file like any other with one of its topics, so the topic's question is its task,
// and the topic's construction its worked solution.
#pragma once

#include "lab/exercises/dice.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// By hand they take about 5, 10 and 20 minutes.
enum class ExerciseSize { small, medium, large };

template <typename Value>
Value by_size(ExerciseSize size, Value small, Value medium, Value large) {
    return size == ExerciseSize::small ? small : size == ExerciseSize::medium ? medium : large;
}

struct Exercise {
    std::string ending;
    std::string text;  // An exam prints it as it is, so it has no comments and no `%try`.
    std::string topic;
    std::optional<std::string> word;  // With one, the question is about its run.
    Options options;
};

struct ExerciseKind {
    std::string name;     // This is the word for --exercise, such as "powerset".
    std::string title;    // It has at most 28 characters.
    std::string chapter;  // Kinds with the same one are listed together.
    // It takes no more than about 50 ms, and never fails.
    std::function<Exercise(Dice& dice, ExerciseSize size)> make;
};

using ExerciseKinds = std::vector<ExerciseKind>;

// These are the kinds of each chapter, in the lecture's order.
ExerciseKinds regular_exercises();
ExerciseKinds top_down_exercises();
ExerciseKinds bottom_up_exercises();
ExerciseKinds attribute_exercises();
ExerciseKinds type_exercises();

}  // namespace rcma::lab
