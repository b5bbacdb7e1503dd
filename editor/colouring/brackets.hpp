// Finds the partner of a bracket. The colours say which brackets are code, and not in a string or a comment.
#pragma once

#include "editor/colouring/colouring.hpp"

namespace rcma {

struct BracketPair {
    std::uint32_t at_cursor = 0;
    std::optional<std::uint32_t> partner;
};

// Looks at the bracket before the cursor, or else at the one after it. `colouring` must have the same text.
std::optional<BracketPair> brackets_at(std::string_view text, std::uint32_t cursor, Colouring& colouring);

}  // namespace rcma
