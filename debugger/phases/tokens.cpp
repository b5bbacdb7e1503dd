#include "debugger/phases/tokens.hpp"

#include "asm/scanner.hpp"
#include "debugger/phases/piece.hpp"

namespace rcma::phases {
namespace {

TokenClass class_of(const compiler::Token& token) {
    using compiler::TokenKind;
    if (token.is(TokenKind::number)) return TokenClass::number;
    if (token.is(TokenKind::character)) return TokenClass::character;
    if (token.is(TokenKind::string)) return TokenClass::string;
    if (token.is(TokenKind::identifier)) return TokenClass::name;
    if (token.is(TokenKind::invalid)) return TokenClass::invalid;
    return token.is_keyword() ? TokenClass::keyword : TokenClass::mark;
}

// Comments and line ends have no class, since they are not shown.
std::optional<TokenClass> class_of(const assembly::Token& token) {
    using Kind = assembly::Token::Kind;
    switch (token.kind) {
    case Kind::word: return TokenClass::name;
    case Kind::register_name: return TokenClass::register_name;
    case Kind::number:
    case Kind::real: return TokenClass::number;
    case Kind::string: return TokenClass::string;
    case Kind::colon:
    case Kind::semicolon:
    case Kind::plus: return TokenClass::mark;
    case Kind::error: return TokenClass::invalid;
    case Kind::comment:
    case Kind::line_end:
    case Kind::end: return std::nullopt;
    }
    RCMA_UNREACHABLE("every kind of token has a class or none");
}

}  // namespace

std::string_view name_of(TokenClass kind) {
    switch (kind) {
    case TokenClass::keyword: return "keyword";
    case TokenClass::name: return "name";
    case TokenClass::number: return "number";
    case TokenClass::character: return "character";
    case TokenClass::string: return "string";
    case TokenClass::mark: return "mark";
    case TokenClass::register_name: return "register";
    case TokenClass::invalid: return "invalid";
    }
    RCMA_UNREACHABLE("every class of tokens has a name");
}

std::vector<ShownToken> tokens_of(const compiler::Analysis& analysis) {
    std::vector<ShownToken> tokens;
    for (const compiler::Token& token : analysis.tokens()) {
        if (is_users(token.span, analysis.sources()))
            tokens.push_back({std::string(token.text), class_of(token), token.span});
    }
    return tokens;
}

std::vector<ShownToken> assembly_tokens(std::string_view text) {
    std::vector<ShownToken> tokens;
    assembly::Scanner scanner(text);
    for (auto token = scanner.next(); token.kind != assembly::Token::Kind::end; token = scanner.next()) {
        if (const std::optional<TokenClass> kind = class_of(token))
            tokens.push_back(
                {std::string(token.spelling), *kind, {main_file, token.span.begin, token.span.end}});
    }
    return tokens;
}

}  // namespace rcma::phases
