#include "text/encoding.hpp"

#include <fmt/core.h>
#include <utf8.h>

#include <algorithm>
#include <iterator>

#include "text/assertion.hpp"
#include "text/legacy_encodings.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

using namespace std::string_view_literals;

// Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9F.
constexpr std::u32string_view windows_specials = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windows_specials.size() == 32);

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// Source code is mostly ASCII, so UTF-16 without a mark shows as a zero in every other byte.
bool has_zeros_at(std::string_view bytes, std::size_t parity) {
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
    std::size_t zeros = 0;
    for (std::size_t at = parity; at < sample; at += 2) zeros += bytes[at] == '\0' ? 1 : 0;
    return bytes.size() % 2 == 0 && zeros * 4 > sample;
}

// Most sources are ASCII from start to end, which is far quicker to see than that they are UTF-8.
bool is_utf8(std::string_view bytes) {
    const auto is_beyond_ascii = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    return utf8::is_valid(std::find_if(bytes.begin(), bytes.end(), is_beyond_ascii), bytes.end());
}

TextFormat detect_encoding(std::string_view bytes, const std::optional<TextFormat>& given) {
    if (bytes.starts_with(utf8_mark)) return {Encoding::utf8, true};
    if (bytes.starts_with("\xFF\xFE")) return {Encoding::utf16_little, true};
    if (bytes.starts_with("\xFE\xFF")) return {Encoding::utf16_big, true};
    if (given) return {.encoding = given->encoding, .legacy_name = given->legacy_name};
    if (has_zeros_at(bytes, 1)) return {Encoding::utf16_little};
    if (has_zeros_at(bytes, 0)) return {Encoding::utf16_big};
    if (is_utf8(bytes)) return {Encoding::utf8};
    const std::string guess = guess_legacy_encoding(bytes);
    return {.encoding = guess.empty() ? Encoding::windows_1252 : Encoding::legacy,
            .legacy_name = guess,
            .is_guessed = true};
}

Result<std::string> from_utf16(std::string_view bytes, Encoding encoding) {
    if (bytes.size() % 2 != 0) return Failure{"it is UTF-16 text that ends in half a character"};
    const std::size_t high = encoding == Encoding::utf16_big ? 0 : 1;
    std::u16string units;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        units += static_cast<char16_t>(static_cast<unsigned char>(bytes[at + high]) << 8 |
                                       static_cast<unsigned char>(bytes[at + 1 - high]));
    }
    std::string text;
    try {
        utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    } catch (const utf8::exception&) {
        return Failure{"it is damaged UTF-16 text"};
    }
    return text;
}

std::string from_windows_1252(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        append_character(text, code >= 0x80 && code < 0xA0 ? windows_specials[code - 0x80] : code);
    }
    return text;
}

Result<std::string> to_utf8(std::string_view bytes, const TextFormat& format) {
    const Encoding encoding = format.encoding;
    if (encoding == Encoding::legacy) return from_legacy_encoding(bytes, format.legacy_name);
    if (encoding == Encoding::windows_1252) return from_windows_1252(bytes);
    if (encoding != Encoding::utf8) return from_utf16(bytes, encoding);
    if (!is_utf8(bytes))
        return Failure{format.byte_order_mark ? "it is marked as UTF-8 but is not" : "it is not in UTF-8"};
    return std::string(bytes);
}

std::string to_utf16(const std::string& text, Encoding encoding) {
    std::u16string units;
    utf8::utf8to16(text.begin(), text.end(), std::back_inserter(units));
    std::string bytes;
    for (const char16_t unit : units) {
        const auto high = static_cast<char>(unit >> 8);
        const auto low = static_cast<char>(unit & 0xFF);
        bytes += encoding == Encoding::utf16_big ? high : low;
        bytes += encoding == Encoding::utf16_big ? low : high;
    }
    return bytes;
}

