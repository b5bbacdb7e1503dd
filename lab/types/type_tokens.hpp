// The words and signs that types are written with, and a place among them.
#pragma once

#include "text/diagnostic.hpp"

namespace rcma::lab {

struct TypeToken {
    enum class Kind { name, keyword, number, sign, end };

    Kind kind = Kind::end;
    std::string text;  // A sign has one spelling here, such as "≤" for `<=`, and `R₁` is "R1".
    Span span;
    bool starts_line = false;
};

// After the first mistake only the end is left, so every loop of a parser ends, and no second error follows.
class TypeTokens {
public:
    TypeTokens(std::string_view text, Diagnostics& diagnostics);

    const TypeToken& peek(std::size_t ahead = 0) const;
    bool is_at(std::string_view text, std::size_t ahead = 0) const { return peek(ahead).text == text; }
    bool is_at_name(std::size_t ahead = 0) const { return peek(ahead).kind == TypeToken::Kind::name; }
    bool is_at_end() const { return peek().kind == TypeToken::Kind::end; }
    // Gives the span from there to the token that was taken last.
    Span span_from(Span first) const;

    const TypeToken& take();
    bool accept(std::string_view text);
    void expect(std::string_view text, std::string hint);

    void fail(std::string_view code, Span span, std::string message, std::string hint);
    void fail_expecting(std::string_view wanted, std::string hint);
    bool has_failed() const { return has_failed_; }
    // `const` and `volatile` change no access path, so they are no tokens.
    bool has_dropped_qualifier() const { return has_dropped_qualifier_; }

private:
    std::size_t scan(std::string_view text, std::size_t at, bool& starts_line);

    Diagnostics& diagnostics_;
    std::vector<TypeToken> tokens_;
    std::size_t next_ = 0;
    bool has_failed_ = false;
    bool has_dropped_qualifier_ = false;
};

}  // namespace rcma::lab
