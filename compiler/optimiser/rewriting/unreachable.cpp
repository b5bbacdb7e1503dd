// Removes the blocks to which no way leads from the entry.

#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {
namespace {

using debug::Template;

// The templates put a jump after a branch of `if`, and a return at the end of a function, whatever precedes.
Rule rule_for(const Procedure& code, const Block& block) {
    const Exit& exit = block.exit;
    if (!block.is_empty()) return Rule::unreachable_code;
    if (exit.kind == Exit::Kind::jumps) return Rule::dead_jump;
    const bool is_end =
        code.stems_from(exit, Template::function) || code.stems_from(exit, Template::top_level);
    return exit.kind == Exit::Kind::returns && is_end ? Rule::needless_return : Rule::unreachable_code;
}

}  // namespace

void remove_unreachable_code(Rewriter& rewriter) {
    if (!rewriter.may(Pass::unreachable)) return;
    Procedure& code = rewriter.code;
    const std::vector<bool> is_reachable = reachable_blocks(code);
    for (Block* block : code.blocks()) {
        if (is_reachable[block->index]) continue;
        rewriter.apply({rule_for(code, *block), {{block}}}, [&] { code.remove(*block); });
    }
}

}  // namespace rcma::optimiser
