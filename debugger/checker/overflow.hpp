// Notices signed arithmetic that wraps.
#pragma once

#include "debugger/checker/findings.hpp"
#include "vm/arithmetic.hpp"
#include "vm/footprint.hpp"

namespace rcma {

// Whether `x op y` does not fit the operator's width.
[[gnu::always_inline]] inline bool wraps(Opcode opcode, Cell x, Cell y) {
    std::int32_t narrow = 0;
    Cell wide = 0;
    switch (opcode) {
    case Opcode::add: return __builtin_add_overflow(x, y, &narrow);
    case Opcode::sub: return __builtin_sub_overflow(x, y, &narrow);
    case Opcode::mul: return __builtin_mul_overflow(x, y, &narrow);
    case Opcode::neg: return __builtin_sub_overflow(0, x, &narrow);
    case Opcode::div: return y == -1 && __builtin_sub_overflow(0, x, &narrow);
    case Opcode::addl: return __builtin_add_overflow(x, y, &wide);
    case Opcode::subl: return __builtin_sub_overflow(x, y, &wide);
    case Opcode::mull: return __builtin_mul_overflow(x, y, &wide);
    case Opcode::divl: return y == -1 && __builtin_sub_overflow(0, x, &wide);
    default: return false;
    }
}

// Warns once for each instruction that wraps.
class OverflowChecker {
public:
    OverflowChecker(const Program& program, Findings& findings);

    [[gnu::always_inline]] void before(const Instruction& ir, const Operands& operands) {
        if (wraps(ir.opcode, operands.j, operands.k) && should_report_[operands.address])
            report(ir, operands);
    }

private:
    void report(const Instruction& ir, const Operands& operands);

    Findings& findings_;
    std::vector<bool> should_report_;  // It is false where wrapping is meant, or has been reported.
};

}  // namespace rcma
