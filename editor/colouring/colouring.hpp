// The colours of a text that is being edited. They come from the scanner of its language, so the editor
// and the translator never disagree on where a comment or a string ends.
//
// A token may span lines, so a line's colours depend on all the text before it. Scanning a long text after
// every key would be slow. So the text is scanned only as far as lines are asked for, and an edit keeps the
// tokens that lie before the first line that it has changed.
#pragma once

#include <functional>
#include <optional>

#include "picture/palette.hpp"
#include "text/source.hpp"

namespace rcma {

// The bytes [begin, end) of a text, with their colour.
struct ColouredToken {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    Ink ink = Ink::text;
};

// Gives the first token of a text that starts between two tokens, or nothing if there are no more. A token
// is never empty, and half-typed text must give tokens too.
using TokenScanner = std::function<std::optional<ColouredToken>(std::string_view text)>;

class Colouring {
public:
    // Without a scanner all the text is plain.
    explicit Colouring(TokenScanner scanner = {}) : scanner_(std::move(scanner)) {}

    void set_text(const std::string& text);
    // Gives the colour of the byte at that offset.
    Ink ink_at(std::uint32_t offset);

private:
    void scan_past(std::uint32_t offset);

    TokenScanner scanner_;
    std::string text_;
    std::vector<ColouredToken> tokens_;  // These are the tokens before `scanned_`, without the plain ones.
    std::uint32_t scanned_ = 0;
};

}  // namespace rcma
