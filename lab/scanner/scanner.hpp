// A scanner as a file gives it: rules e_i { action_i }, each of which holds in some of the scanner's states.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lab/regular/expression.hpp"

namespace rcma::lab {

constexpr int initial_scanner_state = 0;

struct ScannerAction {
    enum class Kind {
        skip,
        token,
        itself,  // The token is named by its own text, as <+> and <60> are.
    };

    Kind kind = Kind::skip;
    std::string token;
    bool is_numbered = false;  // Its texts are entered into a table, and the token has the entry's number.
    std::optional<int> next_state;
};

struct ScannerRule {
    Expression expression;
    std::string text;  // This is the expression as it is written.
    Span span;
    ScannerAction action;
};

struct ScannerState {
    std::string name;
    Span span;
    std::vector<int> rules;  // They are in rising order, and an earlier one takes precedence.
};

struct Scanner {
    std::vector<ScannerRule> rules;
    std::vector<ScannerState> states;  // The first is YYINITIAL.
};

}  // namespace rcma::lab
