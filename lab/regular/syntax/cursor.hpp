// A place in a stretch of the file, from which an expression or a label is read character by character.
#pragma once

#include <string>
#include <string_view>

#include "text/diagnostic.hpp"

namespace rcma::lab {

// The first mistake in an expression ends its reading, so it is thrown. None leaves the folder syntax/.
struct ExpressionMistake {
    std::string_view code;
    Span span;
    std::string message;
    std::string hint;

    void report(Diagnostics& diagnostics) const { diagnostics.error(code, span, message).note(hint); }
};

// Gives the character that a pasted one stands for, such as `*` for `∗` and a space for a no-break space.
char32_t plain_form(char32_t character);

class CharacterCursor {
public:
    CharacterCursor(std::string_view file_text, Span stretch) : text_(file_text), rest_(stretch) {}

    bool at_end() const { return rest_.begin >= rest_.end; }
    std::uint32_t offset() const { return rest_.begin; }
    std::string_view rest() const { return text_of(rest_); }
    Span rest_span() const { return rest_; }
    Span span_from(std::uint32_t begin) const { return {rest_.file, begin, rest_.begin}; }
    std::string_view text_of(Span span) const { return text_.substr(span.begin, span.end - span.begin); }

    // Gives the plain form of the next character, or 0 at the end.
    char32_t peek() const;
    // Gives the next character as it is written.
    char32_t take();
    bool take_if(char32_t plain);
    bool take_if(std::string_view text);
    // Takes letters, digits and `_`. It may be that there are none.
    std::string_view take_word();
    void skip_spaces();

private:
    std::string_view text_;
    Span rest_;
};

}  // namespace rcma::lab
