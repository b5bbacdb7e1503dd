#include "lab/regular/syntax/letters.hpp"

#include <fmt/core.h>

#include <charconv>
#include <optional>

#include "lab/steps/wording.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Each two characters of the text are the ends of a range.
CharacterSet set_of_pairs(std::u32string_view ends) {
    std::vector<CharacterSet::Range> ranges;
    for (std::size_t at = 0; at < ends.size(); at += 2) ranges.push_back({ends[at], ends[at + 1]});
    return CharacterSet(std::move(ranges));
}

CharacterSet take_character_code(CharacterCursor& cursor, std::uint32_t begin, std::size_t digit_count) {
    const std::string_view digits = cursor.rest().substr(0, digit_count);
    std::uint32_t code = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    if (static_cast<std::size_t>(end - digits.data()) != digit_count) {
        const Span span = cursor.span_from(begin);
        throw ExpressionMistake{
            "escape", span,
            fmt::format("'{}' needs {} hexadecimal digits", cursor.text_of(span), digit_count),
            "'A' is \\x41, \\u0041 or \\U00000041"};
    }
    cursor.take_if(digits);
    if (code > last_character) {
        throw ExpressionMistake{"escape", cursor.span_from(begin), "Unicode has no such character",
                                "the last one is \\U0010FFFF"};
    }
    return CharacterSet::of(code);
}

CharacterSet take_escape(CharacterCursor& cursor) {
    const std::uint32_t begin = cursor.offset();
    cursor.take();
    if (cursor.at_end() || cursor.peek() == '\n') {
        throw ExpressionMistake{"escape", cursor.span_from(begin), "nothing follows this backslash",
                                "write \\\\ for a backslash, and ␣ or \" \" for a space"};
    }
    const char32_t character = cursor.take();
    switch (character) {
    case 'n': return CharacterSet::of('\n');
    case 't': return CharacterSet::of('\t');
    case 'r': return CharacterSet::of('\r');
    case 'f': return CharacterSet::of('\f');
    case 'v': return CharacterSet::of('\v');
    case 'x': return take_character_code(cursor, begin, 2);
    case 'u': return take_character_code(cursor, begin, 4);
    case 'U': return take_character_code(cursor, begin, 8);
    case 'd': return set_of_pairs(U"09");
    case 'D': return set_of_pairs(U"09").complement();
    case 's': return set_of_pairs(U"\t\r  ");
    case 'S': return set_of_pairs(U"\t\r  ").complement();
    case 'w': return set_of_pairs(U"09AZ__az");
    case 'W': return set_of_pairs(U"09AZ__az").complement();
    default: break;
    }
    // Other tools give a meaning to many of these, as to \b and \1, so none is taken for its letter.
    if (character < 0x80 && character != '_' && is_name_character(static_cast<char>(character))) {
        const Span span = cursor.span_from(begin);
        throw ExpressionMistake{
            "escape", span, fmt::format("'{}' is no escape here", cursor.text_of(span)),
            "there are \\n \\t \\r \\f \\v \\xhh \\uhhhh, and \\d \\s \\w with their capitals"};
    }
    return CharacterSet::of(character);
}

// class   → [ ^? members (&& members)* ] | [:name:] | [^]
// members → (letter | letter - letter | class)+
class ClassParser {
public:
    explicit ClassParser(CharacterCursor& cursor) : cursor_(cursor) {}

    CharacterSet take_class(int depth) {
        if (cursor_.take_if("[^]")) return CharacterSet::all();
        if (const std::optional<CharacterSet> named = take_named_class()) return *named;
        const std::uint32_t begin = cursor_.offset();
        cursor_.take();
        const Span bracket = cursor_.span_from(begin);
        if (depth >= max_nesting) {
            throw ExpressionMistake{"limit", bracket,
                                    fmt::format("classes are nested more than {} deep", max_nesting),
                                    "write \\[ for the letter"};
        }
        const bool is_negated = cursor_.take_if('^');
        CharacterSet letters = take_members(bracket, depth);
        while (cursor_.take_if("&&")) letters = letters & take_members(bracket, depth);
        cursor_.take();
        return is_negated ? letters.complement() : letters;
    }

private:
    bool at_line_end() const { return cursor_.at_end() || cursor_.peek() == '\n'; }

