// A `.regex` file: settings, named definitions, and then one expression.
#pragma once

#include "lab/regular/syntax/dialect.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

struct RegexFile {
    Expression expression;
    ExpressionDialect dialect;
    ExpressionDefinitions definitions;
    // If the file has only definitions, this names the last one, which is the expression.
    std::string name;
    bool spells_out_epsilon = false;  // It has `eps` for ε.
};

// What a text takes over from another file unless it says otherwise, as an answer does from its question.
struct InheritedNotation {
    ExpressionDialect dialect;
    ExpressionDefinitions definitions;
};

// Gives nothing if it has reported an error.
std::optional<RegexFile> read_regex_file(std::string_view text, Diagnostics& diagnostics,
                                         const InheritedNotation& inherited = {});

}  // namespace rcma::lab
