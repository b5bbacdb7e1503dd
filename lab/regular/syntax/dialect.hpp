// What the text of an expression means depends on these settings and definitions.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "lab/regular/expression.hpp"

namespace rcma::lab {

enum class ChoiceNotation {
    unstated,  // It is read as `bar`, with a warning where it looks like `plus`.
    bar,       // As Petter writes: `|` is choice, and `+` is repetition.
    plus,      // As Boillat writes: `+` is choice.
};

struct ExpressionDialect {
    ChoiceNotation notation = ChoiceNotation::unstated;
    // This is Σ. Without it, Σ stands for the letters that the rest of the expression uses.
    std::optional<CharacterSet> alphabet;
};

struct ExpressionDefinition {
    Span name_span;
    std::optional<Expression> expression;  // There is none if it has a mistake, which has been reported.
};

using ExpressionDefinitions = std::map<std::string, ExpressionDefinition, std::less<>>;

}  // namespace rcma::lab
