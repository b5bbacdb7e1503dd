#include "lab/comparison.hpp"

#include <fmt/core.h>

#include "lab/common_lines.hpp"
#include "lab/steps/wording.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::string topics_with_questions(const Study& study, bool is_about_word) {
    std::vector<std::string> names;
    for (const Assignment& assignment : study.assignments()) {
        if (assignment.is_about_word == is_about_word && !assignment.topic.empty())
            names.push_back(assignment.topic);
    }
    return joined(names, ", ");
}

std::string hint_at_topics(const Study& study) {
    const std::string plain = topics_with_questions(study, false);
    const std::string with_word = topics_with_questions(study, true);
    if (with_word.empty()) return "--show takes " + plain;
    if (plain.empty()) return "with --word, --show takes " + with_word;
    return fmt::format("--show takes {}; and with --word, {}", plain, with_word);
}

// A shortest way to a right answer wins, and one that cannot be read comes last.
bool is_closer(const AnswerReport& one, const AnswerReport& other) {
    if (one.is_readable != other.is_readable) return one.is_readable;
    if (one.is_right() != other.is_right()) return one.is_right();
    return one.marking.distance < other.marking.distance;
}

void refuse_partial_answer(AnswerReport& report) {
    const auto warning = std::find_if(report.diagnostics.begin(), report.diagnostics.end(),
                                      [](const Diagnostic& each) { return each.code == partial_answer; });
    if (!report.is_right() || warning == report.diagnostics.end()) return;
    report.marking.mistake = {"the answer is right so far, but the task asks for more", warning->message};
    report.diagnostics.erase(warning);
}

Result<AnswerReport, Refusal> compare_for(const Study& study, const std::string& topic,
                                          const ComparisonRequest& request, const SourceFile& answer) {
    const Asked question = question_of(study, topic, request.word, request.options);
    if (!question) return question.problem();
    Result<AnswerReport, Refusal> report = mark_answer(**question, answer);
    if (!report) return report;
    report->topic = topic;
    if (request.demands_all) refuse_partial_answer(*report);
    return report;
}

Result<AnswerReport, Refusal> compare_by_look(const Study& study, const ComparisonRequest& request,
                                              const SourceFile& answer) {
    Diagnostics unheard;
    const CommonLines common = take_common_lines(answer, unheard);
    const Submission submission{common.rest, ending_of_path(answer.name())};
    std::optional<Result<AnswerReport, Refusal>> closest;
    for (const Assignment& assignment : study.assignments()) {
        if (assignment.is_about_word != request.word.has_value()) continue;
        if (!assignment.resembles || !assignment.resembles(submission)) continue;
        Result<AnswerReport, Refusal> report = compare_for(study, assignment.topic, request, answer);
        if (report && report->is_right()) return report;
        if (!closest || (report && (!*closest || is_closer(*report, **closest)))) closest = std::move(report);
    }
    if (closest) return std::move(*closest);
    return Refusal{Refusal::Cause::unsuited, fmt::format("cannot tell what {} answers", quote(answer.name())),
                   hint_at_topics(study)};
}

Refusal too_large_answer() {
    return past_limit("reading the answer", max_file_bytes, "bytes");
}

}  // namespace

Diagnostic diagnostic_of(const Mistake& mistake) {
    Diagnostic diagnostic{Severity::error, "mistake", mistake.message, mistake.span};
    if (!mistake.reason.empty()) diagnostic.note(mistake.reason);
    return diagnostic;
}

Asked question_of(const Study& study, std::string_view topic, const std::optional<std::string>& word,
                  const Options& options) {
    const Assignment* assignment = study.assignment_for(topic, word.has_value());
    if (assignment == nullptr) {
        const bool has_other = study.assignment_for(topic, !word.has_value()) != nullptr;
        const char* lack = !has_other ? "has no question"
                           : word     ? "has no question about a word"
                                      : "needs a word";
        return Refusal{Refusal::Cause::unsuited, fmt::format("{} {}", topic, lack), hint_at_topics(study)};
    }
    if (word && word->size() > max_word_bytes) return past_limit("reading the word", max_word_bytes, "bytes");
    return assignment->ask(options, valid_utf8(word.value_or("")));
}

Result<AnswerReport, Refusal> mark_answer(const Question& question, const SourceFile& answer) {
    if (answer.text().size() > max_file_bytes) return too_large_answer();
    Diagnostics diagnostics;
    const CommonLines common = take_common_lines(answer, diagnostics);
    Result<Marking, Refusal> marking =
        question.mark({common.rest, ending_of_path(answer.name())}, diagnostics);
    if (!marking) return marking.problem();
    const bool is_readable = !diagnostics.has_errors();
    return AnswerReport{.diagnostics = diagnostics.take(),
                        .is_readable = is_readable,
                        .marking = is_readable ? std::move(*marking) : Marking()};
}

Result<AnswerReport, Refusal> compare(const Study& study, const ComparisonRequest& request,
                                      const SourceFile& answer) {
    if (answer.text().size() > max_file_bytes) return too_large_answer();
    return request.topic ? compare_for(study, *request.topic, request, answer)
                         : compare_by_look(study, request, answer);
}

}  // namespace rcma::lab
