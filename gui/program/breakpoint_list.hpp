// The breakpoints that the user has set. They outlast each run, and stay on their lines as the text changes.
#pragma once

#include "debugger/run/breakpoint.hpp"
#include "editor/text_buffer.hpp"

namespace rcma::gui {

// A breakpoint is known by its place, which is its line or else its address. There is one at most in a place.
class BreakpointList {
public:
    explicit BreakpointList(const TextBuffer& buffer)
        : text_(buffer.lines()), text_version_(buffer.version()) {}

    const std::vector<Breakpoint>& all() const { return breakpoints_; }
    const Breakpoint* find(const Breakpoint& place) const;
    void set(Breakpoint breakpoint);
    void toggle(const Breakpoint& place);
    void remove_those_on_instructions();

    // Moves each breakpoint to where its line has gone. Gives false if the text is as it was.
    bool move_with_text(const TextBuffer& buffer);

private:
    bool remove(const Breakpoint& place);

    std::vector<Breakpoint> breakpoints_;
    SourceFile text_;  // The lines of the breakpoints are those of this text.
    std::uint64_t text_version_;
};

}  // namespace rcma::gui
