#include "debugger/phases/flow_dot.hpp"

#include <fmt/core.h>

#include "text/dot.hpp"

namespace rcma::phases {
namespace {

std::string cluster_of(const optimiser::FlowGraph& flow) {
    std::string text =
        fmt::format("    subgraph cluster_{} {{\n        label={};\n", flow.function, dot_string(flow.name));
    for (std::size_t number = 0; number < flow.blocks.size(); ++number) {
        const optimiser::ListedBlock& block = flow.blocks[number];
        std::string label = block.label + ":\n";
        for (const optimiser::ListedLine& line : block.lines) label += "  " + line.text + "\n";
        text += fmt::format("        f{}b{} [label={}];\n", flow.function, number, dot_string(label));
        for (const optimiser::ListedEdge& edge : block.edges) {
            text += fmt::format("        f{0}b{1} -> f{0}b{2}{3};\n", flow.function, number, edge.target,
                                edge.caption.empty() ? "" : " [label=" + dot_string(edge.caption) + "]");
        }
    }
    return text + "    }\n";
}

}  // namespace

std::string flow_dot(std::span<const optimiser::FlowGraph> functions) {
    std::string text =
        "digraph cfg {\n    fontname=\"monospace\";\n    node [shape=box, style=rounded, "
        "fontname=\"monospace\"];\n"
        "    edge [fontname=\"monospace\"];\n";
    for (const optimiser::FlowGraph& flow : functions) text += cluster_of(flow);
    return text + "}\n";
}

}  // namespace rcma::phases
