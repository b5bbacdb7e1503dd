// A .stack file: a program in C, with one of these lines.
//
//   %stop [LINE] [visit N]    It stops before that line, or else before the next one, on its Nth visit.
//   %step N                   It stops after N instructions.

#include <fmt/core.h>

#include "course/machine.hpp"
#include "course/source_settings.hpp"
#include "course/stack/stack_topic.hpp"
#include "debugger/run/line_table.hpp"

namespace rcma::course {
namespace {

constexpr const char* stop_hint =
    "write %stop above a statement, %stop visit 2, %stop LINE, %stop LINE visit 2 or %step N";

std::optional<StopPoint> read_step_line(const SettingLine& line, Diagnostics& diagnostics) {
    if (const std::optional<Cell> count = number_between(line.value.text, 1, max_stack_run_steps))
        return StopPoint{std::nullopt, static_cast<StepCount>(*count), line.span};
    diagnostics
        .error("syntax", line.span,
               fmt::format("%step takes a number of instructions, from 1 to {}", max_stack_run_steps))
        .note(stop_hint);
    return std::nullopt;
}

std::optional<StopPoint> read_stop_line(const SettingLine& line, const Program& program,
                                        Diagnostics& diagnostics) {
    std::vector<lab::AnswerPiece> words = lab::words_of(line.value);
    std::optional<Cell> visit = 1;
    if (words.size() >= 2 && words[words.size() - 2].text == "visit") {
        visit = number_between(words.back().text, 1, max_stack_run_steps);
        words.resize(words.size() - 2);
    }
    const std::optional<Cell> from = words.empty()
                                         ? program.debug.sources->line_of(line.span)
                                         : number_between(words.front().text, 1, lab::max_file_bytes);
    if (!visit || !from || words.size() > 1) {
        diagnostics
            .error("syntax", line.value.span, "%stop takes a line and a visit, which both count from 1")
            .note(stop_hint);
        return std::nullopt;
    }
    const int found = LineTable(program).line_with_code(static_cast<int>(*from));
    if (found != 0 && (words.empty() || found == *from))
        return StopPoint{found, static_cast<StepCount>(*visit), line.span, !words.empty()};
    diagnostics
        .error("unreached", line.span,
               words.empty() ? "no statement follows this line"
                             : fmt::format("no statement starts on line {}", *from))
        .note(found != 0 ? fmt::format("the next one starts on line {}", found) : stop_hint);
    return std::nullopt;
}

std::optional<StackRun> read_stack_file(std::string_view text, Diagnostics& diagnostics) {
    const SettingsAndSource file = take_settings(text, Language::c, {"%stop", "%step"}, diagnostics);
    if (diagnostics.has_errors()) return std::nullopt;
    if (file.settings.size() != 1) {
        diagnostics
            .error("syntax", file.settings.empty() ? Span{main_file, 0, 0} : file.settings.back().span,
                   "the file needs exactly one line that says where to stop")
            .note(stop_hint);
        return std::nullopt;
    }
    const Compilation compiled = translate(file.source);
    pass_on(compiled.diagnostics, diagnostics);
    if (!compiled.program) return std::nullopt;
    const SettingLine& line = file.settings.front();
    const std::optional<StopPoint> stop = line.name == "%step"
                                              ? read_step_line(line, diagnostics)
                                              : read_stop_line(line, *compiled.program, diagnostics);
    return stop ? run_to_stop(compiled.program, *stop, diagnostics) : std::nullopt;
}

void report_stack(const StackState& state, lab::Fact& facts) {
    const auto number = [](Cell cell) { return lab::Fact(static_cast<std::size_t>(cell)); };
    lab::Fact::List cells;
    for (const DrawnCell& cell : state.cells) {
        lab::Fact& fact = cells.emplace_back();
        fact["cell"] = number(cell.address);
        fact["holds"] = cell.holds;
        fact["value"] = cell.state == DrawnCell::Value::known ? lab::Fact(cell.value) : lab::Fact();
        fact["frame"] = cell.function;
    }
    facts["stack"] = std::move(cells);
    facts["sp"] = number(state.sp);
    facts["fp"] = number(state.fp);
    facts["instructions"] = static_cast<std::size_t>(state.steps);
}

}  // namespace

lab::Syllabus stack_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<StackRun> read = read_stack_file(text, diagnostics);
    if (!read) return {};
    const auto run = std::make_shared<const StackRun>(std::move(*read));
    lab::Topic topic{"stack", "Stack", lab::Topic::View::machine};
    topic.verdict = [run](const lab::Options&) {
        const StackState& state = run->result();
        return lab::Verdict{lab::Verdict::Tone::plain,
                            fmt::format("{}, SP = {}, FP = {}", counted(std::ssize(state.cells), "cell"),
                                        state.sp, state.fp)};
    };
    topic.construct = [run](const lab::Options&) { return stack_steps(run); };
    topic.report = [run](const lab::Options&, lab::Fact& facts) { report_stack(run->result(), facts); };
    const lab::Assignment assignment{
        .topic = topic.name,
        .ask = [run](const lab::Options&, std::string_view) { return stack_question(run); },
        .resembles = [](const lab::Submission&) { return true; }};
    return {.topics = {topic}, .first_topic = topic.name, .assignments = {assignment}};
}

}  // namespace rcma::course
