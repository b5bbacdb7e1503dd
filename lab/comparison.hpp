// Holds a student's answer against a file: finds the question that it answers, and has that mark it.
#pragma once

#include "lab/study.hpp"

namespace rcma::lab {

struct ComparisonRequest {
    std::optional<std::string> topic;  // Without one, the look of the answer decides.
    std::optional<std::string> word;
    Options options;
    bool demands_all = false;  // The student has been given the task, so a partial answer is wrong.
};

struct AnswerReport {
    std::string topic;                    // The answer has been marked for this one.
    std::vector<Diagnostic> diagnostics;  // They are about the answer's file.
    bool is_readable = true;
    Marking marking;

    bool is_right() const { return is_readable && !marking.mistake; }
};

// Gives the mistake as an error, with its reason as the hint.
Diagnostic diagnostic_of(const Mistake& mistake);

// The study has no errors. A refusal says that there is no such question, or that a limit has left it open.
Result<AnswerReport, Refusal> compare(const Study& study, const ComparisonRequest& request,
                                      const SourceFile& answer);

// Gives the question of that topic, or about its run of the word.
Asked question_of(const Study& study, std::string_view topic, const std::optional<std::string>& word,
                  const Options& options);

// The same as compare(), for a question that is known.
Result<AnswerReport, Refusal> mark_answer(const Question& question, const SourceFile& answer);

}  // namespace rcma::lab
