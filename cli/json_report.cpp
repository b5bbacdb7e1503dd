#include "cli/json_report.hpp"

#include <fmt/core.h>

#include <cmath>

#include "cli/common/json.hpp"
#include "debugger/inspect/values.hpp"
#include "text/assertion.hpp"

namespace rcma::cli {
namespace {

constexpr Cell max_stack_cells = 1000;

// JSON has no number for infinity and NaN, so these are strings. A float goes by way of its shortest text,
// since 0.1f would otherwise get the 17 digits of a double.
Json number_of(TypedCell cell) {
    if (cell.kind == NumberKind::integer) return cell.bits;
    return std::isfinite(cell.real()) ? Json(read_double(cell.text()).value) : Json(cell.text());
}

Json registers_of(const Machine& machine, const NumberKinds* kinds) {
    const Registers& registers = machine.registers;
    // Each key is new, and inserting by key would search all the earlier ones.
    Json::object_t all;
    all.reserve(static_cast<std::size_t>(registers.highest() - registers.lowest()) + 1);
    for (Register number = registers.lowest(); number <= registers.highest(); ++number)
        all.emplace_back(register_name(number), kinds != nullptr
                                                    ? number_of(kinds->in_register(machine, number))
                                                    : Json(registers[number]));
    return all;
}

// Lists the open calls, innermost first.
Json frames_of(const Machine& machine) {
    const debug::Info& info = machine.program.debug;
    std::optional<ProgramIndex> index;  // Only assembly needs it, to name a function by its label.
    Json frames = Json::array();
    for_each_frame(machine, [&](const Frame& frame) {
        const bool is_outside_any_call = frame.function == nullptr && frame.fp == 0;
        if (is_outside_any_call) return false;
        if (frame.function == nullptr && !index) index.emplace(machine.program);
        Json variables = Json::object();
        for (const debug::Index number : variables_at(info, frame.pc, max_reported_variables)) {
            variables[info.variables[number].name] = variable_text(machine, frame, info.variables[number]);
        }
        frames.push_back({{"function", frame.function != nullptr ? frame.function->name
                                                                 : index->routine_at(frame.pc).name},
                          {"line", info.sources->line_of(info.span_at(frame.pc))},
                          {"variables", std::move(variables)}});
        return frames.size() < max_reported_frames;
    });
    return frames;
}

Json frames_of(const InterpretedState& state) {
    Json frames = Json::array();
    for (const InterpretedState::Call& call : state.frames) {
        Json variables = Json::object();
        for (const auto& [name, value] : call.variables) variables[name] = value;
        frames.push_back(
            {{"function", call.function}, {"line", call.line}, {"variables", std::move(variables)}});
    }
    return frames;
}

// A file of records has no text.
Json files_of(const Folder& folder) {
    Json files = Json::array();
    for (const auto& [id, file] : folder.files()) {
        if (file.is_removed || !file.is_changed) continue;
        files.push_back({{"name", file.name}, {"size", file.size}});
        if (!file.has_records) files.back()["text"] = file.host_bytes();
    }
    return files;
}

}  // namespace

std::string_view status_word(Outcome outcome) {
    switch (outcome) {
    case Outcome::error: return "error";
    case Outcome::halted: return "halted";
    case Outcome::fault: return "fault";
    case Outcome::step_limit: return "step-limit";
    case Outcome::output_limit: return "output-limit";
    }
    RCMA_UNREACHABLE("every outcome has a word");
}

Diagnostic limit_diagnostic(Outcome outcome, std::uint64_t limit, Span span) {
    const std::string_view unit = outcome == Outcome::output_limit ? "bytes of output" : "steps";
    return {Severity::error, std::string(status_word(outcome)),
            fmt::format("stopped at the limit of {} {}", limit, unit), span};
}

// Every key but "files" is there whatever happened, so that a grader need not test for it.
std::string json_text(const Report& report) {
    Json json = {{"format", json_format_version},
                 {"status", status_word(report.outcome)},
                 {"exit_code", report.exit_code},
                 {"steps", 0},
                 {"output", ""},
                 {"error_output", ""},
                 {"pc", 0},
                 {"sp", 0},
                 {"fp", 0},
                 {"registers", Json::object()},
                 {"stack", Json::array()},
                 {"frames", Json::array()},
                 {"diagnostics", diagnostics_json(report.diagnostics, report.sources, report.file)}};
    if (report.console != nullptr) {
        json["output"] = report.console->output;
        json["error_output"] = report.console->error_output;
    }
    if (report.interpreted != nullptr) {
        json["steps"] = report.interpreted->steps;
        json["frames"] = frames_of(*report.interpreted);
    }
    if (const Machine* machine = report.machine) {
        json["steps"] = machine->steps;
        json["pc"] = machine->pc;
        json["sp"] = machine->sp;
        json["fp"] = machine->fp;
        json["registers"] = registers_of(*machine, report.kinds);
        for (Cell address = std::max(machine->program.data_size, machine->sp - max_stack_cells) + 1;
             address <= machine->sp; ++address) {
            json["stack"].push_back(report.kinds != nullptr
                                        ? number_of(report.kinds->in_cell(*machine, address))
                                        : Json(machine->store[address]));
        }
        json["frames"] = frames_of(*machine);
        if (Json files = files_of(machine->library.folder); !files.empty()) json["files"] = std::move(files);
    }
    return json_line(json);
}

}  // namespace rcma::cli
