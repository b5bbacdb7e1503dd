// Reads one equation. Its names stay as they are written, since the rule that they refer to is not known yet.
#pragma once

#include <memory>

#include "lab/attributes/formula.hpp"
#include "lab/attributes/syntax/tokens.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

struct WrittenEquation {
    EquationToken target;
    EquationTokens inputs;  // The formula has their numbers.
    std::shared_ptr<const AttributeFormula> formula;
    Span span;
    bool is_in_braces = false;
};

// An attribute stands there, and then `=` or `:=`.
bool starts_equation(const EquationTokens& tokens, std::size_t index);

// An equation starts at `next`, which moves behind it. After an error it moves to the next line.
std::optional<WrittenEquation> parse_equation(const EquationTokens& tokens, std::size_t& next,
                                              Diagnostics& diagnostics);

}  // namespace rcma::lab
