// The scanner, which turns text into tokens. The compiler and the editor's colours both use it.
#pragma once

#include <string>

#include "compiler/syntax/token.hpp"
#include "text/language.hpp"

namespace rcma::compiler {

// It reports nothing itself: what is no token comes as an `invalid` one, since it may well stand
// in a part that #if leaves out.
class Lexer {
public:
    // To the compiler a comment is white space. An editor wants it as a token, to give it a colour.
    enum class Comments { skipped, kept };

    Lexer(std::string_view text, FileIndex file, Language language, Comments comments = Comments::skipped)
        : text_(text), file_(file), language_(language), comments_(comments) {}

    Token next();

private:
    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    void skip_space(Token& token);
    bool skip_comment();
    std::size_t line_splice_length() const;
    std::size_t letter_length() const;
    TokenKind scan(Token& token);
    TokenKind word();
    TokenKind number();
    TokenKind literal();
    TokenKind mark(Token& token);

    std::string_view text_;
    FileIndex file_;
    Language language_;
    Comments comments_;
    std::size_t at_ = 0;
};

// The text is one name and nothing else. A keyword is no name.
bool is_name(std::string_view text, Language language);

// A `/*` without its `*/` comes as one `invalid` token, which runs to the end of the text.
bool is_unclosed_comment(const Token& token);

// What is wrong with an `invalid` token.
std::string invalid_token_message(const Token& token);

}  // namespace rcma::compiler
