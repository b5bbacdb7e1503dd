#include "editor/colouring/brackets.hpp"

namespace rcma {
namespace {

// Each opening bracket has an even index, and its partner follows it.
constexpr std::string_view brackets = "()[]{}";
// The search runs whenever the cursor moves, so in a huge text it gives up after so many bytes.
constexpr std::uint32_t max_bracket_distance = 200'000;

}  // namespace

std::optional<BracketPair> brackets_at(std::string_view text, std::uint32_t cursor, Colouring& colouring) {
    const auto is_bracket = [&](std::uint32_t at) {
        return at < text.size() && brackets.find(text[at]) != std::string_view::npos &&
               colouring.ink_at(at) == Ink::text;
    };
    const std::uint32_t start = cursor > 0 && is_bracket(cursor - 1) ? cursor - 1 : cursor;
    if (!is_bracket(start)) return std::nullopt;

    const std::size_t kind = brackets.find(text[start]);
    const bool opens = kind % 2 == 0;
    const std::size_t room = opens ? text.size() - start - 1 : start;
    // Only brackets of the same kind count, so one that is half typed does not disturb the others.
    int depth = 1;
    for (std::uint32_t distance = 1; distance <= room; ++distance) {
        if (distance > max_bracket_distance) return std::nullopt;
        const std::uint32_t at = opens ? start + distance : start - distance;
        if (!is_bracket(at)) continue;
        if (text[at] == text[start]) ++depth;
        if (text[at] == brackets[kind ^ 1] && --depth == 0) return BracketPair{start, at};
    }
    return BracketPair{start, std::nullopt};
}

}  // namespace rcma