    CharacterSet take_members(Span bracket, int depth) {
        std::vector<CharacterSet> members;
        while (cursor_.peek() != ']' && !cursor_.rest().starts_with("&&")) {
            if (at_line_end()) {
                throw ExpressionMistake{"syntax", bracket, "this '[' is never closed",
                                        "write \\[ for the letter, also inside a class"};
            }
            if (++member_count_ > max_class_members) {
                throw ExpressionMistake{
                    "limit", bracket,
                    fmt::format("this class has more than {} members", number_text(max_class_members)),
                    "a range such as a-z counts as one"};
            }
            members.push_back(take_member(depth));
        }
        if (members.empty()) {
            throw ExpressionMistake{"syntax", cursor_.span_from(bracket.begin),
                                    "this class lacks its members",
                                    "write \\] and \\& for those letters, and ∅ for the empty language"};
        }
        return CharacterSet::union_of(members);
    }

    CharacterSet take_member(int depth) {
        if (cursor_.peek() == '[') return take_class(depth + 1);
        const std::uint32_t begin = cursor_.offset();
        CharacterSet first = take_character_or_escape(cursor_);
        // A minus that has no single letter on each side is a letter itself, as in [+-].
        CharacterCursor ahead = cursor_;
        if (first.size() != 1 || !ahead.take_if('-') || ahead.at_end() || ahead.peek() == ']' ||
            ahead.peek() == '\n' || ahead.rest().starts_with("&&")) {
            return first;
        }
        cursor_ = ahead;
        const CharacterSet last = take_character_or_escape(cursor_);
        return range_between(first, last, cursor_.span_from(begin));
    }

    CharacterSet range_between(const CharacterSet& first, const CharacterSet& last, Span span) const {
        if (last.size() == 1 && first.sample() <= last.sample() && last.sample() != ' ')
            return CharacterSet::between(first.sample(), last.sample());
        if (last == CharacterSet::of(' ')) {
            // The control characters and the space are a fair range, but `[a - z]` is a slip.
            if (first.sample() < ' ') return CharacterSet::between(first.sample(), ' ');
            throw ExpressionMistake{"range", span, "this range ends in a space",
                                    "a space counts inside a class, so write [a-z] without any"};
        }
        throw ExpressionMistake{"range", span, fmt::format("{} is no range", quote(cursor_.text_of(span))),
                                "a range rises, as a-z does; write \\- for a minus"};
    }

    std::optional<CharacterSet> take_named_class() {
        constexpr std::pair<std::string_view, std::u32string_view> named_classes[] = {
            {"alnum", U"09AZaz"}, {"alpha", U"AZaz"},       {"blank", U"\t\t  "},
            {"digit", U"09"},     {"graph", U"!~"},         {"cntrl", {U"\0\x1F\x7F\x7F", 4}},
            {"lower", U"az"},     {"print", U" ~"},         {"punct", U"!/:@[`{~"},
            {"space", U"\t\r  "}, {"upper", U"AZ"},         {"xdigit", U"09AFaf"},
            {"letter", U"AZaz"},  {"jletter", U"$$AZ__az"}, {"jletterdigit", U"$$09AZ__az"},
            {"lowercase", U"az"}, {"uppercase", U"AZ"},
        };
        CharacterCursor ahead = cursor_;
        if (!ahead.take_if("[:")) return std::nullopt;
        const std::string_view name = ahead.take_word();
        if (name.empty() || !ahead.take_if(":]")) return std::nullopt;
        const Span span = ahead.span_from(cursor_.offset());
        cursor_ = ahead;
        for (const auto& named : named_classes) {
            if (named.first == name) return set_of_pairs(named.second);
        }
        throw ExpressionMistake{"undefined", span, fmt::format("there is no class {}", quote(name)),
                                "POSIX has [:alpha:], [:digit:], [:alnum:], [:space:] and a few more"};
    }

    CharacterCursor& cursor_;
    std::size_t member_count_ = 0;
};

}  // namespace

CharacterSet take_character_or_escape(CharacterCursor& cursor) {
    if (cursor.peek() == '\\') return take_escape(cursor);
    if (cursor.take_if(U'␣') || cursor.take_if(' ')) return CharacterSet::of(' ');
    return CharacterSet::of(cursor.take_if('-') ? '-' : cursor.take());
}

CharacterSet take_letters(CharacterCursor& cursor) {
    return cursor.peek() == '[' ? ClassParser(cursor).take_class(0) : take_character_or_escape(cursor);
}

}  // namespace rcma::lab
