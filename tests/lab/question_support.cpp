#include "tests/lab/question_support.hpp"

#include <fmt/core.h>

#include <sstream>

#include "lab/output/output.hpp"
#include "lab/steps/wording.hpp"
#include "lab/titles.hpp"

namespace rcma::lab::test {
namespace {

void check_worksheet(const Worksheet& sheet) {
    INFO(sheet.title);
    CHECK_FALSE(sheet.title.empty());
    CHECK(sheet.instruction.ends_with('.'));
    CHECK(sheet.blanks.size() <= max_blanks);
    std::pair<std::size_t, std::size_t> last_place;
    for (const Blank& blank : sheet.blanks) {
        INFO(blank.name, " = ", blank.solution);
        const std::pair place(blank.row, blank.column);
        REQUIRE((place > last_place && blank.row < sheet.table.rows.size()));
        REQUIRE((blank.column > 0 && blank.column < sheet.table.rows[blank.row].size()));
        last_place = place;
        const EntryMark right = blank.mark(blank.solution);
        const EntryMark nonsense = blank.mark("@ ?? %");
        CHECK_MESSAGE((right.kind == EntryMark::Kind::right && right.sentence.ends_with('.')),
                      right.sentence);
        CHECK_MESSAGE((nonsense.kind != EntryMark::Kind::right && nonsense.sentence.ends_with('.')),
                      nonsense.sentence);
    }
}

}  // namespace

SetExercise set_exercise(const ExerciseKind& kind, int seed, Reader read) {
    Dice dice(static_cast<std::uint64_t>(seed));
    Exercise exercise = kind.make(dice, static_cast<ExerciseSize>(seed % 3));
    INFO(kind.name, ", seed ", seed, "\n", exercise.text);
    Study study(read != nullptr ? read : reader_of(kind_with_ending(exercise.ending).value()),
                SourceFile("exercise." + exercise.ending, exercise.text));
    REQUIRE_MESSAGE(study.diagnostics().empty(), study.diagnostics().front().message);
    std::shared_ptr<const Question> question = asked(study, exercise.topic, exercise.word, exercise.options);
    return {std::move(exercise), std::move(study), std::move(question)};
}

const ExerciseKind& kind_named(const ExerciseKinds& kinds, std::string_view name) {
    const auto found =
        std::find_if(kinds.begin(), kinds.end(), [&](const ExerciseKind& kind) { return kind.name == name; });
    REQUIRE_MESSAGE((found != kinds.end()), std::string(name));
    return *found;
}

std::shared_ptr<const Question> asked(const Study& study, std::string_view topic,
                                      const std::optional<std::string>& word, const Options& options) {
    const Asked question = question_of(study, topic, word, options);
    REQUIRE_MESSAGE(static_cast<bool>(question), question.error());
    return *question;
}

AnswerReport marked(const Question& question, const std::string& answer, const std::string& name) {
    Result<AnswerReport, Refusal> report = mark_answer(question, SourceFile(name, answer));
    REQUIRE_MESSAGE(static_cast<bool>(report), report.error());
    return std::move(*report);
}

std::string marking_of(const Question& question, const std::string& answer, const std::string& name) {
    const AnswerReport report = marked(question, answer, name);
    Sources sources;
    sources.add(SourceFile(name, answer));
    if (report.is_right()) return "right";
    if (!report.marking.mistake) return diagnostic_lines(report.diagnostics, sources);
    const Mistake& mistake = *report.marking.mistake;
    Diagnostic told{Severity::error, "wrong", mistake.message, mistake.span};
    told.note(mistake.reason);
    if (mistake.witness) told.note(fmt::format("witness '{}'", *mistake.witness));
    return diagnostic_lines({told}, sources);
}

std::string printed(const Study& study, std::string_view topic, const std::optional<std::string>& word,
                    const Options& options, bool lists_steps) {
    const std::shared_ptr<const Construction> construction =
        word ? run_of(study, topic, *word, options) : constructed(study, topic, options);
    GraphLayouts layouts(nullptr);
    const OutputRequest request{
        .title = title_of(study, *study.topic_named(topic), word, construction->accepted()),
        .step = construction->last_step(),
        .lists_steps = lists_steps};
    const Result<std::string, Refusal> text = output_of(*construction, request, layouts);
    REQUIRE_MESSAGE(static_cast<bool>(text), text.error());
    return *text;
}

std::string with_lines_shuffled(const std::string& text, Dice& dice) {
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    dice.shuffle(lines);
    return joined(lines, "\n") + "\n";
}

void check_question(const Question& question) {
    CHECK(question.task().ends_with('.'));
    CHECK_FALSE(question.sample().empty());
    INFO(question.solution());
    CHECK(marking_of(question, question.solution()) == "right");
    CHECK_FALSE(marked(question, "").is_right());
    CHECK_FALSE(marked(question, question.solution() + "\n@ ?? % )\n").is_right());
    const Result<std::vector<Worksheet>, Refusal> sheets = question.worksheets();
    REQUIRE_MESSAGE(static_cast<bool>(sheets), sheets.error());
    CHECK_FALSE(sheets->empty());
    for (const Worksheet& sheet : *sheets) check_worksheet(sheet);
}

void check_exercise(const SetExercise& set) {
    const Exercise& exercise = set.exercise;
    INFO(exercise.text, exercise.word.value_or(""));
    check_question(*set.question);
    for (const bool lists_steps : {false, true}) {
        const std::string text =
            printed(set.study, exercise.topic, exercise.word, exercise.options, lists_steps);
        INFO(text);
        CHECK(marking_of(*set.question, text) == "right");
    }
}

}  // namespace rcma::lab::test
