// A fresh exercise as it is handed out: as a task on paper, as its worked solution, and as a file.
#pragma once

#include "course/catalogue.hpp"
#include "editor/records.hpp"
#include "lab/output/handout.hpp"

namespace rcma::course {

// These three make an exercise again.
struct Recipe {
    const lab::ExerciseKind* kind = nullptr;
    std::uint64_t seed = 0;
    lab::ExerciseSize size = lab::ExerciseSize::medium;
};

// Its file has been read, and its question asked.
class PosedExercise {
public:
    explicit PosedExercise(const Recipe& recipe);

    const Recipe& recipe() const { return recipe_; }
    const lab::Exercise& exercise() const { return exercise_; }
    const lab::Study& study() const { return study_; }
    const lab::Question& question() const { return *question_; }

    // Gives "powerset-7.automaton".
    const std::string& file_name() const { return study_.sources()[main_file].name(); }
    // Gives the exercise as a file for the lab, with its title and its word.
    std::string file_text() const;
    // With this the window opens that file, ready to be practised.
    SharedLinkState link_state() const;

    // As text it is answered by typing, so it shows the form of an answer.
    enum class Medium { text, paper };
    lab::Handout::Section task(const std::string& title, Medium medium) const;
    lab::Handout::Section solution(const std::string& title) const;

private:
    Recipe recipe_;
    lab::Exercise exercise_;
    lab::Study study_;
    std::shared_ptr<const lab::Question> question_;
};

std::string_view name_of(lab::ExerciseSize size);

}  // namespace rcma::course
