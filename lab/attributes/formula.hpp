// The right side of an attribute equation, and how its value is worked out.
#pragma once

#include <span>

#include "lab/attributes/value.hpp"
#include "text/result.hpp"
#include "text/source.hpp"

namespace rcma::lab {

// Reading and evaluating are recursive.
constexpr int max_formula_depth = 100;

struct AttributeFormula {
    enum class Operation {
        constant,
        input,
        set,
        choice,  // The operands are the condition and the two branches.
        // These have one operand.
        minus,
        negation,
        absolute,
        size,
        to_string,
        // These have one or more, and a set stands for its members.
        maximum,
        minimum,
        // The rest have two. Several signs serve more than one kind of value, as they do in the books.
        add,  // It also joins strings, and unites sets.
        subtract,
        multiply,
        dot,  // It multiplies numbers, and joins strings.
        divide,
        quotient,
        remainder,
        power,
        join,
        unite,
        intersect,
        without,
        both,    // It also intersects sets.
        either,  // It also unites sets, and joins strings, as the Dragon Book's || does.
        equal,
        unequal,
        less,  // For sets, this and the next three are about inclusion.
        at_most,
        greater,
        at_least,
        member,
        no_member,
    };

    Operation operation = Operation::constant;
    Span span;  // This is the place of its sign or its name.
    AttributeValue constant;
    std::size_t input = 0;
    std::vector<AttributeFormula> operands;
    int depth = 1;
};

struct FormulaError {
    std::string code;  // It is "type", "overflow", "division-by-zero", "no-value" or "limit".
    std::string message;
    Span span;
};

using FormulaOutcome = Result<AttributeValue, FormulaError>;

// One unit pays for one operation, one member of a set, or a few letters of a string.
constexpr std::size_t max_attribute_work = 2'000'000;

// Only the branch that is chosen is evaluated, and ∧ and ∨ stop as soon as they know. It adds to `work`.
FormulaOutcome value_of_formula(const AttributeFormula& formula,
                                std::span<const AttributeValue* const> inputs, std::size_t& work);

}  // namespace rcma::lab
