// rcma-lab: regular expressions, automata, scanners and grammars, step by step.

#include "cli/common/command.hpp"
#include "cli/lab/answer.hpp"

namespace rcma::cli {
namespace {

int examine(const LabOptions& options) {
    const lab::Study study = read_study(options);
    if (!options.prints_json) print_diagnostics(study.diagnostics(), study.sources());
    Answer answer =
        study.has_errors() ? Answer{.status = exit_status::source_errors} : answer_for(study, options);
    // A file that is there already must not be emptied by a construction that has failed.
    if (options.output_path && !answer.output.empty()) save(*options.output_path, answer.output);
    if (options.prints_json) {
        answer.diagnostics.insert(answer.diagnostics.begin(), study.diagnostics().begin(),
                                  study.diagnostics().end());
        print(json_text(answer, &study.sources(), options.path));
        return answer.status;
    }
    if (!options.output_path) print(answer.output);
    print_diagnostics(answer.diagnostics, study.sources());
    return answer.status;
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
        return text ? exit_status::success : cli::examine(options);
    };
    return cli::run_command("rcma-lab", work, [&](const cli::Stop& stop) {
        if (!options.prints_json) return false;
        const cli::Answer answer{.status = stop.status,
                                 .diagnostics = {{Severity::error, stop.code, stop.message}}};
        cli::print(cli::json_text(answer, nullptr, options.path));
        return true;
    });
}
