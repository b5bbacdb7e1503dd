// The optimiser's own forms of the code, and its rewrites.

#include "cli/emit/emission.hpp"
#include "debugger/explain/rewrites.hpp"

namespace rcma::cli {
namespace {

// Gives the user's functions as the passes that are switched on leave them.
std::vector<optimiser::FlowGraph> flow_graphs_of(const Compiled& compiled) {
    const Program& literal = *compiled.result.literal;
    const optimiser::Options options = optimiser_options(literal, compiled.options.settings);
    std::vector<optimiser::FlowGraph> graphs;
    for (debug::Index index = 0; index < std::ssize(literal.debug.functions); ++index) {
        if (literal.debug.functions[index].is_library) continue;
        if (auto graph = optimiser::flow_graph(literal, index, options, optimiser::all_rewrites))
            graphs.push_back(std::move(*graph));
    }
    return graphs;
}

// To ask for the rewrites is to ask for the optimiser.
std::vector<optimiser::Rewrite> rewrites_of(const Compiled& compiled) {
    ProgramSettings settings = compiled.options.settings;
    if (settings.passes.empty()) settings.passes = optimiser::Passes::all();
    optimiser::Options options = optimiser_options(*compiled.result.literal, settings);
    options.records_rewrites = true;
    return optimiser::optimise(*compiled.result.literal, options).rewrites;
}

}  // namespace

std::vector<Emission> optimiser_emissions() {
    const auto of_rewrites = [](auto text) {
        return [text](const Compiled& compiled) {
            return Emitted{text(compiled.result.literal->debug, rewrites_of(compiled))};
        };
    };
    const auto code = [](const Compiled& compiled) {
        return Emitted{three_address_text(*compiled.result.sources, flow_graphs_of(compiled))};
    };
    return {{"tac", Phase::code, code},
            {"rewrites", Phase::code, of_rewrites(rewrites_text)},
            {"rewrites-latex", Phase::code, of_rewrites(rewrites_latex)}};
}

}  // namespace rcma::cli
