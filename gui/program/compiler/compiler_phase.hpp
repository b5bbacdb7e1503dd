// The four parts of the Compiler view, of which it shows one at a time beside the source.
#pragma once

#include <array>
#include <string_view>

namespace rcma::gui {

enum class CompilerPhase { syntax, semantics, optimiser, code };

struct CompilerPhaseInfo {
    CompilerPhase phase;
    std::string_view name;  // Flags, links and the gallery call it so.
    const char* title;
    std::string_view contents;
    std::string_view step;  // The arrow keys go from one of these to the next.
    const char* key;
};

inline constexpr std::array<CompilerPhaseInfo, 4> compiler_phases{{
    {CompilerPhase::syntax, "syntax", "Syntax", "tokens, tree", "token", "4"},
    {CompilerPhase::semantics, "semantics", "Semantics", "scopes, types", "name", "5"},
    {CompilerPhase::optimiser, "optimiser", "Optimiser", "flow graph, rewrites", "rewrite", "6"},
    {CompilerPhase::code, "code", "Code", "side by side", "statement", "7"},
}};

constexpr const CompilerPhaseInfo& about(CompilerPhase phase) {
    return compiler_phases[static_cast<std::size_t>(phase)];
}

}  // namespace rcma::gui
