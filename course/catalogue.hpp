// All kinds of file and of exercise. To the lab's it adds those about the R-CMa, which need the compiler.
#pragma once

#include "lab/exercises/exercise.hpp"
#include "lab/study.hpp"

namespace rcma::course {

std::vector<std::string_view> endings();
// Gives null if no kind of file has that ending. The case of the letters does not matter.
lab::Reader reader_for(std::string_view ending);

// They are in the lecture's order.
const lab::ExerciseKinds& exercise_kinds();
// Gives null if there is none of that name.
const lab::ExerciseKind* exercise_kind_named(std::string_view name);

// Gives the kind that is usually meant by a word that names none, such as "regex" or "code_R", or null.
const lab::ExerciseKind* exercise_kind_for(std::string_view word);

constexpr std::uint64_t max_seed = 0xFFFF'FFFF'FFFF;  // JSON's readers take so large a number as it is.
// Gives a seed by chance. It has few digits, so that it is easy to pass on.
std::uint64_t drawn_seed();

inline constexpr lab::ExerciseSize exercise_sizes[] = {lab::ExerciseSize::small, lab::ExerciseSize::medium,
                                                       lab::ExerciseSize::large};

// The same three arguments give the same exercise on every machine.
lab::Exercise make_exercise(const lab::ExerciseKind& kind, std::uint64_t seed, lab::ExerciseSize size);

}  // namespace rcma::course
