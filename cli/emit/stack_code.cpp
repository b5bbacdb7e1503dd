// The code for stack machines.

#include "cli/emit/emission.hpp"
#include "compiler/dumps/notations.hpp"
#include "compiler/jvm/jvm.hpp"

namespace rcma::cli {
namespace {

// -O gives the jumping code of Boillat's chapter, so that it can be held against his text. The shorter
// forms of his appendix come when their passes are chosen by name.
jvm::Options jvm_options(const CompileOptions& compiling) {
    using optimiser::Pass;
    const optimiser::Passes passes = compiling.settings.passes;
    const bool are_chosen = passes != optimiser::Passes::all();
    jvm::Options options{.has_jumping_code = passes.has(Pass::jumping),
                         .falls_through = are_chosen && passes.has(Pass::fall_through),
                         .tests_at_bottom = are_chosen && passes.has(Pass::loops)};
    if (compiling.fragment) {
        for (const auto& variable : compiling.fragment->environment)
            options.given_slots.push_back(variable.second);
    }
    return options;
}

Emitted jasmin(const Compiled& compiled) {
    jvm::Class result = jvm::translate(*compiled.result.analysis, jvm_options(compiled.options));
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
