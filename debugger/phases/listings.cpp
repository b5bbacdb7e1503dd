#include "debugger/phases/listings.hpp"

#include <fmt/core.h>

#include "asm/printer.hpp"
#include "text/unicode.hpp"

namespace rcma::phases {

std::size_t Listing::instruction_count() const {
    const auto is_instruction = [](const ListingRow& row) {
        return row.kind == ListingRow::Kind::instruction;
    };
    return static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), is_instruction));
}

std::vector<optimiser::FlowGraph> users_flow_graphs(const Program& literal, const optimiser::Options& options,
                                                    std::size_t done) {
    std::vector<optimiser::FlowGraph> graphs;
    for (debug::Index index = 0; index < std::ssize(literal.debug.functions); ++index) {
        if (literal.debug.functions[index].is_library) continue;
        if (auto graph = optimiser::flow_graph(literal, index, options, done))
            graphs.push_back(std::move(*graph));
    }
    return graphs;
}

Listing machine_listing(const Program& program) {
    const LabelIndex labels(program, debug::Label::Kind::code);
    Listing listing;
    for (Address address = 0; address <= program.size(); ++address) {
        const debug::Function* function = program.debug.function_at(address);
        if (function != nullptr && function->is_library) continue;
        for (const debug::Label* label : labels.at(address))
            listing.rows.push_back({ListingRow::Kind::label, label->name + ":"});
        if (address < program.size()) {
            listing.rows.push_back({ListingRow::Kind::instruction, instruction_text(program, address),
                                    program.debug.span_at(address)});
        }
    }
    return listing;
}

Listing three_address_listing(std::span<const optimiser::FlowGraph> functions) {
    Listing listing;
    for (const optimiser::FlowGraph& function : functions) {
        listing.rows.push_back({ListingRow::Kind::label, function.name + ":"});
        for (const optimiser::ListedBlock& block : function.blocks) {
            if (block.is_target) listing.rows.push_back({ListingRow::Kind::label, block.label + ":"});
            for (const optimiser::ListedLine& line : block.lines)
                listing.rows.push_back({ListingRow::Kind::instruction, line.text, line.span});
        }
    }
    return listing;
}

Listing jvm_listing(const jvm::Class& translated, const Sources& sources) {
    Listing listing;
    for (const Diagnostic& each : translated.diagnostics) {
        if (each.severity == Severity::error)
            return {.problem = fmt::format("Line {}: {}.", sources.line_of(each.span), each.message)};
    }
    for (const jvm::Line& line : translated.lines) {
        const std::string_view text = trimmed(line.text);
        if (text.empty()) continue;
        const auto other_kind = text.ends_with(':') ? ListingRow::Kind::label : ListingRow::Kind::directive;
        listing.rows.push_back(
            {line.is_instruction ? ListingRow::Kind::instruction : other_kind, std::string(text), line.span});
    }
    return listing;
}

}  // namespace rcma::phases
