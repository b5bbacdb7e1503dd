// Notices signed arithmetic that wraps, and floating-point numbers that do not fit their integer type.
#pragma once

#include "debugger/checker/findings.hpp"
#include "vm/footprint.hpp"
#include "vm/wrapping.hpp"

namespace rcma {

// Warns once for each instruction that wraps.
class OverflowChecker {
public:
    OverflowChecker(const Program& program, Findings& findings);

    [[gnu::always_inline]] void before(const Instruction& ir, const Operands& operands) {
        if (wraps(ir.opcode, operands.j, operands.k) && should_report_[operands.address])
            report(ir, operands);
    }

    // Call this when findings have been forgotten, since they may come about again.
    void look_everywhere();
    bool is_looking_at(Address address) const { return should_report_[address]; }

private:
    void report(const Instruction& ir, const Operands& operands);

    const Program& program_;
    Findings& findings_;
    std::vector<bool> should_report_;  // It is false where wrapping is meant, or has been reported.
};

}  // namespace rcma
