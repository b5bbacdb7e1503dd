// Facts about a program that are worked out once, because every picture asks for them.
#pragma once

#include <unordered_set>

#include "asm/printer.hpp"

namespace rcma {

// A stretch of code that runs as a function. Its name does not tell its kind, since users are free to call
// their own functions `top` and `start`.
struct Routine {
    enum class Kind {
        function,
        top_level,  // The commands of an MC program that stand outside any function.
        start,      // The code before the first function.
    };

    Kind kind = Kind::function;
    std::string name;
    Address begin = 0;

    // Names it within a sentence: "fac", "the top level" or "the start".
    std::string phrase() const;
};

class ProgramIndex {
public:
    explicit ProgramIndex(const Program& program);

    // Finds the routine that holds that address. In assembly, a function starts at each label whose
    // address is loaded.
    Routine routine_at(Cell address) const;
    // Gives that routine's name, or its phrase if the name would be mistaken for a function's.
    std::string function_name(Cell address) const;
    // R0 and the registers that some instruction names, in ascending order.
    const std::vector<Register>& named_registers() const { return named_registers_; }
    // The highest register that an instruction of the function names.
    Register highest_register(const debug::Function& function) const;

    const Program& program;
    const LabelIndex labels;

private:
    std::vector<const debug::Label*> entries_;  // The labels whose addresses are loaded, in the code's order.
    std::unordered_set<std::string_view> function_names_;
    std::vector<Register> named_registers_;
    std::vector<Register> highest_by_function_;
};

}  // namespace rcma
