// The code for the R-CMa, and how it came about.

#include "asm/printer.hpp"
#include "cli/common/arguments.hpp"
#include "cli/emit/emission.hpp"
#include "compiler/dumps/dumps.hpp"
#include "debugger/explain/derivation.hpp"

namespace rcma::cli {

std::vector<Emission> code_emissions() {
    const auto of_program = [](std::string (*text)(const Program&)) {
        return [text](const Compiled& compiled) { return Emitted{text(*compiled.result.program)}; };
    };
    const auto of_templates = [](std::string (*text)(const Program&)) {
        return [text](const Compiled& compiled) {
            if (!compiled.options.settings.passes.empty())
                wrong_usage(
                    "optimised code has no derivation; --emit rewrites or rewrites-latex shows how it came "
                    "about");
            return Emitted{text(*compiled.result.literal)};
        };
    };
    return {{"asm", Phase::code, of_program(assembly_text)},
            {"symbols", Phase::code, of_program(compiler::symbol_text)},
            {"derivation", Phase::code, of_templates(derivation_text)},
            {"latex", Phase::code, of_templates(derivation_latex)}};
}

}  // namespace rcma::cli
