// Finds the parts of a .scanner file, and where a rule's expression ends. An expression may hold spaces,
// braces and even `->`, so that takes some looking ahead.
#pragma once

#include <optional>

#include "lab/regular/syntax/cursor.hpp"

namespace rcma::lab {

// Flex has its declarations, `%%`, its rules, and perhaps `%%` and code. JFlex has the code first.
struct ScannerSections {
    std::optional<Span> declarations;  // A file without `%%` has all it needs among its rules.
    Span rules;
};

ScannerSections scanner_sections(std::string_view text);

// Gives the first word that starts a block of JavaCC, such as `TOKEN : {`. Its span is unknown if there is
// none.
Span javacc_block_in(std::string_view text);

struct RuleOutline {
    enum class Action {
        none,
        plain,  // The cursor stands behind the arrow.
        code,
    };

    Span expression;
    Action action = Action::none;
    Span slash;  // This is a `/` that flex would take for the start of a trailing context.
    // These two tell why a rule has no action.
    Span unclosed;  // This is a `[` or a quote that has swallowed the rest of the line.
    bool has_spaces = false;
};

// Moves the cursor to the action, or else to the end of the line. A `|` at the end of a line, or at the start
// of the next, joins the two.
RuleOutline take_up_to_action(CharacterCursor& cursor);

}  // namespace rcma::lab
