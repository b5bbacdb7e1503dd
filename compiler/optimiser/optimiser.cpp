#include "compiler/optimiser/optimiser.hpp"

#include <fmt/core.h>

#include "compiler/optimiser/lowering/lowering.hpp"
#include "compiler/optimiser/rewriting/walks.hpp"
#include "compiler/optimiser/tac/effort.hpp"
#include "compiler/optimiser/tac/lifting.hpp"
#include "compiler/optimiser/tac/tidying.hpp"

namespace rcma::optimiser {
namespace {

// One rewrite often makes another possible, so the passes are repeated until they find nothing. A program can
// be written that needs a round for each of its lines, and the bound keeps that from taking quadratic time.
constexpr int max_rounds = 10;

void rewrite(Rewriter& rewriter, const Profile& profile) {
    const auto run = [&](const auto& walk) {
        const std::size_t before = rewriter.count();
        walk(rewriter);
        if (rewriter.count() == before) return;
        rewriter.code.refresh();
        tidy_blocks(rewriter.code);
    };
    run([&](Rewriter& same) { test_frequent_cases_first(same, profile); });
    for (int round = 0; round < max_rounds; ++round) {
        const std::size_t before = rewriter.count();
        for (const auto walk : {remove_unreachable_code, drop_temporaries, make_jumping_code,
                                propagate_and_fold, remove_dead_code, shorten_jumps})
            run(walk);
        if (rewriter.count() == before) break;
    }
    // These three decide how the code is laid out, so they come when nothing else will change.
    for (const auto walk : {hoist_constants, move_tests_to_bottom, let_branches_fall_through}) run(walk);
}

bool has_three_address_code(const Program& literal, const debug::Function& function) {
    return function.code.begin < function.code.end &&
           literal.code[function.code.begin].opcode != Opcode::host;
}

Diagnostic too_large(const debug::Function& function) {
    Diagnostic warning{Severity::warning, "limit",
                       fmt::format("{} is not optimised: it has too many variables or too tangled jumps",
                                   function.is_top_level ? "the top level" : quote(function.name)),
                       function.span};
    return warning.note("split it into smaller functions");
}

}  // namespace

Optimised optimise(const Program& literal, const Options& options) {
    const std::vector<debug::Function>& functions = literal.debug.functions;
    Optimised result;
    ProgramWriter out(literal);
    out.copy({0, functions.empty() ? literal.size() : functions[0].code.begin});
    for (debug::Index index = 0; index < std::ssize(functions); ++index) {
        const debug::Function& function = functions[index];
        if (!has_three_address_code(literal, function)) {
            out.copy(function.code);
            continue;
        }
        try {
            Procedure code(literal, index);
            lift(code);
            Recording recording;
            Rewriter rewriter(code, options.passes,
                              options.records_rewrites && !function.is_library ? &recording : nullptr);
            rewrite(rewriter, options.profile);
            lower(rewriter, out);
            std::move(recording.rewrites.begin(), recording.rewrites.end(),
                      std::back_inserter(result.rewrites));
        } catch (const TooMuchWork&) {
            out.copy(function.code);
            result.diagnostics.push_back(too_large(function));
        }
    }
    result.program = out.finish();
    return result;
}

std::optional<FlowGraph> flow_graph(const Program& literal, debug::Index function, const Options& options,
                                    std::size_t done) {
    if (!has_three_address_code(literal, literal.debug.functions[function])) return std::nullopt;
    try {
        Procedure code(literal, function);
        lift(code);
        Recording recording{.wanted_step = done};
        Rewriter rewriter(code, options.passes, &recording);
        if (done > 0) rewrite(rewriter, options.profile);
        rewriter.keep_graph();
        return std::move(recording.graph);
    } catch (const TooMuchWork&) {
        return std::nullopt;
    }
}

}  // namespace rcma::optimiser
