// What the optimiser and the targets make of one translation without errors, with one choice of passes. Each
// part is worked out when a panel first asks for it.
#pragma once

#include <map>

#include "compiler/compiler.hpp"
#include "compiler/optimiser/optimiser.hpp"
#include "debugger/phases/listings.hpp"

namespace rcma::gui {

enum class CodeKind { literal, optimised, three_address, optimised_three_address, jvm, jumping_jvm };

constexpr CodeKind code_kinds[] = {CodeKind::literal,       CodeKind::optimised,
                                   CodeKind::three_address, CodeKind::optimised_three_address,
                                   CodeKind::jvm,           CodeKind::jumping_jvm};

std::string_view title_of(CodeKind kind);

class BackEnd {
public:
    BackEnd(Compilation compilation, ProgramSettings settings);

    const Compilation& compilation() const { return compilation_; }
    const Sources& sources() const { return *compilation_.sources; }

    // These are the user's functions, in the order of the source. Assembly has none.
    const std::vector<debug::Index>& functions() const { return functions_; }
    const debug::Function& function(debug::Index index) const { return literal().debug.functions[index]; }
    // Gives the function that has the span in its text. In MC, all other text is that of the top level.
    std::optional<debug::Index> function_at(Span span) const;

    const std::vector<optimiser::Rewrite>& rewrites_of(debug::Index function);
    std::size_t rewrite_count(optimiser::Pass pass);
    // Gives the function after so many of its rewrites. It is optimised anew for that.
    std::optional<optimiser::FlowGraph> flow_graph(debug::Index function, std::size_t done);

    const phases::Listing& listing(CodeKind kind);

private:
    // Assembly has only its program.
    const Program& literal() const {
        return compilation_.literal ? *compilation_.literal : *compilation_.program;
    }
    const optimiser::Options& options();
    const Program& optimised();
    phases::Listing make_listing(CodeKind kind);
    phases::Listing three_address_code(std::size_t done);
    phases::Listing jvm_code(optimiser::Passes passes) const;

    Compilation compilation_;
    ProgramSettings settings_;
    std::optional<optimiser::Options> options_;
    std::vector<debug::Index> functions_;
    std::optional<Program> optimised_;
    std::map<debug::Index, std::vector<optimiser::Rewrite>> rewrites_;
    std::map<optimiser::Pass, std::size_t> rewrite_counts_;
    std::map<CodeKind, phases::Listing> listings_;
};

}  // namespace rcma::gui
