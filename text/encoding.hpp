// Between the bytes that editors save and the one form used inside: UTF-8 with "\n" line ends.
#pragma once

#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

enum class Encoding { utf8, utf16_little, utf16_big, windows_1252 };
enum class LineEnding { lf, crlf, cr };

// How a file was saved, so that it can be saved that way again.
struct TextFormat {
    Encoding encoding = Encoding::utf8;
    bool byte_order_mark = false;
    LineEnding line_ending = LineEnding::lf;

    bool operator==(const TextFormat&) const = default;
};

struct DecodedText {
    std::string text;
    TextFormat format;
};

// Fails on bytes that are no text, and on more than max_source_bytes of it.
Result<DecodedText> decode(std::string_view bytes);

// Fails if the text holds a character that the encoding lacks.
Result<std::string> encode(std::string_view text, TextFormat format);

// Turns "\r\n" and "\r" into "\n", and gives the ending that was most common.
LineEnding normalise_line_ends(std::string& text);

}  // namespace rcma
