// Reads what a rule does: the words after its arrow, or a piece of C or Java.
#pragma once

#include "lab/regular/syntax/cursor.hpp"
#include "lab/scanner/scanner.hpp"

namespace rcma::lab {

struct WrittenAction {
    ScannerAction action;
    Span next_state;  // This is the name after `begin`, if there is one.
};

// Gives the action for a token's name, or for `skip` or `itself`.
ScannerAction action_named(std::string_view name);

// These throw an ExpressionMistake. The first reads up to the end of the line.
WrittenAction take_plain_action(CharacterCursor& cursor);
// Reads a block in braces, or else the rest of the line. Only `return` and `yybegin` or `BEGIN` have an
// effect.
WrittenAction take_code_action(CharacterCursor& cursor, Diagnostics& diagnostics);

// Skips spaces and comments, but stays in its line unless a comment goes on.
void skip_blanks(CharacterCursor& cursor);
bool at_line_end(const CharacterCursor& cursor);
void skip_line(CharacterCursor& cursor);

}  // namespace rcma::lab
