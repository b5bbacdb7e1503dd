#include "gui/program/breakpoint_list.hpp"

#include <utility>

namespace rcma::gui {
namespace {

bool have_same_place(const Breakpoint& a, const Breakpoint& b) {
    return a.line == b.line && a.file == b.file && (a.line != 0 || a.address == b.address);
}

}  // namespace

const Breakpoint* BreakpointList::find(const Breakpoint& place) const {
    const auto found = std::find_if(breakpoints_.begin(), breakpoints_.end(),
                                    [&](const Breakpoint& each) { return have_same_place(each, place); });
    return found == breakpoints_.end() ? nullptr : &*found;
}

bool BreakpointList::remove(const Breakpoint& place) {
    return std::erase_if(breakpoints_, [&](const Breakpoint& each) { return have_same_place(each, place); }) >
           0;
}

void BreakpointList::set(Breakpoint breakpoint) {
    remove(breakpoint);
    breakpoints_.push_back(std::move(breakpoint));
}

void BreakpointList::toggle(const Breakpoint& place) {
    if (!remove(place)) breakpoints_.push_back(place);
}

void BreakpointList::remove_those_on_instructions() {
    std::erase_if(breakpoints_, [](const Breakpoint& each) { return each.line == 0; });
}

bool BreakpointList::move_with_text(const TextBuffer& buffer) {
    if (text_version_ == buffer.version()) return false;
    for (Breakpoint breakpoint : std::exchange(breakpoints_, {})) {
        if (breakpoint.line != 0 && breakpoint.file.empty())
            breakpoint.line = line_after_edit(text_, buffer.lines(), breakpoint.line);
        // Two lines may have become one.
        if (find(breakpoint) == nullptr) breakpoints_.push_back(std::move(breakpoint));
    }
    text_ = buffer.lines();
    text_version_ = buffer.version();
    return true;
}

}  // namespace rcma::gui
