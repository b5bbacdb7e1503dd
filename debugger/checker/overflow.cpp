#include "debugger/checker/overflow.hpp"

#include <fmt/format.h>

namespace rcma {
namespace {

__extension__ using Wide = __int128;

Wide true_value(Computation computation, Wide x, Wide y) {
    switch (computation) {
    case Computation::sum: return x + y;
    case Computation::difference: return x - y;
    case Computation::product: return x * y;
    case Computation::quotient: return x / y;
    case Computation::negation: return -x;
    case Computation::to_int:
    case Computation::to_long:
    case Computation::to_unsigned_long:
    case Computation::to_float:
    case Computation::to_double:
    case Computation::remainder:
    case Computation::bits:
    case Computation::truth:
    case Computation::none: break;
    }
    RCMA_UNREACHABLE("the operator is one that can overflow");
}

Finding explain_overflow(Opcode opcode, Cell x, Cell y) {
    const OpcodeInfo& about = info(opcode);
    if (about.number_type == NumberType::float64) {
        return {
            {.message = fmt::format("{} does not fit the integer type that it is converted to; it becomes {}",
                                    real_text(double_of_bits(x)), compute(opcode, x, y))}};
    }
    const Wide exact = true_value(about.computation, x, y);
    const std::string written = about.shape == Shape::unary ? fmt::format("{}({})", about.symbol, x)
                                                            : fmt::format("{} {} {}", x, about.symbol, y);
    const char* type = about.number_type == NumberType::int32 ? "an int" : "a long";
    return {{.message = fmt::format("{} is {}, which does not fit {}; it wraps to {}", written, exact, type,
                                    compute(opcode, x, y))}};
}

}  // namespace

OverflowChecker::OverflowChecker(const Program& program, Findings& findings)
    : program_(program), findings_(findings) {
    look_everywhere();
}

void OverflowChecker::look_everywhere() {
    should_report_.clear();
    for (const debug::InstructionInfo& instruction : program_.debug.instructions)
        should_report_.push_back(!instruction.may_wrap);
}

void OverflowChecker::report(const Instruction& ir, const Operands& operands) {
    should_report_[operands.address] = false;
    findings_.warning("overflow", [&] { return explain_overflow(ir.opcode, operands.j, operands.k); });
}

}  // namespace rcma
