#include "lab/regular/syntax/cursor.hpp"

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {

char32_t plain_form(char32_t character) {
    switch (character) {
    case U'∣':
    case U'｜':
    case U'∪': return '|';
    case U'⋅':
    case U'∙':
    case U'∘': return U'·';
    case U'∗':
    case U'⋆': return '*';
    case U'ϵ':
    case U'ɛ':
    case U'∊':
    case U'𝜀':
    case U'𝜖': return U'ε';
    case U'∑': return U'Σ';
    case U'⌀': return U'∅';
    case U'“':
    case U'”': return '"';
    default: break;
    }
    if (is_pasted_space(character)) return ' ';
    return is_pasted_minus(character) ? '-' : character;
}

char32_t CharacterCursor::peek() const {
    return at_end() ? 0 : plain_form(first_character(rest()).code);
}

char32_t CharacterCursor::take() {
    RCMA_ASSERT(!at_end(), "a character is left to be taken");
    const Character first = first_character(rest());
    rest_.begin += static_cast<std::uint32_t>(first.size);
    return first.code;
}

bool CharacterCursor::take_if(char32_t plain) {
    if (at_end() || peek() != plain) return false;
    take();
    return true;
}

bool CharacterCursor::take_if(std::string_view text) {
    if (!rest().starts_with(text)) return false;
    rest_.begin += static_cast<std::uint32_t>(text.size());
    return true;
}

std::string_view CharacterCursor::take_word() {
    const auto is_in_word = [](char32_t next) {
        if (next < 0x80) return is_name_character(static_cast<char>(next));
        return is_foreign_letter(next) &&
               std::u32string_view(U"εΣ·⁺").find(next) == std::u32string_view::npos;
    };
    const std::uint32_t begin = offset();
    while (is_in_word(peek())) take();
    return text_of(span_from(begin));
}

void CharacterCursor::skip_spaces() {
    while (peek() == ' ' || (peek() >= '\t' && peek() <= '\r')) take();
}

}  // namespace rcma::lab
