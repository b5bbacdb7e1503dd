// A set of Unicode characters, kept as ranges. It is what a leaf of an expression or an edge of an automaton
// reads, so `[^a]` is one edge and not a million.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rcma::lab {

constexpr char32_t last_character = 0x10FFFF;

// A set never changes, and its copies share their ranges, since thousands of edges may have the same label.
class CharacterSet {
public:
    struct Range {
        char32_t first = 0;
        char32_t last = 0;

        bool operator==(const Range&) const = default;
        bool operator<(const Range& other) const {
            return first != other.first ? first < other.first : last < other.last;
        }
    };

    CharacterSet() = default;
    // The ranges may come in any order, and may overlap.
    explicit CharacterSet(std::vector<Range> ranges);
    static CharacterSet of(char32_t character) { return between(character, character); }
    static CharacterSet between(char32_t first, char32_t last);
    static CharacterSet all() { return between(0, last_character); }
    static CharacterSet all_but_newline() { return of('\n').complement(); }
    static CharacterSet union_of(const std::vector<CharacterSet>& sets);

    // They rise, and no two touch.
    const std::vector<Range>& ranges() const;
    bool empty() const { return ranges().empty(); }
    std::size_t size() const;
    bool contains(char32_t character) const { return meets({character, character}); }
    bool intersects(const CharacterSet& other) const;
    // Gives a member that reads well in an example, such as a letter. The set must not be empty.
    char32_t sample() const;

    CharacterSet complement() const;
    CharacterSet operator|(const CharacterSet& other) const { return union_of({*this, other}); }
    CharacterSet operator&(const CharacterSet& other) const;

    bool operator==(const CharacterSet& other) const;
    bool operator<(const CharacterSet& other) const;

private:
    bool meets(Range other) const;

    std::shared_ptr<const std::vector<Range>> ranges_;
};

std::u32string characters_of(std::string_view text);
std::string utf8_of(std::u32string_view characters);

}  // namespace rcma::lab
