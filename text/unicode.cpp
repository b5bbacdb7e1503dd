#include "text/unicode.hpp"

#include <fmt/core.h>
#include <utf8.h>

#include <algorithm>
#include <iterator>

#ifdef RCMA_HAS_UTF8PROC
#include <utf8proc.h>
#else
#include <cwchar>
#endif

namespace rcma {
namespace {

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t first_combining_mark = 0x300;

bool is_continuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

}  // namespace

Character first_character(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return {lead, 1};
    const char* begin = text.data();
    if (utf8::find_invalid(begin, begin + std::min<std::size_t>(text.size(), 4)) == begin) {
        return {replacement_character, 1};
    }
    const char* next = begin;
    const char32_t code = utf8::unchecked::next(next);
    return {code, static_cast<std::size_t>(next - begin)};
}

void append_character(std::string& text, char32_t code) {
    const bool valid = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    utf8::unchecked::append(valid ? code : replacement_character, std::back_inserter(text));
}

std::size_t character_count(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_continuation));
}

int columns_of(char32_t code) {
    if (code < first_combining_mark) return 1;
#ifdef RCMA_HAS_UTF8PROC
    // The library gives no width to the vowel signs of Indian scripts either, which do need room.
    const utf8proc_property_t& property = *utf8proc_get_property(static_cast<utf8proc_int32_t>(code));
    const bool takes_no_room = property.category == UTF8PROC_CATEGORY_MN ||
                               property.category == UTF8PROC_CATEGORY_ME ||
                               property.category == UTF8PROC_CATEGORY_CF;
    if (takes_no_room) return 0;
    return property.charwidth == 2 ? 2 : 1;
#else
    // The browser's C library is musl, whose answer does not depend on a locale.
    const int columns = wcwidth(static_cast<wchar_t>(code));
    return columns < 0 ? 1 : columns;
#endif
}

std::size_t column_count(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) {
        const Character character = first_character(text);
        count += static_cast<std::size_t>(columns_of(character.code));
        text.remove_prefix(character.size);
    }
    return count;
}

std::size_t character_start(std::string_view text, std::size_t offset) {
    offset = std::min(offset, text.size());
    while (offset > 0 && offset < text.size() && is_continuation(text[offset])) --offset;
    return offset;
}

std::string valid_utf8(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const Character character = first_character(bytes);
        append_character(text, character.code);
        bytes.remove_prefix(character.size);
    }
    return text;
}

std::string abbreviate(std::string_view text, std::size_t width) {
    std::string line;
    std::size_t count = 0;
    std::size_t cut = 0;  // So much of the line leaves a column for the "…".
    while (!text.empty()) {
        const Character character = first_character(text);
        text.remove_prefix(character.size);
        const bool is_space = character.code <= ' ' || character.code == 0x7F;
        if (is_space && (line.empty() || line.back() == ' ')) continue;
        count += static_cast<std::size_t>(columns_of(character.code));
        if (count > width) return line.substr(0, cut) + "…";
        append_character(line, is_space ? U' ' : character.code);
        if (count < width) cut = line.size();
    }
    if (!line.empty() && line.back() == ' ') line.pop_back();
    return line;
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

std::string upper_case(std::string_view text) {
    std::string upper(text);
    for (char& character : upper) {
        if (character >= 'a' && character <= 'z') character = static_cast<char>(character - 'a' + 'A');
    }
    return upper;
}

// What is left out are the blocks of punctuation and symbols. Those in a name are nearly always a slip, such
// as a semicolon that was typed with a Chinese keyboard.
bool is_foreign_letter(char32_t code) {
    const auto within = [&](char32_t first, char32_t last) { return code >= first && code <= last; };
    const bool is_sign = code == U'×' || code == U'÷' || code == U'\u037E' || within(0x2B0, 0x2FF);
    return (within(0xC0, 0x1FFF) && !is_sign) || within(0x3040, 0xD7FF);
}

bool is_pasted_space(char32_t code) {
    return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x205F ||
           code == 0x2060 || code == 0x3000 || code == 0xFEFF;
}

bool is_pasted_minus(char32_t code) {
    return code == 0x2212 || (code >= 0x2010 && code <= 0x2015) || code == 0xFE63 || code == 0xFF0D;
}

std::string stray_character_message(char32_t code) {
    const auto number = static_cast<std::uint32_t>(code);
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
        return fmt::format("unexpected control character U+{:04X}", number);
    }
    std::string shown;
    append_character(shown, code);
    if (code >= 0x2018 && code <= 0x201F) {
        return fmt::format("{} is a curly quote, as word processors write them; type a straight {} instead",
                           shown, code < 0x201C ? '\'' : '"');
    }
    if (code < 0x7F) return fmt::format("unexpected character '{}'", shown);
    return fmt::format("unexpected character '{}' (U+{:04X})", shown, number);
}

}  // namespace rcma
