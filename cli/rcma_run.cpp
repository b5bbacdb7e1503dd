// rcma-run: runs a program, and reports how it ended.

#include <fmt/core.h>
#include <unistd.h>

#include "cli/common/command.hpp"
#include "cli/guest_files.hpp"
#include "cli/interpreted_run.hpp"
#include "cli/json_report.hpp"
#include "cli/run_options.hpp"
#include "cli/terminal.hpp"
#include "cli/tracing_observer.hpp"
#include "compiler/compiler.hpp"
#include "compiler/interpreter/interpreter.hpp"
#include "debugger/checker/explanations.hpp"
#include "debugger/diagrams/export.hpp"
#include "debugger/explain/profile.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "debugger/run/checked_engine.hpp"
#include "debugger/run/run_state.hpp"
#include "text/assertion.hpp"
#include "vm/step_engine.hpp"

namespace rcma::cli {
namespace {

// Only the step engine can follow the kinds of numbers, and it is many times slower than the fast one. So
// a plain run with --json follows them for so many steps, and a longer one reports its cells as they are.
constexpr StepCount max_steps_with_kinds = 1'000'000;

// Runs the machine to its end or to the limit, with no more observers than the options need. Gives the
// kinds of its numbers, if they have been followed to there.
std::optional<NumberKinds> execute(Machine& machine, CheckedRunObserver* checker, const RunOptions& options) {
    if (options.traces || options.profiles) {
        TracingObserver tracer(machine, checker, options.traces);
        run_steps(machine, options.max_steps, tracer);
        machine.console.flush();
        if (options.profiles) print_error(profile_text(ProgramIndex(machine.program), tracer.counts()));
        return tracer.kinds();
    }
    if (checker != nullptr) {
        CheckedEngine(machine, *checker, trace_options(options.engine)).run(options.max_steps);
        return checker->view().kinds;
    }
    if (options.prints_json && machine.may_hold_floating_point()) {
        TracingObserver follower(machine, nullptr, /*traces=*/false);
        run_steps(machine, std::min(options.max_steps, max_steps_with_kinds), follower);
        if (machine.has_ended() || machine.steps == options.max_steps) return follower.kinds();
    }
    run_plain(machine, options.max_steps, options.engine);
    return std::nullopt;
}

// Gives the report its outcome, and the diagnostics of the run. `checker` is null without --check.
void describe_end(Report& report, const Machine& machine, const CheckedRunObserver* checker) {
    const Findings* findings = checker != nullptr ? &checker->findings() : nullptr;
    const auto end_with = [&](Outcome outcome, int exit_code) {
        report.outcome = outcome;
        report.exit_code = exit_code;
    };
    for (const Notice& notice : machine.library.notices)
        report.diagnostics.push_back(notice_diagnostic(machine.program, notice));
    if (findings != nullptr) {
        for (const Finding& finding : findings->all()) report.diagnostics.push_back(finding.diagnostic);
    }
    switch (run_state(machine, findings, /*has_goal=*/false)) {
    case RunState::ended:
        if (machine.status == Status::halted) return end_with(Outcome::halted, machine.exit_status());
        return end_with(Outcome::output_limit, exit_status::limit);
    case RunState::faulted:
        report.diagnostics.push_back(checker != nullptr ? explain_fault(checker->view()).diagnostic
                                                        : fault_diagnostic(machine));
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
        const std::uint64_t limit =
            report.outcome == Outcome::output_limit ? machine.output_limit : machine.steps;
        print_diagnostics({limit_diagnostic(report.outcome, limit, current_span(machine))}, *report.sources);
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
        CheckedEngine engine(machine, *checker, trace_options(options.engine));
        deck = beamer_deck(checker->view(), *options.slides,
                           [&](StepCount step) { engine.run(std::min(step, options.max_steps)); });
    }
    const std::optional<NumberKinds> kinds = execute(machine, checker ? &*checker : nullptr, options);
    terminal.finish();

    report.machine = &machine;
    report.console = &terminal;
    report.kinds = kinds ? &*kinds : nullptr;
    describe_end(report, machine, options.checks ? &*checker : nullptr);
    if (!options.prints_json) print_end(report, machine);
    if (options.folder_for_files) save_files(machine.library.folder, *options.folder_for_files);
    if (options.picture) {
        const PictureFormat format = picture_format_of(*options.picture).value();
        save(*options.picture, deck ? *deck : export_picture(checker->view(), format));
    }
    if (options.prints_json) print(json_text(report));
    return report.exit_code;
}

// This also reads the files that the program is given, so that all that is unreadable is found before it
// runs.
Compilation translate_sources(RunOptions& options) {
    LoadedProgram program = load_program(options.program);
    if (options.interprets && program.main.language == Language::assembly)
        wrong_usage("--interpret takes MC; assembly has no tree to walk");
    options.machine.host_files = std::make_shared<GivenFiles>(options.given_files, program.main.folder);
    prepare_heap_for_translating(program.source_bytes());
    if (options.interprets) program.options.last_phase = Phase::analysis;
    Compilation compiled = translate(program.main, program.options);
    if (!options.interprets) compiled.analysis.reset();  // Its memory can now serve for the run.
    return compiled;
}

// The optimiser may remove the very read or write that is the mistake, so the checker gets the literal code.
std::optional<Diagnostic> keep_literal_code_for_checking(RunOptions& options) {
    if (!options.checks || options.program.settings.passes.empty()) return std::nullopt;
    options.program.settings.passes = {};
    return Diagnostic{Severity::warning, "literal-code",
                      "--check runs the literal code, not the optimised code, which could hide a mistake"};
}

// Adds to the diagnostics what the interpreter cannot take.
bool can_be_interpreted(Compilation& compiled) {
    if (!compiled.analysis || compiled.analysis->has_errors()) return false;
    const std::vector<Diagnostic> refusals = interpreter::check(*compiled.analysis);
    compiled.diagnostics.insert(compiled.diagnostics.end(), refusals.begin(), refusals.end());
    return refusals.empty();
}

int run(RunOptions& options) {
    const std::optional<Diagnostic> notice = keep_literal_code_for_checking(options);
    Compilation compiled = translate_sources(options);
    if (notice) compiled.diagnostics.insert(compiled.diagnostics.begin(), *notice);
    const bool interprets = options.interprets && can_be_interpreted(compiled);

    Report report{.exit_code = exit_status::source_errors,
                  .sources = compiled.sources.get(),
                  .file = options.program.main_path()};
    if (options.prints_json) {
        report.diagnostics = compiled.diagnostics;
    } else {
        print_diagnostics(compiled.diagnostics, *compiled.sources);
    }
    if (interprets) return interpret(*compiled.analysis, options, std::move(report));
    if (compiled.program) return run_program(*compiled.program, options, std::move(report));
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
                                   .file = options.program.main_path()}));
        return true;
    });
}
