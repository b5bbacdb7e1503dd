// The operators and functions that an attribute equation may use, with their spellings.
#pragma once

#include "lab/attributes/formula.hpp"

namespace rcma::lab {

using FormulaOperation = AttributeFormula::Operation;

// A later one binds more tightly.
enum class FormulaBinding { either, both, comparison, sum, product, sign, power };

struct FormulaInfix {
    std::string_view sign;
    std::string_view word;
    FormulaOperation operation;
    FormulaBinding binding;
};

inline constexpr FormulaInfix formula_infixes[] = {
    {"∨", "or", FormulaOperation::either, FormulaBinding::either},
    {"|", "", FormulaOperation::either, FormulaBinding::either},
    {"∧", "and", FormulaOperation::both, FormulaBinding::both},
    {"≡", "", FormulaOperation::equal, FormulaBinding::comparison},
    {"=", "", FormulaOperation::equal, FormulaBinding::comparison},
    {"≠", "", FormulaOperation::unequal, FormulaBinding::comparison},
    {"<", "", FormulaOperation::less, FormulaBinding::comparison},
    {"≤", "subset", FormulaOperation::at_most, FormulaBinding::comparison},
    {">", "", FormulaOperation::greater, FormulaBinding::comparison},
    {"≥", "", FormulaOperation::at_least, FormulaBinding::comparison},
    {"∈", "in", FormulaOperation::member, FormulaBinding::comparison},
    {"∉", "notin", FormulaOperation::no_member, FormulaBinding::comparison},
    {"+", "", FormulaOperation::add, FormulaBinding::sum},
    {"-", "", FormulaOperation::subtract, FormulaBinding::sum},
    {"++", "", FormulaOperation::join, FormulaBinding::sum},
    {"∪", "union", FormulaOperation::unite, FormulaBinding::sum},
    {"∪", "u", FormulaOperation::unite, FormulaBinding::sum},
    {"∖", "minus", FormulaOperation::without, FormulaBinding::sum},
    {"*", "", FormulaOperation::multiply, FormulaBinding::product},
    {"·", "", FormulaOperation::dot, FormulaBinding::product},
    {"/", "", FormulaOperation::divide, FormulaBinding::product},
    {"", "div", FormulaOperation::quotient, FormulaBinding::product},
    {"%", "mod", FormulaOperation::remainder, FormulaBinding::product},
    {"∩", "intersect", FormulaOperation::intersect, FormulaBinding::product},
    {"^", "", FormulaOperation::power, FormulaBinding::power},
};

struct FormulaFunction {
    std::string_view name;
    FormulaOperation operation;
    std::size_t operands;  // With 0 it takes any number.
};

inline constexpr FormulaFunction formula_functions[] = {
    {"max", FormulaOperation::maximum, 0},      {"min", FormulaOperation::minimum, 0},
    {"abs", FormulaOperation::absolute, 1},     {"size", FormulaOperation::size, 1},
    {"len", FormulaOperation::size, 1},         {"length", FormulaOperation::size, 1},
    {"string", FormulaOperation::to_string, 1}, {"str", FormulaOperation::to_string, 1},
    {"pow", FormulaOperation::power, 2},        {"union", FormulaOperation::unite, 2},
    {"concat", FormulaOperation::join, 2},
};

}  // namespace rcma::lab
