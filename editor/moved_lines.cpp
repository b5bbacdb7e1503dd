#include "editor/moved_lines.hpp"

#include "editor/indentation.hpp"

namespace rcma {
namespace {

// The lines [first, last] of the new text are those that the edit has touched.
struct ChangedLines {
    int first = 0;
    int last = 0;
    int growth = 0;
};

std::string_view without_indentation(std::string_view line) {
    return line.substr(indentation_of(line).size());
}

// One line may be the other after an edit if it holds the other, or most of it is still at its two ends.
bool is_edited_form(std::string_view old_line, std::string_view new_line) {
    if (old_line.empty() || new_line.empty()) return false;
    if (new_line.find(old_line) != std::string_view::npos || old_line.starts_with(new_line)) return true;
    const auto head = std::mismatch(old_line.begin(), old_line.end(), new_line.begin(), new_line.end());
    const auto tail = std::mismatch(old_line.rbegin(), old_line.rend(), new_line.rbegin(), new_line.rend());
    const auto kept = (head.first - old_line.begin()) + (tail.first - old_line.rbegin());
    return 2 * static_cast<std::size_t>(kept) > old_line.size();
}

// Gives the changed line that fits and is nearest. If the text has grown, it has more likely moved down.
template <typename Fits>
std::optional<int> nearest_line(ChangedLines changed, int line, Fits fits) {
    const int likely_direction = changed.growth < 0 ? -1 : 1;
    for (int distance = 0; line - distance >= changed.first || line + distance <= changed.last; ++distance) {
        for (const int candidate : {line + likely_direction * distance, line - likely_direction * distance}) {
            if (candidate >= changed.first && candidate <= changed.last && fits(candidate)) return candidate;
        }
    }
    return std::nullopt;
}

}  // namespace

// The two texts agree in their first `head` lines and their last `tail` lines, and a line there is easy to
// place. A line in the changed part between them is looked for by its text.
std::optional<int> line_after_edit(const SourceFile& before, const SourceFile& after, int line) {
    const int growth = after.line_count() - before.line_count();
    const int common = std::min(before.line_count(), after.line_count());
    int head = 0;
    while (head < common && before.line_text(head + 1) == after.line_text(head + 1)) ++head;
    int tail = 0;
    while (head + tail < common &&
           before.line_text(before.line_count() - tail) == after.line_text(after.line_count() - tail))
        ++tail;
    if (line <= head) return line;
    if (line > before.line_count() - tail) return std::clamp(line + growth, 1, after.line_count());

    const ChangedLines changed{.first = head + 1, .last = after.line_count() - tail, .growth = growth};
    const std::string_view wanted = without_indentation(before.line_text(line));
    const auto text_of = [&](int number) { return without_indentation(after.line_text(number)); };
    if (const auto same = nearest_line(changed, line, [&](int each) { return text_of(each) == wanted; }))
        return same;
    // If no line has come or gone, this one was edited where it stands.
    if (growth == 0) return line;
    return nearest_line(changed, line, [&](int each) { return is_edited_form(wanted, text_of(each)); });
}

}  // namespace rcma
