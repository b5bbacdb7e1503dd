// The flags of rcma-lab that ask for exercises.
#pragma once

#include "cli/common/arguments.hpp"
#include "course/posed_exercise.hpp"

namespace rcma::cli {

struct ExerciseOptions {
    enum class Part {
        task,
        solution,
        answer,  // This is a right answer alone, as --compare takes it.
        file,    // This is the exercise as a file for the lab.
    };

    struct Wish {
        const lab::ExerciseKind* kind = nullptr;
        std::optional<lab::ExerciseSize> size;
    };

    bool lists_kinds = false;
    std::vector<Wish> wishes;
    std::optional<std::uint64_t> seed;
    std::optional<lab::ExerciseSize> size;
    std::optional<Part> part;         // Without one there are both the task and the solution.
    std::optional<std::string> page;  // This is the address of the web page, for links.

    bool is_asked_for() const { return lists_kinds || !wishes.empty(); }
};

void declare_exercise_options(Arguments& arguments, ExerciseOptions& options);

// Without a seed it draws one. A kind that is asked for again gets the next seed.
std::vector<course::Recipe> recipes_of(const ExerciseOptions& options);

}  // namespace rcma::cli
