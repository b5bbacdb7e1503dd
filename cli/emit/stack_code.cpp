// The code for stack machines.

#include "cli/emit/emission.hpp"
#include "compiler/dumps/notations.hpp"
#include "compiler/jvm_options.hpp"

namespace rcma::cli {
namespace {

jvm::Options options_with_slots(const CompileOptions& compiling) {
    jvm::Options options = jvm_options(compiling.settings.passes);
    if (compiling.fragment) {
        for (const auto& variable : compiling.fragment->environment)
            options.given_slots.push_back(variable.second);
    }
    return options;
}

Emitted jasmin(const Compiled& compiled) {
    jvm::Class result = jvm::translate(*compiled.result.analysis, options_with_slots(compiled.options));
    return {result.text(), std::move(result.diagnostics)};
}

}  // namespace

std::vector<Emission> stack_code_emissions() {
    const auto in_notation = [](std::string name, compiler::Notation notation) {
        const auto make = [notation](const Compiled& compiled) {
            return Emitted{notation_text(*compiled.result.analysis, notation)};
        };
        return Emission{
            .name = std::move(name), .last_phase = Phase::analysis, .make = make, .needs_environment = false};
    };
    return {{"jasmin", Phase::analysis, jasmin},
            in_notation("postfix", compiler::Notation::postfix),
            in_notation("prefix", compiler::Notation::prefix)};
}

}  // namespace rcma::cli
