// Holds a student's hand translation against the templates.
#pragma once

#include <optional>

#include "text/diagnostic.hpp"
#include "vm/program.hpp"

namespace rcma {

struct CodeDifference {
    std::string message;
    std::string advice;  // It may be empty.
    Span span;           // This is the place in the answer.
    // The answer fails to match this instruction of the templates. There is none if it only goes on too long.
    std::optional<Address> wanted;
};

// The first difference, label names aside, with its place in the answer.
// As the slides allow, the answer may leave out the subtraction for a table that starts at 0, and a jump that
// cannot run because it follows a `return`.
std::optional<CodeDifference> find_difference(const Program& expected, const Program& answer);
// Gives the same as an error, with the template that applies there.
std::optional<Diagnostic> first_difference(const Program& expected, const Program& answer);

// Says in what way the two differ.
std::string mismatch_advice(const Instruction& wanted, const Instruction& given);

// The i of a fragment's code^i. A whole program has none, since each of its functions has another.
std::optional<Register> first_free_register(const Program& expected);

}  // namespace rcma
