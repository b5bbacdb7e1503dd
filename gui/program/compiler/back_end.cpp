#include "gui/program/compiler/back_end.hpp"

#include "compiler/jvm_options.hpp"
#include "compiler/semantics/analysis.hpp"
#include "debugger/phases/piece.hpp"

namespace rcma::gui {

std::string_view title_of(CodeKind kind) {
    switch (kind) {
    case CodeKind::literal: return "R-CMa, literal";
    case CodeKind::optimised: return "R-CMa, optimised";
    case CodeKind::three_address: return "Three-address";
    case CodeKind::optimised_three_address: return "Three-address, optimised";
    case CodeKind::jvm: return "JVM";
    case CodeKind::jumping_jvm: return "JVM, jumping code";
    }
    RCMA_UNREACHABLE("every kind of code has a title");
}

BackEnd::BackEnd(Compilation compilation, ProgramSettings settings)
    : compilation_(std::move(compilation)), settings_(std::move(settings)) {
    RCMA_ASSERT(compilation_.program != nullptr, "only a program without errors has a back end");
    for (debug::Index index = 0; index < std::ssize(literal().debug.functions); ++index) {
        if (!function(index).is_library) functions_.push_back(index);
    }
}

std::optional<debug::Index> BackEnd::function_at(Span span) const {
    std::optional<debug::Index> top_level;
    for (const debug::Index index : functions_) {
        if (function(index).is_top_level) {
            top_level = index;
        } else if (phases::covers(function(index).definition, span)) {
            return index;
        }
    }
    return top_level;
}

const optimiser::Options& BackEnd::options() {
    if (!options_) {
        options_ = optimiser_options(literal(), settings_);
        options_->records_rewrites = true;
    }
    return *options_;
}

const Program& BackEnd::optimised() {
    if (functions_.empty()) return literal();
    if (optimised_) return *optimised_;
    optimiser::Optimised result = optimiser::optimise(literal(), options());
    for (optimiser::Rewrite& rewrite : result.rewrites) {
        ++rewrite_counts_[pass_of(rewrite.rule)];
        rewrites_[rewrite.function].push_back(std::move(rewrite));
    }
    return optimised_.emplace(std::move(result.program));
}

const std::vector<optimiser::Rewrite>& BackEnd::rewrites_of(debug::Index function) {
    optimised();
    return rewrites_[function];
}

std::size_t BackEnd::rewrite_count(optimiser::Pass pass) {
    optimised();
    return rewrite_counts_[pass];
}

std::optional<optimiser::FlowGraph> BackEnd::flow_graph(debug::Index function, std::size_t done) {
    return optimiser::flow_graph(literal(), function, options(), done);
}

const phases::Listing& BackEnd::listing(CodeKind kind) {
    const auto known = listings_.find(kind);
    return known != listings_.end() ? known->second : listings_[kind] = make_listing(kind);
}

phases::Listing BackEnd::make_listing(CodeKind kind) {
    if (compilation_.analysis == nullptr && kind != CodeKind::literal)
        return {.problem = "Assembly runs as it is written. Only MC and C have other kinds of code."};
    switch (kind) {
    case CodeKind::literal: return phases::machine_listing(literal());
    case CodeKind::optimised: return phases::machine_listing(optimised());
    case CodeKind::three_address: return three_address_code(0);
    case CodeKind::optimised_three_address: return three_address_code(optimiser::all_rewrites);
    case CodeKind::jvm: return jvm_code({});
    case CodeKind::jumping_jvm: return jvm_code(settings_.passes);
    }
    RCMA_UNREACHABLE("every kind of code has a listing");
}

phases::Listing BackEnd::three_address_code(std::size_t done) {
    return phases::three_address_listing(phases::users_flow_graphs(literal(), options(), done));
}

phases::Listing BackEnd::jvm_code(optimiser::Passes passes) const {
    return phases::jvm_listing(jvm::translate(*compilation_.analysis, jvm_options(passes)), sources());
}

}  // namespace rcma::gui
