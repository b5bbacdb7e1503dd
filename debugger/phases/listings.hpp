// The code of each target in one form, so that any two can stand side by side. The library's is left out.
#pragma once

#include <span>

#include "compiler/jvm/jvm.hpp"
#include "compiler/optimiser/optimiser.hpp"
#include "vm/program.hpp"

namespace rcma::phases {

struct ListingRow {
    enum class Kind { instruction, label, directive };

    Kind kind = Kind::instruction;
    std::string text;
    Span span;
};

struct Listing {
    std::vector<ListingRow> rows;
    std::string problem;  // If there is no such code, this says why.

    std::size_t instruction_count() const;
};

// Gives each of the user's functions after so many of its own rewrites.
std::vector<optimiser::FlowGraph> users_flow_graphs(const Program& literal, const optimiser::Options& options,
                                                    std::size_t done);

Listing machine_listing(const Program& program);
Listing three_address_listing(std::span<const optimiser::FlowGraph> functions);
Listing jvm_listing(const jvm::Class& translated, const Sources& sources);

}  // namespace rcma::phases
