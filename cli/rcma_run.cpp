// rcma-run: runs a program, and reports how it ended.

#include <fmt/core.h>
#include <unistd.h>

#include <cstring>

#include "cli/command.hpp"
#include "cli/json_report.hpp"
#include "cli/run_options.hpp"
#include "cli/terminal.hpp"
#include "debugger/diagrams/export.hpp"
#include "debugger/explain/effects.hpp"
#include "debugger/explain/profile.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "debugger/run/checked_run_observer.hpp"
#include "debugger/run/run_state.hpp"
#include "text/assertion.hpp"
#include "vm/fast_engine.hpp"
#include "vm/step_engine.hpp"

namespace rcma::cli {
namespace {

// The observer for --trace and --profile. It passes each instruction on to the checker, if there is one.
class TracingObserver {
public:
    TracingObserver(const Machine& machine, CheckedRunObserver* checker, bool traces)
        : machine_(machine), checker_(checker), traces_(traces), counts_(machine.program.code.size()) {}

    bool before(const Instruction& ir) {
        operands_ = Operands::of(machine_, ir);
        return checker_ == nullptr || checker_->before(ir);
    }

    bool after(const Instruction& ir, Address address) {
        ++counts_[address];
        if (checker_ != nullptr) checker_->after(ir, address);
        if (traces_) print_trace_line(address);
        return true;
    }

    HostObserver* host_observer() const { return checker_ != nullptr ? checker_->host_observer() : nullptr; }

    // How often the instruction at each address has run.
    const std::vector<StepCount>& counts() const { return counts_; }

private:
    void print_trace_line(Address address) const {
        const std::string line =
            fmt::format("{:>6} {:>5}  {:<22} {}\n", machine_.steps, address,
                        instruction_text(machine_.program, address), effect_text(machine_, operands_, true));
        // What the instruction has printed must come before its line, where both go to one terminal.
        machine_.console.flush();
        if (std::fputs(line.c_str(), stderr) < 0)
            throw Stop{exit_status::unwritable, "unwritable", "cannot write the trace"};
    }

    const Machine& machine_;
    CheckedRunObserver* checker_;
    bool traces_;
    std::vector<StepCount> counts_;
    Operands operands_;
};

void run_plain(Machine& machine, StepCount limit, Engine engine) {
    switch (engine) {
    case Engine::step: run_steps(machine, limit); break;
    case Engine::fast: run_fast(machine, limit); break;
    }
}

// Runs the machine to its end or to the limit, with no more observers than the options need.
void execute(Machine& machine, CheckedRunObserver* checker, const RunOptions& options) {
    if (options.traces || options.profiles) {
        TracingObserver tracer(machine, checker, options.traces);
        run_steps(machine, options.max_steps, tracer);
        machine.console.flush();
        if (options.profiles) print_error(profile_text(ProgramIndex(machine.program), tracer.counts()));
    } else if (checker != nullptr) {
        run_checked(machine, options.max_steps, *checker);
    } else {
        run_plain(machine, options.max_steps, options.engine);
    }
    machine.console.flush();
}

// Gives the report its outcome, and the diagnostics of the run. `findings` is null without --check.
void describe_end(Report& report, const Machine& machine, const Findings* findings) {
    const auto end_with = [&](Outcome outcome, int exit_code) {
        report.outcome = outcome;
        report.exit_code = exit_code;
    };
    if (findings != nullptr) {
        for (const Finding& finding : findings->all()) report.diagnostics.push_back(finding.diagnostic);
    }
    switch (run_state(machine, findings, /*has_goal=*/false)) {
    case RunState::ended:
        if (machine.status == Status::halted) return end_with(Outcome::halted, machine.exit_status());
        return end_with(Outcome::output_limit, exit_status::limit);
    case RunState::faulted:
        report.diagnostics.push_back(fault_diagnostic(machine));
        return end_with(Outcome::fault, exit_status::fault);
    case RunState::stopped_by_checker: return end_with(Outcome::fault, exit_status::fault);
    case RunState::paused: return end_with(Outcome::step_limit, exit_status::limit);
    case RunState::running:
    case RunState::waiting_for_input: break;
    }
    RCMA_UNREACHABLE("the run is over, and a terminal waits for input by itself");
}

// Tells a reader on standard error what --json would tell a program.
void print_end(const Report& report, const Machine& machine) {
    print_diagnostics(report.diagnostics, *report.sources);
    if (report.outcome == Outcome::halted) {
        // Someone at a terminal would otherwise see nothing at all of a program that prints nothing.
        if (machine.library.output_size > 0 || isatty(STDOUT_FILENO) == 0) return;
        return print_error(fmt::format("Halted with R0 = {} after {}.\n", machine.registers[0],
                                       counted(static_cast<long long>(machine.steps), "step")));
    }
    if (report.exit_code == exit_status::limit) {
        const std::string message =
            report.outcome == Outcome::output_limit
                ? fmt::format("stopped at the limit of {} bytes of output", machine.output_limit)
                : fmt::format("stopped at the limit of {} steps", machine.steps);
        print_diagnostics(
            {{Severity::error, std::string(status_word(report.outcome)), message, current_span(machine)}},
            *report.sources);
    }
    if (machine.fp != 0) print_error(backtrace_text(machine, ProgramIndex(machine.program)));
}

// Runs a program that has translated, and gives the exit status.
int run_program(const Program& program, const RunOptions& options, Report report) {
    Terminal terminal(options.prints_json);
    Machine machine(program, terminal, options.machine);

    // A picture shows what the checker's observer learns, so --draw needs it too, but does not stop at
    // errors.
    std::optional<ProgramIndex> index;
    std::optional<CheckedRunObserver> checker;
    if (options.checks || options.picture) {
        checker.emplace(machine, index.emplace(program));
        checker->findings().set_stops_at_errors(options.checks);
    }
    std::optional<std::string> deck;
    if (options.slides) {
        deck = beamer_deck(checker->view(), *options.slides, [&](StepCount step) {
            run_checked(machine, std::min(step, options.max_steps), *checker);
        });
    }
    execute(machine, checker ? &*checker : nullptr, options);
    if (terminal.failure() != 0) {
        throw Stop{exit_status::unwritable, "unwritable",
                   fmt::format("cannot write the output: {}", std::strerror(terminal.failure()))};
    }

    report.machine = &machine;
    report.console = &terminal;
    describe_end(report, machine, options.checks ? &checker->findings() : nullptr);
    if (!options.prints_json) print_end(report, machine);
    if (options.picture) {
        const PictureFormat format = picture_format_of(*options.picture).value();
        save(*options.picture, deck ? *deck : export_picture(checker->view(), format));
    }
    if (options.prints_json) print(json_text(report));
    return report.exit_code;
}

Translation translate_source(const RunOptions& options) {
    const SourceText source = read_source(options.path, options.language);
    prepare_heap_for_translating(source.text.size());
    return translate(source);
}

int run(const RunOptions& options) {
    const Translation translation = translate_source(options);
    Report report{
        .exit_code = exit_status::source_errors, .sources = translation.sources.get(), .file = options.path};
    if (options.prints_json) {
        report.diagnostics = translation.diagnostics;
    } else {
        print_diagnostics(translation.diagnostics, *translation.sources);
    }
    if (translation.program) return run_program(*translation.program, options, std::move(report));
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
        cli::print(cli::json_text({.exit_code = stop.status,
                                   .diagnostics = {{Severity::error, stop.code, stop.message}},
                                   .file = options.path}));
        return true;
    });
}
