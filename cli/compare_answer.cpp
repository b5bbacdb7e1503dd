#include "cli/compare_answer.hpp"

#include <fmt/core.h>

#include "asm/assembler.hpp"
#include "cli/common/command.hpp"
#include "compiler/compiler.hpp"
#include "debugger/explain/comparison.hpp"

namespace rcma::cli {

Verdict compare_answer(const Program& expected, const std::string& answer_path) {
    SourceText source = read_source(answer_path, Language::assembly);
    const Translation answer =
        assemble(SourceFile(source.name, std::move(source.text)), UndefinedLabels::are_external_functions,
                 first_free_register(expected));
    print_diagnostics(answer.diagnostics, *answer.sources);
    if (!answer.program) return {exit_status::source_errors};
    if (const std::optional<Diagnostic> difference = first_difference(expected, *answer.program))
        return {exit_status::differs, render(*difference, *answer.sources)};
    return {exit_status::success, fmt::format("{} is what the templates give.\n", source.name)};
}

}  // namespace rcma::cli
