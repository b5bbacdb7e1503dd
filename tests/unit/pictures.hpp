// What the tests of pictures share. The checks here use none of the code that lays pictures out.
#pragma once

#include "debugger/diagrams/memory/memory_picture.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/support.hpp"

namespace rcma::testing {

// A run that has gone to the first time that it reaches the line.
struct Stopped : DebugRun {
    Stopped(const Compilation& loaded, int line) : DebugRun(loaded) { go_on_to(line); }

    void go_on_to(int line) {
        run_to(breakpoints().addresses_of({line}));
        finish();
    }
};

// Gives all texts in the order in which they are drawn: "|R1|3|x|".
std::string words_in(const Picture& picture);
const Text& text_starting(const Picture& picture, std::string_view start);
std::vector<Line> arrows_of(const Picture& picture);

// These two describe the first that they find, or give an empty text.
std::string flaw_in(const Picture& picture);
// An arrow is false unless it starts in a pointer's box and ends on a box of the object that it points into.
std::string false_arrow_in(const Diagram& picture, const RunView& run);

}  // namespace rcma::testing
