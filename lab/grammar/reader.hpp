// Reads a .grammar file, or a Yacc file.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Gives nothing if it has reported an error. Otherwise the start symbol has a rule.
std::optional<WrittenGrammar> read_grammar(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
