// Colours for source text. It must cope with text that is half typed, so it judges by looks alone.
#pragma once

#include "picture/palette.hpp"
#include "text/language.hpp"
#include "text/source.hpp"

namespace rcma {

struct Run {
    std::string_view text;
    Ink ink = Ink::text;
};

// The runs cover the line. `in_comment` says whether a block comment is open, before and after.
std::vector<Run> highlight(std::string_view line, Language language, bool& in_comment);

// For each line, from index 1, whether it starts inside a block comment.
std::vector<bool> comment_states(const SourceFile& file, Language language);

}  // namespace rcma
