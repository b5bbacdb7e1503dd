// What a user types as a breakpoint's condition or as a thing to watch: a C expression without side
// effects over variables, registers (R2, R-1), cells (S[5]), PC, SP and FP. It computes in 64 bits.
#pragma once

#include "compiler/syntax/token.hpp"
#include "debugger/inspect/frames.hpp"
#include "text/result.hpp"

namespace rcma {

struct FormulaValue {
    Cell number = 0;  // For an array or a struct, its address.
    debug::Index type = debug::none;
    std::optional<Place> place;
};

struct Formula {
    struct Node {
        enum class Kind { number, name, machine_register, unary, binary, index, member };

        Kind kind = Kind::number;
        compiler::TokenKind op = compiler::TokenKind::end;
        Cell number = 0;
        std::string name;
        std::size_t left = 0;
        std::size_t right = 0;
    };

    std::vector<Node> nodes;  // The root is the last.
};

Result<Formula> parse_formula(std::string_view text);

// The variable of that name that is in scope at `address`, or null.
const debug::Variable* find_variable(const debug::Info& info, Address address, std::string_view name);
// Fails if the formula names something that is not known at `address`.
std::optional<Failure> check_names(const Formula& formula, const Program& program, Address address);

Result<FormulaValue> evaluate(const Formula& formula, const Machine& machine, const Frame& frame);

}  // namespace rcma
