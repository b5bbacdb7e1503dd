#include "cli/interpreted_run.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "cli/common/command.hpp"
#include "cli/terminal.hpp"
#include "compiler/interpreter/report.hpp"

namespace rcma::cli {
namespace {

using interpreter::Ending;
using interpreter::Interpreter;

// Prints the program's output up to its limit, and the trace.
class TerminalHost final : public interpreter::Host {
public:
    TerminalHost(Terminal& terminal, const Interpreter& run, const Sources& sources,
                 const RunOptions& options)
        : terminal_(terminal), run_(run), sources_(sources), options_(options) {}

    bool print(interpreter::Int value) override {
        const std::string line = std::to_string(value) + '\n';
        const std::string_view part =
            std::string_view(line).substr(0, options_.machine.output_limit - output_size_);
        const bool is_written = terminal_.write(Stream::output, output_size_, part);
        output_size_ += part.size();
        return is_written && part.size() == line.size();
    }

    void notice(const interpreter::Event& event) override {
        if (!options_.traces) return;
        // What has been printed must come before its line, where both go to one terminal.
        terminal_.flush();
        if (std::fputs(trace_line(run_, event, sources_).c_str(), stderr) < 0)
            throw Stop{exit_status::unwritable, "unwritable", "cannot write the trace"};
    }

    bool has_printed() const { return output_size_ > 0; }

private:
    Terminal& terminal_;
    const Interpreter& run_;
    const Sources& sources_;
    const RunOptions& options_;
    std::uint64_t output_size_ = 0;
};

// Gives the report its outcome. The faults have the codes and the words of the R-CMa's.
void describe_ending(Report& report, Ending ending, const Interpreter& run) {
    const auto end_with = [&](Outcome outcome, int exit_code) {
        report.outcome = outcome;
        report.exit_code = exit_code;
    };
    const auto fault = [&](FaultCode code, const std::string& message) {
        report.diagnostics.push_back(
            {Severity::error, std::string(name_of(code)), message, run.current_span()});
        end_with(Outcome::fault, exit_status::fault);
    };
    switch (ending) {
    case Ending::halted: return end_with(Outcome::halted, run.result() & 0xFF);
    case Ending::division_by_zero: return fault(FaultCode::division_by_zero, "division by zero");
    case Ending::stack_overflow:
        return fault(FaultCode::stack_overflow, run.frames().empty()
                                                    ? "the memory is too small for the program to start"
                                                    : "the stack is full; does a recursion never end?");
    case Ending::step_limit: return end_with(Outcome::step_limit, exit_status::limit);
    case Ending::output_refused: return end_with(Outcome::output_limit, exit_status::limit);
    }
}

InterpretedState state_of(const Interpreter& run, const compiler::Analysis& analysis) {
    InterpretedState state{.steps = run.steps()};
    for (std::size_t depth = 0; depth < std::min(run.frames().size(), max_reported_frames); ++depth) {
        InterpretedState::Call call{std::string(frame_at(run, depth).function->symbol->name),
                                    analysis.sources().line_of(place_in_frame(run, depth))};
        const std::vector<interpreter::NamedValue> visible =
            visible_variables(run, depth, analysis.module().names);
        for (const interpreter::NamedValue& each :
             std::span(visible).last(std::min(visible.size(), max_reported_variables)))
            call.variables.emplace_back(each.name, std::to_string(each.value));
        state.frames.push_back(std::move(call));
    }
    return state;
}

}  // namespace

int interpret(const compiler::Analysis& analysis, const RunOptions& options, Report report) {
    Terminal terminal(options.prints_json);
    Interpreter run(analysis, {.steps = options.max_steps, .cells = options.machine.memory});
    TerminalHost host(terminal, run, analysis.sources(), options);
    const Ending ending = run.run(host);
    terminal.finish();
    describe_ending(report, ending, run);

    if (options.prints_json) {
        const InterpretedState state = state_of(run, analysis);
        report.console = &terminal;
        report.interpreted = &state;
        print(json_text(report));
        return report.exit_code;
    }
    if (ending == Ending::step_limit || ending == Ending::output_refused) {
        const std::uint64_t limit =
            ending == Ending::step_limit ? options.max_steps : options.machine.output_limit;
        report.diagnostics.push_back(limit_diagnostic(report.outcome, limit, run.current_span()));
    }
    print_diagnostics(report.diagnostics, analysis.sources());
    print_error(backtrace_text(run, analysis.sources()));
    // Someone at a terminal would otherwise see nothing at all of a program that prints nothing.
    if (ending == Ending::halted && !host.has_printed() && isatty(STDOUT_FILENO) != 0) {
        print_error(fmt::format("Halted with the result {} after {}.\n", run.result(),
                                counted(static_cast<long long>(run.steps()), "step")));
    }
    return report.exit_code;
}

}  // namespace rcma::cli
