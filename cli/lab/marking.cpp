// rcma-lab --compare: the verdict on a student's answer.

#include <fmt/core.h>

#include "cli/common/command.hpp"
#include "cli/lab/jobs.hpp"

namespace rcma::cli {
namespace {

// The lab knows the answer as its main file, but here it comes second.
Span moved_to(FileIndex file, Span span) {
    if (span.known()) span.file = file;
    return span;
}

std::string mistake_text(const lab::Mistake& mistake, const Sources& sources, FileIndex file) {
    Diagnostic told = lab::diagnostic_of(mistake);
    told.span = moved_to(file, told.span);
    const std::string text = render(told, sources);
    return mistake.span.known() ? text : fmt::format("{}: {}", sources[file].name(), text);
}

void report(const lab::Mistake& mistake, Position position, lab::Fact& facts) {
    if (mistake.witness) facts["witness"] = *mistake.witness;
    lab::Fact& found = facts["mistake"];
    found["message"] = mistake.message;
    found["reason"] = mistake.reason;
    found["line"] = position.line;
    found["column"] = position.column;
    if (std::holds_alternative<lab::Fact::Record>(mistake.details.value()))
        found["details"] = mistake.details;
}

std::string praise(const lab::Study& study, const std::string& topic, const std::string& answer_name) {
    if (topic.empty())
        return fmt::format("{} is right: it agrees with {}.\n", answer_name,
                           study.sources()[main_file].name());
    return fmt::format("{} is right for {}.\n", answer_name, study.topic_named(topic)->title);
}

}  // namespace

void mark(const lab::Study& study, const lab::ComparisonRequest& request, const LabOptions& options,
          LabOutcome& outcome) {
    const FileIndex file = outcome.sources.add(read_answer(options));
    const SourceFile& answer = outcome.sources[file];
    const Result<lab::AnswerReport, lab::Refusal> marked = lab::compare(study, request, answer);
    if (!marked && marked.problem().cause == lab::Refusal::Cause::unsuited)
        wrong_usage(marked.error() + (marked.problem().hint.empty() ? "" : "; " + marked.problem().hint));
    outcome.facts["correct"] = marked ? lab::Fact(marked->is_right()) : lab::Fact();
    if (!marked) return outcome.refuse(marked.problem());

    if (!marked->topic.empty()) outcome.facts["topic"] = marked->topic;
    for (Diagnostic diagnostic : marked->diagnostics) {
        diagnostic.span = moved_to(file, diagnostic.span);
        for (Note& note : diagnostic.notes) note.span = moved_to(file, note.span);
        outcome.diagnostics.push_back(std::move(diagnostic));
    }
    if (const std::optional<lab::Mistake>& mistake = marked->marking.mistake) {
        outcome.status = exit_status::differs;
        outcome.output = mistake_text(*mistake, outcome.sources, file);
        report(*mistake, outcome.sources.position_of(moved_to(file, mistake->span)), outcome.facts);
    } else if (marked->is_readable) {
        outcome.output = praise(study, marked->topic, answer.name());
    } else {
        outcome.status = exit_status::source_errors;
    }
}

}  // namespace rcma::cli
