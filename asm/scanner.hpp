// Splits assembly text into words, numbers and marks, as students type it and paste it from slides.
#pragma once

#include <optional>
#include <string>

#include "text/source.hpp"
#include "vm/numbers.hpp"

namespace rcma::assembly {

struct Token {
    enum class Kind {
        word,
        register_name,
        number,
        real,
        string,
        colon,
        semicolon,
        plus,
        comment,
        line_end,
        end,
        error
    };

    Kind kind = Kind::end;
    Span span;
    std::string_view spelling;
    Cell value = 0;    // The value of a number, or the number of a register.
    std::string text;  // The letters of a word, the bytes of a string, or the message of an error.
    NumberKind number_kind = NumberKind::integer;  // For a `real`, this says what the bits of `value` are.
};

class Scanner {
public:
    // With an `i`, registers may be written as in the templates: R_i, R_{i+1}, Ri-1.
    explicit Scanner(std::string_view text, std::optional<Register> i = std::nullopt) : text_(text), i_(i) {}
    // Commas count as white space.
    Token next();

private:
    // Gives a pasted character as the plain one that it stands for, and 0 at the end.
    char32_t peek(std::size_t ahead = 0) const;
    void advance();
    bool take(char32_t character);
    void skip_spaces();
    Token make(Token::Kind kind, Cell value = 0, std::string text = {}) const;
    Token error(std::string message) const { return make(Token::Kind::error, 0, std::move(message)); }

    Token line_comment();
    Token block_comment();
    std::optional<Token> register_name();
    std::optional<Cell> distance_from_i(bool has_brace);
    std::optional<Cell> signed_digits();
    std::optional<Cell> unsigned_digits();
    Token word();
    Token number();
    Token real(std::string digits, bool is_negative);
    bool at_infinity_or_nan() const;
    Token literal(char quote_mark);

    std::string_view text_;
    std::optional<Register> i_;
    std::size_t start_ = 0;  // Where the current token begins.
    std::size_t at_ = 0;
};

// The number of a text that is exactly one register, such as "R-1" or "r₂".
std::optional<Register> parse_register(std::string_view text);
// The value of a text that is exactly one whole number.
std::optional<Cell> parse_constant(std::string_view text);
// The same for a number of any kind.
std::optional<TypedCell> parse_number(std::string_view text);

}  // namespace rcma::assembly
