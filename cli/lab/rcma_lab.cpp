// rcma-lab: the first half of the course step by step, and exercises for all of it.

#include "cli/common/command.hpp"
#include "cli/lab/jobs.hpp"

namespace rcma::cli {
namespace {

void examine_file(const LabOptions& options, LabOutcome& outcome) {
    const lab::Study study = read_study(options);
    outcome.sources = study.sources();
    // A warning, such as that of a useless symbol, could give an answer away.
    if (study.has_errors() || !options.answer_path) outcome.diagnostics = study.diagnostics();
    // As text they come before the result, which may take a while.
    if (!options.prints_json) print_diagnostics(std::exchange(outcome.diagnostics, {}), outcome.sources);
    if (study.has_errors()) {
        outcome.status = exit_status::source_errors;
    } else if (options.answer_path) {
        mark(study, comparison_request(study, options), options, outcome);
    } else {
        show(study, options, outcome);
    }
}

int do_job(const LabOptions& options) {
    LabOutcome outcome;
    if (options.exercises.is_asked_for()) {
        set_exercises(options, outcome);
    } else {
        examine_file(options, outcome);
    }
    // A file that is there already must not be emptied by a construction that has failed.
    if (options.output_path && !outcome.output.empty()) save(*options.output_path, outcome.output);
    if (options.prints_json) {
        print(json_text(outcome, options.path));
        return outcome.status;
    }
    if (!options.output_path) print(outcome.output);
    print_diagnostics(outcome.diagnostics, outcome.sources);
    return outcome.status;
}

}  // namespace
}  // namespace rcma::cli

// NOLINTNEXTLINE(bugprone-exception-escape): run_command catches what the two lambdas throw.
int main(int argc, char** argv) {
    using namespace rcma;
    cli::LabOptions options;
    const auto work = [&] {
        const std::optional<std::string> text = cli::parse_lab_options(argc, argv, options);
        if (text) cli::print(*text);
        return text ? exit_status::success : cli::do_job(options);
    };
    return cli::run_command("rcma-lab", work, [&](const cli::Stop& stop) {
        if (!options.prints_json) return false;
        const cli::LabOutcome outcome{.status = stop.status,
                                      .diagnostics = {{Severity::error, stop.code, stop.message}}};
        cli::print(cli::json_text(outcome, options.path));
        return true;
    });
}
