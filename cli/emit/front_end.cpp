// The phases before any target, and their pictures.

#include "cli/emit/emission.hpp"
#include "compiler/dumps/dumps.hpp"
#include "debugger/phases/names_text.hpp"
#include "debugger/phases/proof_text.hpp"
#include "debugger/phases/tree_folding.hpp"
#include "picture/svg.hpp"
#include "picture/tikz.hpp"

namespace rcma::cli {
namespace {

using phases::SyntaxTree;

Picture typed_tree_picture(const SyntaxTree& tree) {
    return phases::tree_picture(tree, phases::whole_tree(tree, /*shows_types=*/true));
}

// The tree and what is read from it help to understand an error, so they are shown also if there is one.
Emission of_tree(std::string name, std::string (*text)(const SyntaxTree&)) {
    return {std::move(name), Phase::analysis,
            [text](const Compiled& compiled) { return Emitted{text(SyntaxTree(*compiled.result.analysis))}; },
            /*is_shown_after_errors=*/true};
}

}  // namespace

std::vector<Emission> front_end_emissions() {
    const auto of_analysis = [](std::string (*text)(const compiler::Analysis&)) {
        return [text](const Compiled& compiled) { return Emitted{text(*compiled.result.analysis)}; };
    };
    return {{"tokens", Phase::tokens, of_analysis(compiler::token_text)},
            {"ast", Phase::analysis, of_analysis(compiler::tree_text), /*is_shown_after_errors=*/true},
            {"dot", Phase::analysis, of_analysis(compiler::tree_dot), /*is_shown_after_errors=*/true},
            of_tree("svg", [](const SyntaxTree& tree) { return svg_text(typed_tree_picture(tree)); }),
            of_tree("tikz", [](const SyntaxTree& tree) { return tikz_document(typed_tree_picture(tree)); }),
            of_tree("scopes", [](const SyntaxTree& tree) { return phases::names_text(phases::Names(tree)); }),
            of_tree("types", phases::proofs_text),
            of_tree("proofs", phases::proofs_latex),
            {"source", Phase::analysis, of_analysis(compiler::source_text)}};
}

}  // namespace rcma::cli
