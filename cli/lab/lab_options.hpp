// The flags of rcma-lab.
#pragma once

#include "cli/lab/exercise_options.hpp"
#include "lab/comparison.hpp"
#include "lab/output/output.hpp"
#include "lab/study.hpp"

namespace rcma::cli {

struct LabOptions {
    std::string path;
    lab::Reader reader = nullptr;
    std::optional<TextFormat> encoding;

    std::optional<std::string> topic;
    lab::Options topic_options;
    std::vector<std::string> words;
    bool has_list_of_words = false;  // Each word then gets one line, also if there is only one.

    std::optional<std::string> answer_path;
    ExerciseOptions exercises;

    std::optional<lab::Format> format;
    bool lists_steps = false;
    std::optional<std::uint64_t> step;
    std::optional<std::string> figure;
    std::optional<std::string> output_path;
    bool prints_json = false;

    // Something is asked for that only one construction or run can give.
    bool asks_for_figures() const { return format || lists_steps || step || figure; }
};

// Gives the text to print in place of working, for --help and --version. Throws Stop for a wrong flag.
std::optional<std::string> parse_lab_options(int count, const char* const* words, LabOptions& options);

// These throw Stop if they fail.
lab::Study read_study(const LabOptions& options);
SourceFile read_answer(const LabOptions& options);
lab::ComparisonRequest comparison_request(const lab::Study& study, const LabOptions& options);
// It takes a topic's name, its title, or the start of either.
const lab::Topic& topic_meant(const lab::Study& study, const std::string& word);

}  // namespace rcma::cli
