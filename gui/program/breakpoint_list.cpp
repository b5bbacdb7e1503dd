#include "gui/program/breakpoint_list.hpp"

#include <utility>

#include "editor/file_group.hpp"
#include "editor/moved_lines.hpp"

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

void BreakpointList::move_lines(const std::string& part_name, const SourceFile& before,
                                const SourceFile& after) {
    for (Breakpoint breakpoint : std::exchange(breakpoints_, {})) {
        if (breakpoint.line != 0 && breakpoint.file == part_name) {
            const std::optional<int> line = line_after_edit(before, after, breakpoint.line);
            if (!line) continue;
            breakpoint.line = *line;
        }
        // Two lines may have become one.
        if (find(breakpoint) == nullptr) breakpoints_.push_back(std::move(breakpoint));
    }
}

bool BreakpointList::move_with_texts(TextFile& main) {
    const std::vector<TextFile*> files = files_of(main);
    const bool has_changed = std::any_of(files.begin(), files.end(), [&](const TextFile* file) {
        const auto known = texts_.find(file->part_name());
        return known != texts_.end() && known->second.version != file->buffer().version();
    });
    if (has_changed) compare_with_texts(main);
    return has_changed;
}

void BreakpointList::compare_with_texts(TextFile& main) {
    for (auto known = texts_.begin(); known != texts_.end();) {
        const bool is_closed = find_part(main, known->first) == nullptr;
        if (is_closed)
            std::erase_if(breakpoints_, [&](const Breakpoint& each) { return each.file == known->first; });
        known = is_closed ? texts_.erase(known) : std::next(known);
    }
    for (const TextFile* file : files_of(main)) {
        const TextBuffer& buffer = file->buffer();
        KnownText& known = texts_.try_emplace(file->part_name(), KnownText{{"", ""}}).first->second;
        if (known.text.text() != buffer.text()) {
            move_lines(file->part_name(), known.text, buffer.lines());
            known.text = buffer.lines();
        }
        known.version = buffer.version();
    }
}

}  // namespace rcma::gui
