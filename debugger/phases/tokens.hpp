// The tokens that the parser reads, as the user's own files give them.
#pragma once

#include <string>
#include <vector>

#include "compiler/semantics/analysis.hpp"

namespace rcma::phases {

enum class TokenClass { keyword, name, number, character, string, mark, register_name, invalid };

std::string_view name_of(TokenClass kind);

struct ShownToken {
    std::string text;
    TokenClass kind = TokenClass::mark;
    Span span;  // A token from a macro's body has the place where the macro is used.
};

// The analysis must have kept its tokens.
std::vector<ShownToken> tokens_of(const compiler::Analysis& analysis);
// The text is that of the main file.
std::vector<ShownToken> assembly_tokens(std::string_view text);

}  // namespace rcma::phases
