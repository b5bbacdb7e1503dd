#include "compiler/syntax/freed_keywords.hpp"

#include <array>

#include "compiler/syntax/lexer.hpp"

namespace rcma::compiler {
namespace {

bool is_keyword_of_mc(TokenKind kind) {
    using enum TokenKind;
    return kind == key_int || kind == key_if || kind == key_else || kind == key_while || kind == key_return ||
           kind == key_print;
}

// These are `int NAME;`, `int NAME = …`, a parameter `int NAME`, and `int NAME(int …` or `int NAME()`.
bool declares_second(const std::array<Token, 4>& tokens) {
    using enum TokenKind;
    if (!tokens[0].is(key_int)) return false;
    if (tokens[2].is(left_paren)) return tokens[3].is(key_int) || tokens[3].is(right_paren);
    return tokens[2].is(semicolon) || tokens[2].is(assign) || tokens[2].is(comma) ||
           tokens[2].is(right_paren);
}

}  // namespace

// A function may be called before its definition, so the whole text is looked through first.
FreedKeywords::FreedKeywords(TokenSource& source, const Sources& sources, FileIndex file)
    : source_(source), sources_(sources) {
    Lexer lexer(sources[file].text(), file, Language::mc);
    std::array<Token, 4> window{lexer.next(), lexer.next(), lexer.next(), lexer.next()};
    for (; !window[0].is(TokenKind::end); window = {window[1], window[2], window[3], lexer.next()}) {
        if (window[1].is_keyword() && !is_keyword_of_mc(window[1].kind) && declares_second(window))
            is_freed_.set(static_cast<std::size_t>(window[1].kind));
    }
}

Token FreedKeywords::next() {
    Token token = source_.next();
    if (is_freed_[static_cast<std::size_t>(token.kind)] && !sources_[token.span.file].built_in())
        token.kind = TokenKind::identifier;
    return token;
}

}  // namespace rcma::compiler
