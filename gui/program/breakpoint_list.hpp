// The breakpoints that the user has set. They outlast each run, and stay on their lines as the text changes.
#pragma once

#include <map>

#include "debugger/run/breakpoint.hpp"
#include "editor/text_file.hpp"

namespace rcma::gui {

// A breakpoint is known by its place, which is its line or else its address. There is one at most in a place.
class BreakpointList {
public:
    const std::vector<Breakpoint>& all() const { return breakpoints_; }
    const Breakpoint* find(const Breakpoint& place) const;
    void set(Breakpoint breakpoint);
    void toggle(const Breakpoint& place);
    void remove_those_on_instructions();

    // Moves each breakpoint to where its line has gone, in the main file and its parts. One whose line or
    // file has gone goes too. Gives false if the texts are as they were.
    bool move_with_texts(TextFile& main);
    // Does the same, but also notices a file that has taken the place of another of its name.
    void compare_with_texts(TextFile& main);

private:
    // The lines of a file's breakpoints are those of this text.
    struct KnownText {
        SourceFile text;
        std::uint64_t version = 0;
    };

    bool remove(const Breakpoint& place);
    void move_lines(const std::string& part_name, const SourceFile& before, const SourceFile& after);

    std::vector<Breakpoint> breakpoints_;
    std::map<std::string, KnownText> texts_;  // They go by their part names.
};

}  // namespace rcma::gui