Result<std::string> to_windows_1252(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        const auto [code, size] = first_character(text);
        const std::size_t special = windows_specials.find(code);
        if (special != std::u32string_view::npos) {
            bytes += static_cast<char>(0x80 + special);
        } else if (code < 0x80 || (code >= 0xA0 && code <= 0xFF)) {
            bytes += static_cast<char>(code);
        } else {
            return Failure{fmt::format("Windows-1252 has no character '{}'", text.substr(0, size))};
        }
        text.remove_prefix(size);
    }
    return bytes;
}

}  // namespace

LineEnding normalise_line_ends(std::string& text) {
    if (text.find('\r') == std::string::npos) return LineEnding::lf;
    std::size_t lf = 0;
    std::size_t crlf = 0;
    std::size_t cr = 0;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char byte = text[at];
        if (byte == '\r' && text[at + 1] == '\n') {
            ++crlf;
            ++at;
        } else if (byte == '\r') {
            ++cr;
        } else if (byte == '\n') {
            ++lf;
        }
        text[kept++] = byte == '\r' ? '\n' : byte;
    }
    text.resize(kept);
    if (lf > crlf && lf > cr) return LineEnding::lf;
    return crlf >= cr ? LineEnding::crlf : LineEnding::cr;
}

std::string name_of(const TextFormat& format) {
    switch (format.encoding) {
    case Encoding::utf8: return "UTF-8";
    case Encoding::utf16_little: return "UTF-16LE";
    case Encoding::utf16_big: return "UTF-16BE";
    case Encoding::windows_1252: return "Windows-1252";
    case Encoding::legacy: return format.legacy_name;
    }
    RCMA_UNREACHABLE("every encoding has a name");
}

std::optional<TextFormat> format_named(std::string_view name) {
    for (const Encoding each :
         {Encoding::utf8, Encoding::utf16_little, Encoding::utf16_big, Encoding::windows_1252}) {
        if (lower_case(name_of(TextFormat{each})) == lower_case(name)) return TextFormat{each};
    }
    if (!is_legacy_encoding(std::string(name))) return std::nullopt;
    return TextFormat{.encoding = Encoding::legacy, .legacy_name = std::string(name)};
}

Result<DecodedText> decode(std::string_view bytes, const std::optional<TextFormat>& given) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return Failure{"it is UTF-32 text; save it as UTF-8"};
    }
    TextFormat format = detect_encoding(bytes, given);
    if (format.byte_order_mark) bytes.remove_prefix(format.encoding == Encoding::utf8 ? 3 : 2);
    Result<std::string> text = to_utf8(bytes, format);
    if (!text) return Failure{text.error()};

    format.line_ending = normalise_line_ends(*text);
    if (text->ends_with('\x1A')) text->pop_back();  // The end-of-file mark of DOS tools.
    if (text->size() > max_source_bytes) return Failure{"it is larger than the limit of 16 MiB"};
    if (const std::size_t zero = text->find('\0'); zero != std::string::npos) {
        const auto line = std::count(text->data(), text->data() + zero, '\n') + 1;
        return Failure{fmt::format("it is a binary file, not text (line {} holds a zero byte)", line)};
    }
    return DecodedText{std::move(*text), format};
}

Result<std::string> encode(std::string_view text, const TextFormat& format) {
    std::string whole(format.byte_order_mark ? utf8_mark : "");
    for (const char byte : valid_utf8(text)) {
        if (byte == '\n' && format.line_ending != LineEnding::lf) whole += '\r';
        if (byte != '\n' || format.line_ending != LineEnding::cr) whole += byte;
    }
    if (format.encoding == Encoding::utf8) return whole;
    if (format.encoding == Encoding::windows_1252) return to_windows_1252(whole);
    if (format.encoding == Encoding::legacy) return to_legacy_encoding(whole, format.legacy_name);
    return to_utf16(whole, format.encoding);
}

}  // namespace rcma
