#include "editor/scanners/scanners.hpp"

#include "asm/scanner.hpp"
#include "compiler/syntax/lexer.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"
#include "vm/opcodes.hpp"

namespace rcma {
namespace {

// Text that is half typed gives broken tokens. Each gets the colour that it will have once it is whole.
Ink broken_token_ink(std::string_view text) {
    if (text.starts_with("/*")) return Ink::faint;
    const bool is_literal =
        text.find_first_of("\"'") != std::string_view::npos || (text[0] >= '0' && text[0] <= '9');
    return is_literal ? Ink::literal : Ink::text;
}

Ink ink_of(const compiler::Token& token) {
    using enum compiler::TokenKind;
    if (token.is(comment) || compiler::is_unclosed_comment(token)) return Ink::faint;
    if (token.is(number) || token.is(character) || token.is(string)) return Ink::literal;
    if (token.is(invalid)) return broken_token_ink(token.text);
    return token.is_keyword() ? Ink::keyword : Ink::text;
}

std::optional<ColouredToken> first_c_token(std::string_view text, Language language) {
    using compiler::TokenKind;
    compiler::Lexer lexer(text, main_file, language, compiler::Lexer::Comments::kept);
    const compiler::Token token = lexer.next();
    if (token.is(TokenKind::end)) return std::nullopt;
    if (!token.is(TokenKind::hash) && !token.is(TokenKind::hash_hash))
        return ColouredToken{token.span.begin, token.span.end, ink_of(token)};
    // The scanner gives `#include` as two tokens, which look like one keyword.
    const compiler::Token word = lexer.next();
    const Span last = word.is_word() && !word.follows_space ? word.span : token.span;
    return ColouredToken{token.span.begin, last.end, Ink::keyword};
}

bool is_mnemonic(const std::string& word) {
    const std::string lower = lower_case(word);
    return std::any_of(std::begin(instruction_table), std::end(instruction_table),
                       [&](const OpcodeInfo& each) { return each.mnemonic == lower; });
}

Ink ink_of(const assembly::Token& token) {
    using enum assembly::Token::Kind;
    switch (token.kind) {
    case word: return is_mnemonic(token.text) ? Ink::keyword : Ink::text;
    case number:
    case real:
    case string: return Ink::literal;
    case comment: return Ink::faint;
    case error: return broken_token_ink(token.spelling);
    case register_name:
    case colon:
    case semicolon:
    case plus:
    case line_end:
    case end: return Ink::text;
    }
    RCMA_UNREACHABLE("every kind of token has a colour");
}

std::optional<ColouredToken> first_assembly_token(std::string_view text) {
    const assembly::Token token = assembly::Scanner(text).next();
    if (token.kind == assembly::Token::Kind::end) return std::nullopt;
    return ColouredToken{token.span.begin, token.span.end, ink_of(token)};
}

}  // namespace

TokenScanner colour_scanner(Language language) {
    if (language == Language::assembly) return first_assembly_token;
    return [language](std::string_view text) { return first_c_token(text, language); };
}

}  // namespace rcma
