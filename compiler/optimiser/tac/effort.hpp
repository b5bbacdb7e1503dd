// A bound on the work of one analysis, which keeps optimising about linear in the size of a program.
//
// An analysis follows each name through the blocks in which it matters. With thousands of variables that all
// matter in thousands of blocks, that takes the product of the two. Such a function keeps its literal code.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

struct TooMuchWork {};

class Effort {
public:
    explicit Effort(const Procedure& code)
        : left_(for_any_function +
                for_each_instruction * (code.function.code.end - code.function.code.begin)) {}

    // Throws TooMuchWork at the bound.
    void spend() {
        if (--left_ < 0) throw TooMuchWork{};
    }

private:
    static constexpr std::int64_t for_any_function = 4'000'000;
    static constexpr std::int64_t for_each_instruction = 50;

    std::int64_t left_;
};

}  // namespace rcma::optimiser
