#include "gui/lab/practice/fresh_exercises.hpp"

#include <fmt/core.h>

#include "course/posed_exercise.hpp"

namespace rcma::gui {
namespace {

SharedLinkState fresh_state(const lab::ExerciseKind& kind, lab::ExerciseSize size) {
    return course::PosedExercise({&kind, course::drawn_seed(), size}).link_state();
}

// The name of an exercise's file starts with its kind, which counts as long as its topic is shown. Otherwise
// the topic decides, and a first exercise of each kind shows which one that has.
const lab::ExerciseKind* kind_like(const std::string& file_name, const lab::TopicChoice& choice) {
    const auto suits = [&](const lab::ExerciseKind* kind) {
        if (kind == nullptr) return false;
        const lab::Exercise sample = course::make_exercise(*kind, 0, lab::ExerciseSize::small);
        return sample.topic == choice.topic && sample.word.has_value() == choice.is_run;
    };
    const lab::ExerciseKind* named = course::exercise_kind_named(file_name.substr(0, file_name.rfind('-')));
    if (suits(named)) return named;
    if (const lab::ExerciseKind* kind = course::exercise_kind_named(choice.topic); suits(kind)) return kind;
    for (const lab::ExerciseKind& kind : course::exercise_kinds()) {
        if (suits(&kind)) return &kind;
    }
    return nullptr;
}

}  // namespace

std::vector<Example> exercise_examples() {
    std::vector<Example> examples;
    for (const lab::ExerciseKind& kind : course::exercise_kinds()) {
        examples.push_back(
            {.name = kind.name, .chapter = {"Exercises", kind.chapter}, .title = kind.title, .make = [&kind] {
                 return fresh_state(kind, lab::ExerciseSize::small);
             }});
    }
    return examples;
}

void ask_for_exercise(Shell& shell, const lab::TopicChoice& choice) {
    const lab::ExerciseKind* kind = kind_like(shell.document().main_file().name(), choice);
    if (kind == nullptr) {
        shell.tell("No exercises are made for this topic. The gallery's last tab has those that are.");
        return shell.files().choose_example();
    }
    std::vector<Choice> choices;
    for (const lab::ExerciseSize size : course::exercise_sizes) {
        choices.push_back(
            {lab::by_size(size, "Small", "Medium", "Large"),
             [&files = shell.files(), kind, size] { files.open_state(fresh_state(*kind, size)); }});
    }
    choices.push_back({"Cancel"});
    shell.files().ask(choice_dialog(
        "Another exercise", fmt::format("{}: how large shall it be?", kind->title), std::move(choices)));
}

}  // namespace rcma::gui
