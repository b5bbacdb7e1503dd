// What the two kinds of file about the R-CMa have in common: source text with lines such as `%first 3`.
#pragma once

#include "compiler/compiler.hpp"
#include "lab/marking/answer_text.hpp"

namespace rcma::course {

struct SettingLine {
    std::string_view name;  // This is the word with its `%`.
    lab::AnswerPiece value;
    Span span;
};

struct SettingsAndSource {
    std::vector<SettingLine> settings;  // They refer to the text that was given.
    SourceText source;                  // Spaces stand in their place, so every span stays as it is.

    // Gives null if no line has that name.
    const SettingLine* setting(std::string_view name) const;
};

// Reports a line whose name is none of those, or has been used before.
SettingsAndSource take_settings(std::string_view text, Language language,
                                const std::vector<std::string_view>& names, Diagnostics& diagnostics);

// Gives nothing if the word is no decimal number between those two, which are included.
std::optional<Cell> number_between(std::string_view word, Cell least, Cell most);

// Passes on what the compiler, the assembler or the checker has said. The lab knows no other file than its
// own, so a place in a header is dropped.
void pass_on(const std::vector<Diagnostic>& found, Diagnostics& diagnostics);

}  // namespace rcma::course
