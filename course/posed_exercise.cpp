#include "course/posed_exercise.hpp"

#include <fmt/core.h>

#include "lab/comparison.hpp"
#include "lab/topic_choice.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::course {
namespace {

SourceFile file_of(const Recipe& recipe, const lab::Exercise& exercise) {
    return {fmt::format("{}-{}.{}", recipe.kind->name, recipe.seed, exercise.ending), exercise.text};
}

// A word that a line could not hold as it is stands there as a string of C.
std::string try_line(const std::string& word) {
    const bool is_plain = trimmed(word) == word && word.find_first_of("\"\n\t") == std::string::npos;
    return fmt::format("%try {}\n", is_plain ? word : escape(word));
}

// The task says in words what the first lines of a fragment tell the compiler.
std::string_view without_settings(std::string_view text) {
    while (text.starts_with("%env ") || text.starts_with("%first ")) text.remove_prefix(text.find('\n') + 1);
    return text;
}

}  // namespace

PosedExercise::PosedExercise(const Recipe& recipe)
    : recipe_(recipe),
      exercise_(make_exercise(*recipe.kind, recipe.seed, recipe.size)),
      study_(reader_for(exercise_.ending), file_of(recipe, exercise_)) {
    RCMA_ASSERT(!study_.has_errors(), "the file of an exercise can be read");
    question_ = *lab::question_of(study_, exercise_.topic, exercise_.word, exercise_.options);
}

std::string PosedExercise::file_text() const {
    const std::string text = fmt::format("// {} ({}, seed {})\n{}", recipe_.kind->title,
                                         name_of(recipe_.size), recipe_.seed, exercise_.text);
    return exercise_.word ? text + "\n" + try_line(*exercise_.word) : text;
}

SharedLinkState PosedExercise::link_state() const {
    const bool has_word = exercise_.word.has_value();
    const lab::TopicChoice choice{
        .topic = exercise_.topic, .is_run = has_word, .options = exercise_.options, .is_practice = true};
    return {.name = file_name(),
            .type = exercise_.ending,
            .text = file_text(),
            .progress = {
                .input = exercise_.word.value_or(""), .is_input_closed = has_word, .view = choice.path()}};
}

// A given automaton is there twice, as its file and as a figure. Each format takes the one that suits it.
lab::Handout::Section PosedExercise::task(const std::string& title, Medium medium) const {
    std::vector<lab::Figure> figures = question_->givens();
    const bool is_drawn = exercise_.ending == "automaton" && !figures.empty() &&
                          std::holds_alternative<lab::StateGraph>(figures.front().content);
    if (is_drawn && medium == Medium::text) figures.erase(figures.begin());
    if (!is_drawn || medium == Medium::text)
        figures.insert(figures.begin(), lab::listing_of("", without_settings(exercise_.text)));
    if (medium == Medium::text)
        figures.push_back(lab::listing_of("An answer is written like this:", question_->sample()));
    lab::Handout::Section section{title, {question_->task()}, true};
    section.blocks.insert(section.blocks.end(), figures.begin(), figures.end());
    return section;
}

lab::Handout::Section PosedExercise::solution(const std::string& title) const {
    const lab::Topic& topic = *study_.topic_named(exercise_.topic);
    const lab::Built built = exercise_.word ? lab::run_word(topic, exercise_.options, *exercise_.word)
                                            : topic.construct(exercise_.options);
    return {title, lab::worked_solution(**built)};
}

std::string_view name_of(lab::ExerciseSize size) {
    return lab::by_size<std::string_view>(size, "small", "medium", "large");
}

}  // namespace rcma::course
