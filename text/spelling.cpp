#include "text/spelling.hpp"

#include <algorithm>
#include <array>

#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Longer names are generated, not typed, and comparing them would be slow.
constexpr std::size_t longest_name = 40;

// The least number of insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
// distance(i, j) is that number for their first i and j letters. It depends only on the two rows before
// it, so three rows take turns.
std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::array<std::array<std::size_t, longest_name + 1>, 3> rows{};
    const auto distance = [&](std::size_t i, std::size_t j) -> std::size_t& { return rows[i % 3][j]; };
    for (std::size_t j = 0; j <= b.size(); ++j) distance(0, j) = j;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        distance(i, 0) = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = distance(i - 1, j - 1) + (a[i - 1] == b[j - 1] ? 0 : 1);
            std::size_t best = std::min({distance(i - 1, j) + 1, distance(i, j - 1) + 1, replaced});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = std::min(best, distance(i - 2, j - 2) + 1);
            }
            distance(i, j) = best;
        }
    }
    return distance(a.size(), b.size());
}

}  // namespace

// One mistake is allowed for every three letters, and three at most.
NearestName::NearestName(std::string_view misspelt)
    : misspelt_(lower_case(misspelt)), best_distance_(std::min<std::size_t>(misspelt.size() / 3, 3) + 1) {}

void NearestName::consider(std::string_view candidate) {
    const std::size_t longer = std::max(candidate.size(), misspelt_.size());
    const std::size_t shorter = std::min(candidate.size(), misspelt_.size());
    if (longer > longest_name || longer - shorter > best_distance_) return;
    const std::size_t distance = edit_distance(misspelt_, lower_case(candidate));
    // A tie goes by the alphabet, so that the hint does not depend on a hash table's order.
    if (distance < best_distance_ || (distance == best_distance_ && !best_.empty() && candidate < best_)) {
        best_distance_ = distance;
        best_ = candidate;
    }
}

std::optional<std::string> NearestName::hint() const {
    if (best_.empty()) return std::nullopt;
    return "did you mean " + quote(best_) + "?";
}

}  // namespace rcma
