// Facts about a program that are worked out once, because every picture asks for them.
#pragma once

#include "asm/printer.hpp"

namespace rcma {

class ProgramIndex {
public:
    explicit ProgramIndex(const Program& program);

    // Names the function that holds that address. In assembly, a function starts at each label whose
    // address is loaded.
    std::string function_name(Cell address) const;
    // R0 and the registers that some instruction names, in ascending order.
    const std::vector<Register>& named_registers() const { return named_registers_; }
    // The highest register that an instruction of the function names.
    Register highest_register(const debug::Function& function) const;

    const Program& program;
    const LabelIndex labels;

private:
    std::vector<const debug::Label*> entries_;  // The labels whose addresses are loaded, in the code's order.
    std::vector<Register> named_registers_;
    std::vector<Register> highest_by_function_;
};

}  // namespace rcma
