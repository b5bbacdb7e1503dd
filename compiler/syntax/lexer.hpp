// The scanner: text to tokens.
#pragma once

#include <string>

#include "compiler/syntax/token.hpp"
#include "text/language.hpp"

namespace rcma::compiler {

// It reports nothing itself: what is no token comes as an `invalid` one, since it may well stand
// in a part that #if leaves out.
class Lexer {
public:
    Lexer(std::string_view text, FileIndex file, Language language)
        : text_(text), file_(file), language_(language) {}

    Token next();

private:
    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    void skip_space(Token& token);
    void skip_line_comment();
    TokenKind scan(Token& token);
    TokenKind word();
    TokenKind number();
    TokenKind literal();
    TokenKind mark(Token& token);

    std::string_view text_;
    FileIndex file_;
    Language language_;
    std::size_t at_ = 0;
};

// What is wrong with an `invalid` token.
std::string invalid_token_message(const Token& token);

}  // namespace rcma::compiler
