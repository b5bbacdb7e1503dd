#include "lab/regular/character_set.hpp"

#include <algorithm>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {

CharacterSet::CharacterSet(std::vector<Range> ranges) {
    std::sort(ranges.begin(), ranges.end());
    std::vector<Range> merged;
    for (const Range& range : ranges) {
        if (!merged.empty() && range.first <= merged.back().last + 1) {
            merged.back().last = std::max(merged.back().last, range.last);
        } else {
            merged.push_back(range);
        }
    }
    ranges_ = std::make_shared<const std::vector<Range>>(std::move(merged));
}

CharacterSet CharacterSet::between(char32_t first, char32_t last) {
    RCMA_ASSERT(first <= last && last <= last_character, "a range of characters rises");
    return CharacterSet(std::vector<Range>{{first, last}});
}

CharacterSet CharacterSet::union_of(const std::vector<CharacterSet>& sets) {
    if (sets.size() == 1) return sets.front();
    std::vector<Range> ranges;
    for (const CharacterSet& set : sets)
        ranges.insert(ranges.end(), set.ranges().begin(), set.ranges().end());
    return CharacterSet(std::move(ranges));
}

const std::vector<CharacterSet::Range>& CharacterSet::ranges() const {
    static const std::vector<Range> none;
    return ranges_ ? *ranges_ : none;
}

std::size_t CharacterSet::size() const {
    std::size_t count = 0;
    for (const Range& range : ranges()) count += range.last - range.first + 1;
    return count;
}

bool CharacterSet::meets(Range other) const {
    const auto found = std::partition_point(ranges().begin(), ranges().end(),
                                            [&](const Range& range) { return range.last < other.first; });
    return found != ranges().end() && found->first <= other.last;
}

bool CharacterSet::intersects(const CharacterSet& other) const {
    return std::any_of(ranges().begin(), ranges().end(),
                       [&](const Range& range) { return other.meets(range); });
}

char32_t CharacterSet::sample() const {
    RCMA_ASSERT(!empty(), "only a set with members has a sample");
    for (const Range liked : {Range{'a', 'z'}, Range{'0', '9'}, Range{'!', '~'}, Range{U'¡', U'\uD7FF'}}) {
        for (const Range& range : ranges()) {
            if (range.last >= liked.first && range.first <= liked.last)
                return std::max(range.first, liked.first);
        }
    }
    return ranges().front().first;
}

CharacterSet CharacterSet::complement() const {
    std::vector<Range> gaps;
    char32_t next = 0;
    for (const Range& range : ranges()) {
        if (range.first > next) gaps.push_back({next, range.first - 1});
        next = range.last + 1;
    }
    if (next <= last_character) gaps.push_back({next, last_character});
    return CharacterSet(std::move(gaps));
}

CharacterSet CharacterSet::operator&(const CharacterSet& other) const {
    return (complement() | other.complement()).complement();
}

bool CharacterSet::operator==(const CharacterSet& other) const {
    return ranges_ == other.ranges_ || ranges() == other.ranges();
}

bool CharacterSet::operator<(const CharacterSet& other) const {
    return ranges_ != other.ranges_ &&
           std::lexicographical_compare(ranges().begin(), ranges().end(), other.ranges().begin(),
                                        other.ranges().end());
}

std::u32string characters_of(std::string_view text) {
    std::u32string characters;
    while (!text.empty()) {
        const Character first = first_character(text);
        characters += first.code;
        text.remove_prefix(first.size);
    }
    return characters;
}

std::string utf8_of(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters) append_character(text, character);
    return text;
}

}  // namespace rcma::lab
