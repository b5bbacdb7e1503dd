#include "debugger/checker/overflow.hpp"

#include <fmt/format.h>

namespace rcma {
namespace {

Finding explain_overflow(Opcode opcode, Cell x, Cell y) {
    __extension__ using Wide = __int128;
    // The operator stands in the effect formula, as in "Ri = Rj + Rk".
    const char symbol = opcode == Opcode::neg ? '~' : info(opcode).effect[8];
    const Wide exact = symbol == '+'   ? Wide{x} + y
                       : symbol == '-' ? Wide{x} - y
                       : symbol == '*' ? Wide{x} * y
                                       : -Wide{x};
    const std::string written =
        opcode == Opcode::neg ? fmt::format("-({})", x) : fmt::format("{} {} {}", x, symbol, y);
    const char* type = info(opcode).origin == Origin::lecture ? "an int" : "a long";
    return {{.message = fmt::format("{} is {}, which does not fit {}; it wraps to {}", written, exact, type,
                                    compute(opcode, x, y))}};
}

}  // namespace

OverflowChecker::OverflowChecker(const Program& program, Findings& findings) : findings_(findings) {
    for (const debug::InstructionInfo& instruction : program.debug.instructions)
        should_report_.push_back(!instruction.may_wrap);
}

void OverflowChecker::report(const Instruction& ir, const Operands& operands) {
    should_report_[operands.address] = false;
    findings_.warning("overflow", [&] { return explain_overflow(ir.opcode, operands.j, operands.k); });
}

}  // namespace rcma
