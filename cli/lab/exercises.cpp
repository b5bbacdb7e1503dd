// rcma-lab --exercise: fresh exercises, with their solutions.

#include <fmt/core.h>

#include "cli/common/command.hpp"
#include "cli/lab/jobs.hpp"
#include "editor/link.hpp"

namespace rcma::cli {
namespace {

using course::PosedExercise;

void list_kinds(LabOutcome& outcome) {
    lab::Fact::List kinds;
    std::string chapter;
    for (const lab::ExerciseKind& kind : course::exercise_kinds()) {
        if (std::exchange(chapter, kind.chapter) != kind.chapter) outcome.output += kind.chapter + "\n";
        outcome.output += fmt::format("  {:<18}  {}\n", kind.name, kind.title);
        kinds.emplace_back(
            lab::Fact::Record{{"kind", kind.name}, {"title", kind.title}, {"chapter", kind.chapter}});
    }
    outcome.facts["kinds"] = std::move(kinds);
}

// The link holds the file itself, so it stays the same exercise whatever a later release makes of the seed.
std::string link_to(const PosedExercise& posed, const std::string& page) {
    return fmt::format("{}#{}", page.substr(0, page.find('#')), *encode_link(posed.link_state()));
}

std::string flags_for(const course::Recipe& recipe) {
    return fmt::format("--exercise {} --seed {} --size {}", recipe.kind->name, recipe.seed,
                       course::name_of(recipe.size));
}

// Only the solutions name the seed, since anyone could make them from it.
lab::Handout sheet_of(const std::vector<PosedExercise>& exercises, const ExerciseOptions& options,
                      PosedExercise::Medium medium) {
    const bool is_alone = exercises.size() == 1;
    lab::Handout::Part tasks{is_alone ? "" : "Exercises"};
    lab::Handout::Part solutions{is_alone ? "" : "Solutions"};
    for (const PosedExercise& posed : exercises) {
        const std::string& title = posed.recipe().kind->title;
        const std::string numbered = fmt::format("{}. {}", tasks.sections.size() + 1, title);
        lab::Handout::Section& task =
            tasks.sections.emplace_back(posed.task(is_alone ? title : numbered, medium));
        if (options.page)
            task.blocks.emplace_back(
                lab::Handout::Link{"Do it in the browser", link_to(posed, *options.page)});
        solutions.sections.push_back(posed.solution(is_alone ? "Solution" : numbered));
        solutions.sections.back().blocks.emplace_back(
            lab::listing_of("", "rcma-lab " + flags_for(posed.recipe())));
    }
    if (options.part == ExerciseOptions::Part::task) return {{std::move(tasks)}};
    if (options.part == ExerciseOptions::Part::solution) return {{std::move(solutions)}};
    return {{std::move(tasks), std::move(solutions)}};
}

lab::Fact facts_of(const PosedExercise& posed, const ExerciseOptions& options) {
    const lab::Exercise& exercise = posed.exercise();
    lab::Fact facts;
    facts["kind"] = posed.recipe().kind->name;
    facts["seed"] = static_cast<std::int64_t>(posed.recipe().seed);
    facts["size"] = std::string(course::name_of(posed.recipe().size));
    facts["task"] = posed.question().task();
    facts["sample"] = posed.question().sample();
    facts["language"] = exercise.ending;
    facts["file"] = exercise.text;
    facts["topic"] = exercise.topic;
    if (exercise.word) facts["word"] = *exercise.word;
    if (options.part != ExerciseOptions::Part::task && options.part != ExerciseOptions::Part::file)
        facts["answer"] = posed.question().solution();
    if (options.page) facts["link"] = link_to(posed, *options.page);
    return facts;
}

std::string text_of(const std::vector<PosedExercise>& exercises, const LabOptions& options) {
    const PosedExercise& first = exercises.front();
    if (options.exercises.part == ExerciseOptions::Part::file) return first.file_text();
    if (options.exercises.part == ExerciseOptions::Part::answer) return first.question().solution();
    if (options.format != lab::Format::latex)
        return lab::handout_text(sheet_of(exercises, options.exercises, PosedExercise::Medium::text));
    lab::GraphLayouts layouts = graph_layouts();
    return lab::handout_latex(sheet_of(exercises, options.exercises, PosedExercise::Medium::paper), layouts);
}

}  // namespace

void set_exercises(const LabOptions& options, LabOutcome& outcome) {
    if (options.exercises.lists_kinds) return list_kinds(outcome);
    const std::vector<course::Recipe> recipes = recipes_of(options.exercises);
    const std::vector<PosedExercise> exercises(recipes.begin(), recipes.end());
    if (options.answer_path) {
        const PosedExercise& posed = exercises.front();
        const lab::Exercise& exercise = posed.exercise();
        outcome.sources = posed.study().sources();
        return mark(posed.study(), {exercise.topic, exercise.word, exercise.options, true}, options, outcome);
    }
    outcome.output = text_of(exercises, options);
    lab::Fact::List facts;
    for (const PosedExercise& posed : exercises) facts.push_back(facts_of(posed, options.exercises));
    outcome.facts["exercises"] = std::move(facts);
    if (!options.output_path) outcome.facts["output"] = outcome.output;
}

}  // namespace rcma::cli
