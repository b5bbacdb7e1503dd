// Between the bytes that editors save and the one form used inside: UTF-8 with "\n" line ends.
#pragma once

#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

enum class Encoding { utf8, utf16_little, utf16_big, windows_1252, legacy };
enum class LineEnding { lf, crlf, cr };

// How a file was saved, so that it can be saved that way again.
struct TextFormat {
    Encoding encoding = Encoding::utf8;
    bool byte_order_mark = false;
    LineEnding line_ending = LineEnding::lf;
    std::string legacy_name;  // For Encoding::legacy this says which, such as "GBK".
    bool is_guessed = false;  // The file is in no Unicode encoding, and nobody has said in which it is.

    bool operator==(const TextFormat&) const = default;
};

struct DecodedText {
    std::string text;
    TextFormat format;
};

// Gives "UTF-8", "Windows-1252", "GBK" and so on.
std::string name_of(const TextFormat& format);
// Gives nothing if no encoding has that name. The case of its letters does not matter.
std::optional<TextFormat> format_named(std::string_view name);

// Fails on bytes that are no text, and on more than max_source_bytes of it. `given` is the user's word on
// the encoding. It counts unless the file starts with a byte-order mark.
Result<DecodedText> decode(std::string_view bytes, const std::optional<TextFormat>& given = std::nullopt);

// Fails if the text holds a character that the encoding lacks.
Result<std::string> encode(std::string_view text, const TextFormat& format);

// Turns "\r\n" and "\r" into "\n", and gives the ending that was most common.
LineEnding normalise_line_ends(std::string& text);

}  // namespace rcma
