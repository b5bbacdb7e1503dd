#include "lab/regular/character_text.hpp"

#include <fmt/core.h>

#include "lab/regular/syntax/cursor.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool is_legible(char32_t character) {
    const bool is_control = character < ' ' || (character >= 0x7F && character <= 0xA0);
    const bool is_line_break = character == 0x2028 || character == 0x2029;
    const bool is_surrogate_or_private = character >= 0xD800 && character <= 0xF8FF;
    return !is_control && !is_line_break && !is_surrogate_or_private && character < 0xFFF0 &&
           !is_pasted_space(character) && columns_of(character) > 0;
}

// The `reserved` characters get a backslash.
std::string escaped_character(char32_t character, std::u32string_view reserved) {
    switch (character) {
    case ' ': return "␣";
    case '\n': return "\\n";
    case '\t': return "\\t";
    case '\r': return "\\r";
    default: break;
    }
    const auto code = static_cast<unsigned>(character);
    if (!is_legible(character)) {
        if (code <= 0xFF) return fmt::format("\\x{:02X}", code);
        return code <= 0xFFFF ? fmt::format("\\u{:04X}", code) : fmt::format("\\U{:08X}", code);
    }
    const bool is_reserved = character == '\\' || character == U'␣' || plain_form(character) != character ||
                             reserved.find(character) != std::u32string_view::npos;
    std::string text = is_reserved ? "\\" : "";
    append_character(text, character);
    return text;
}

std::string ranges_text(const CharacterSet& letters) {
    constexpr std::u32string_view reserved = U"[]^-&:";
    std::string text;
    for (const CharacterSet::Range& range : letters.ranges()) {
        text += escaped_character(range.first, reserved);
        if (range.last > range.first + 1) text += '-';
        if (range.last > range.first) text += escaped_character(range.last, reserved);
    }
    return text;
}

}  // namespace

std::string label_text(char32_t character) {
    return escaped_character(character, U"[ελΣ→");
}

std::string label_text(const CharacterSet& letters) {
    if (letters.empty()) return "∅";
    if (letters.size() == 1) return label_text(letters.sample());
    if (letters == CharacterSet::all()) return "[\\s\\S]";
    if (letters.contains(last_character)) return fmt::format("[^{}]", ranges_text(letters.complement()));
    return fmt::format("[{}]", ranges_text(letters));
}

std::string operand_text(const CharacterSet& letters) {
    if (letters == CharacterSet::all_but_newline()) return ".";
    if (letters.size() != 1) return label_text(letters);
    // Besides the operators, these are the characters that would make a line a comment, a setting or a
    // definition, and those that other notations give a meaning.
    return escaped_character(letters.sample(), U"|·*+⁺?()[]{}.\"^$εΣ∅#/%=→>'~;λΛøØ•∩¬…²³ⁿ");
}

std::string word_text(std::u32string_view word) {
    constexpr std::size_t most = 24;
    std::string text = word.empty() ? "ε" : "";
    for (const char32_t character : word.substr(0, most)) text += escaped_character(character, U"ε");
    return word.size() > most ? text + "…" : text;
}

}  // namespace rcma::lab
