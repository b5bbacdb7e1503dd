#include "compiler/optimiser/lowering/statement_starts.hpp"

#include <algorithm>
#include <utility>

namespace rcma::optimiser {
namespace {

constexpr Address the_caller = -1;

}  // namespace

void StatementStarts::enter(const Block& block) {
    if (block.previous == nullptr) earlier_ = {the_caller};
    bool is_fallen_into = block.previous == nullptr;
    std::vector<Address> jumping;
    for (const Block* predecessor : block.predecessors) {
        const Exit& exit = predecessor->exit;
        const bool falls = predecessor == block.previous && exit.kind != Exit::Kind::indexes &&
                           !predecessor->ends_with_jump();
        is_fallen_into = is_fallen_into || falls;
        if (!falls) jumping.push_back(exit.origin.statement);
        follows_jump_back_ = follows_jump_back_ || predecessor->index >= block.index;
    }
    if (!is_fallen_into) earlier_.clear();
    earlier_.insert(earlier_.end(), jumping.begin(), jumping.end());
}

debug::Boundary StatementStarts::boundary_of(Opcode opcode, const Origin& origin) {
    const Address statement = origin.statement;
    const debug::Boundary kind =
        std::max(literal_.instructions[statement].boundary, debug::Boundary::statement);
    const bool is_next_round = std::exchange(follows_jump_back_, false) && kind == debug::Boundary::iteration;
    const bool is_entered = std::any_of(earlier_.begin(), earlier_.end(),
                                        [&](Address earlier) { return is_entered_from(earlier, statement); });
    earlier_ = {statement};
    // The jump at the end of a loop or a branch only follows the last statement, and is no part of it.
    if (opcode == Opcode::jump && !are_on_one_line(origin.instruction, statement))
        return debug::Boundary::inside;
    return is_entered || is_next_round ? kind : debug::Boundary::inside;
}

// The test of a `for` follows its step on the same line, and gets no stop of its own, as in the literal code.
bool StatementStarts::is_entered_from(Address earlier, Address statement) const {
    if (earlier == the_caller) return true;
    const bool is_iteration = literal_.instructions[statement].boundary == debug::Boundary::iteration;
    return earlier != statement && (is_iteration || !are_on_one_line(earlier, statement));
}

bool StatementStarts::are_on_one_line(Address one, Address other) const {
    const Span first = literal_.span_at(one);
    const Span second = literal_.span_at(other);
    return first.known() && first.file == second.file &&
           literal_.sources->line_of(first) == literal_.sources->line_of(second);
}

}  // namespace rcma::optimiser
