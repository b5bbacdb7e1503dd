// The phases before any target.

#include "cli/emit/emission.hpp"
#include "compiler/dumps/dumps.hpp"

namespace rcma::cli {

std::vector<Emission> front_end_emissions() {
    const auto of_analysis = [](std::string (*text)(const compiler::Analysis&)) {
        return [text](const Compiled& compiled) { return Emitted{text(*compiled.result.analysis)}; };
    };
    // The tree helps to understand an error, so it is shown also if there is one.
    return {{"tokens", Phase::tokens, of_analysis(compiler::token_text)},
            {"ast", Phase::analysis, of_analysis(compiler::tree_text), /*is_shown_after_errors=*/true},
            {"dot", Phase::analysis, of_analysis(compiler::tree_dot), /*is_shown_after_errors=*/true},
            {"source", Phase::analysis, of_analysis(compiler::source_text)}};
}

}  // namespace rcma::cli
