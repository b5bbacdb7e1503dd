// Finding and replacing in a text.
#pragma once

#include "editor/text_buffer.hpp"

namespace rcma {

struct Search {
    std::string text;
    bool matches_case = false;  // Without this, the letters of ASCII match in either case.
    bool wants_whole_words = false;

    bool operator==(const Search&) const = default;
};

// Gives the matches in their order. No two overlap.
std::vector<Span> matches_in(std::string_view text, const Search& search);

// Puts the replacement in the place of each match, as one step for undo. Gives false, and changes nothing,
// if the text would pass the limit on a source's size.
bool replace_matches(TextBuffer& buffer, const std::vector<Span>& matches, std::string_view replacement);

}  // namespace rcma
