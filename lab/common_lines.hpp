// The two kinds of line that all of the lab's files share: comments, and words to try.
#pragma once

#include "lab/study.hpp"

namespace rcma::lab {

struct CommonLines {
    std::vector<TriedWord> words;
    // This is the text with spaces in the place of those lines, so that every span stays true.
    std::string rest;
};

// A comment starts its line with `#` or `//` and a space. Without the space those could be an expression's
// own letters. `%try` takes the rest of its line, or a string with C's escapes.
CommonLines take_common_lines(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace rcma::lab
