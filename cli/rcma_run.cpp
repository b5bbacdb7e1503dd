// rcma-run: runs a program, and reports how it ended.

#include <fmt/core.h>
#include <unistd.h>

#include <cstring>

#include "cli/command.hpp"
#include "cli/json_report.hpp"
#include "cli/run_options.hpp"
#include "cli/terminal.hpp"
#include "debugger/checker/tracker.hpp"
#include "debugger/explain/effects.hpp"
#include "debugger/explain/profile.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "debugger/picture/export.hpp"
#include "vm/fast_engine.hpp"
#include "vm/step_engine.hpp"

namespace rcma::cli {
namespace {

// The observer for --trace and --profile, around the checker if there is one.
struct Reporter {
    Machine& machine;
    Tracker* tracker;
    bool traces;
    std::vector<StepCount> counts;
    Operands operands;

    bool before(const Instruction& ir) {
        operands = Operands::of(machine, ir);
        return tracker == nullptr || tracker->before(ir);
    }

    bool after(const Instruction& ir, Address address) {
        ++counts[address];
        if (tracker != nullptr) tracker->after(ir, address);
        if (!traces) return true;
        const std::string line =
            fmt::format("{:>6} {:>5}  {:<22} {}\n", machine.steps, address,
                        instruction_text(machine.program, address), effect_text(machine, operands, true));
        machine.console.flush();
        if (std::fputs(line.c_str(), stderr) < 0)
            throw Stop{exit_status::unwritable, "unwritable", "cannot write the trace"};
        return true;
    }

    HostObserver* host_observer() const { return tracker != nullptr ? tracker->host_observer() : nullptr; }
};

void execute(Machine& machine, const ProgramIndex& index, Tracker* tracker, const RunOptions& options) {
    if (options.traces || options.profiles) {
        Reporter reporter{machine, tracker, options.traces,
                          std::vector<StepCount>(machine.program.code.size())};
        run_steps(machine, options.max_steps, reporter);
        machine.console.flush();
        if (options.profiles) print_error(profile_text(index, reporter.counts));
    } else if (tracker != nullptr) {
        run_tracked(machine, options.max_steps, *tracker);
    } else if (options.engine == "step") {
        run_steps(machine, options.max_steps);
    } else {
        run_fast(machine, options.max_steps);
    }
    machine.console.flush();
}

// Gives the report its status, and the diagnostics of the run.
void describe_end(Report& report, const Machine& machine, const Findings* findings) {
    if (findings != nullptr) {
        for (const Finding& finding : findings->all()) report.diagnostics.push_back(finding.diagnostic);
    }
    const bool is_stopped = findings != nullptr && findings->stop() != nullptr;
    if (machine.status == Status::halted) {
        report.status = "halted";
        report.exit_code = machine.exit_status();
    } else if (machine.status == Status::faulted || is_stopped) {
        report.status = "fault";
        report.exit_code = exit_status::fault;
        if (!is_stopped) report.diagnostics.push_back(fault_diagnostic(machine));
    } else {
        report.status = machine.status == Status::output_limit ? "output-limit" : "step-limit";
        report.exit_code = exit_status::limit;
    }
}

void print_end(const Report& report, const Machine& machine) {
    print_diagnostics(report.diagnostics, *report.sources);
    if (machine.status == Status::halted) {
        if (machine.library.output_size > 0 || isatty(STDOUT_FILENO) == 0) return;
        return print_error(fmt::format("Halted with R0 = {} after {}.\n", machine.registers[0],
                                       counted(static_cast<long long>(machine.steps), "step")));
    }
    if (report.exit_code == exit_status::limit) {
        const std::string message =
            machine.status == Status::output_limit
                ? fmt::format("stopped at the limit of {} bytes of output", machine.output_limit)
                : fmt::format("stopped at the limit of {} steps", machine.steps);
        print_diagnostics({{Severity::error, std::string(report.status), message, current_span(machine)}},
                          *report.sources);
    }
    if (machine.fp != 0) print_error(backtrace_text(machine, *report.index));
}

int run(const RunOptions& options) {
    const Translation translation = translate(read_source(options.path, options.language));
    Report report{
        .exit_code = exit_status::source_errors, .sources = translation.sources.get(), .file = options.path};
    if (options.prints_json) {
        report.diagnostics = translation.diagnostics;
    } else {
        print_diagnostics(translation.diagnostics, *translation.sources);
    }
    if (!translation.program) {
        if (options.prints_json) print(json_text(report));
        return report.exit_code;
    }

    Terminal terminal(options.prints_json);
    Machine machine(*translation.program, terminal, options.machine);
    const ProgramIndex index(machine.program);
    std::optional<Tracker> tracker;
    if (options.checks || options.picture)
        tracker.emplace(machine, index).findings.stops_at_errors = options.checks;
    std::optional<std::string> deck;
    if (options.slides)
        deck = beamer_deck(*tracker, *options.slides, [&](StepCount step) {
            run_tracked(machine, std::min(step, options.max_steps), *tracker);
        });
    execute(machine, index, tracker ? &*tracker : nullptr, options);
    if (terminal.failure() != 0) {
        throw Stop{exit_status::unwritable, "unwritable",
                   fmt::format("cannot write the output: {}", std::strerror(terminal.failure()))};
    }

    report.machine = &machine;
    report.index = &index;
    report.console = &terminal;
    describe_end(report, machine, options.checks ? &tracker->findings : nullptr);
    if (!options.prints_json) print_end(report, machine);
    if (options.picture)
        save(*options.picture,
             deck ? *deck : export_picture(*tracker, picture_format_of(*options.picture).value()));
    if (options.prints_json) print(json_text(report));
    return report.exit_code;
}

}  // namespace
}  // namespace rcma::cli

// NOLINTNEXTLINE(bugprone-exception-escape): run_command catches what the two lambdas throw.
int main(int argc, char** argv) {
    using namespace rcma;
    cli::RunOptions options;
    const auto work = [&] {
        const std::optional<std::string> text = cli::parse_run_options(argc, argv, options);
        if (text) cli::print(*text);
        return text ? exit_status::success : cli::run(options);
    };
    return cli::run_command("rcma-run", work, [&](const cli::Stop& stop) {
        if (!options.prints_json) return false;
        cli::print(cli::json_text(
            {"error", stop.status, {{Severity::error, stop.code, stop.message}}, nullptr, options.path}));
        return true;
    });
}
