// What a scanner would do for the attributes: it lets 42 stand for the terminal num, and x for id, and gives
// such terminals their text and their number.
#pragma once

#include "lab/attributes/system.hpp"
#include "lab/grammar/word.hpp"

namespace rcma::lab {

// Tells whether the word gives the terminal an attribute of that name, and of which kind.
std::optional<SymbolAttribute::Kind> given_attribute(std::string_view terminal, std::string_view attribute);

// Reads the word as read_word() does. A number or a name that is no terminal then becomes the terminal that
// is called like one. A number may also become one whose value the equations ask for.
Word read_word_with_lexemes(const AttributeSystem& system, std::string_view text);

}  // namespace rcma::lab
