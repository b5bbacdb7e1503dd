// The optimiser's own forms of the code, and its rewrites.

#include "cli/emit/emission.hpp"
#include "debugger/explain/rewrites.hpp"
#include "debugger/phases/flow_dot.hpp"
#include "debugger/phases/listings.hpp"

namespace rcma::cli {
namespace {

// Gives the user's functions as the passes that are switched on leave them.
std::vector<optimiser::FlowGraph> flow_graphs_of(const Compiled& compiled) {
    const Program& literal = *compiled.result.literal;
    return phases::users_flow_graphs(literal, optimiser_options(literal, compiled.options.settings),
                                     optimiser::all_rewrites);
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
    const auto graphs = [](const Compiled& compiled) {
        return Emitted{phases::flow_dot(flow_graphs_of(compiled))};
    };
    return {{"tac", Phase::code, code},
            {"cfg", Phase::code, graphs},
            {"rewrites", Phase::code, of_rewrites(rewrites_text)},
            {"rewrites-latex", Phase::code, of_rewrites(rewrites_latex)}};
}

}  // namespace rcma::cli
