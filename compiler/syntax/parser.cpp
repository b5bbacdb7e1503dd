// The parser's view of the tokens, its error messages, and its recovery from errors.

#include "compiler/syntax/parser.hpp"

#include <fmt/core.h>

#include "compiler/syntax/lexer.hpp"

namespace rcma::compiler {
namespace {

Span just_after(Span span) {
    return {span.file, span.end, span.end};
}

std::string_view name_of_end(Dialect dialect) {
    switch (dialect.form) {
    case Dialect::Form::program:
    case Dialect::Form::fragment: return "the end of the file";
    case Dialect::Form::if_condition: return "the end of the line";
    case Dialect::Form::watch: return "the end";
    }
    RCMA_UNREACHABLE("every form of text has an end");
}

}  // namespace

Parser::Parser(Context& context, TokenSource& tokens, Dialect dialect)
    : context_(context), tokens_(tokens), dialect_(dialect) {
    peek();
}

void Parser::declare(std::string_view name, bool is_type) {
    names_.declare(name, is_type ? NameKind::type : NameKind::ordinary);
}

// unit = item*
Unit Parser::parse_unit() {
    unit_.items = items(TokenKind::end);
    unit_.lacks_declarations = tokens_.lacks_declarations();
    return std::move(unit_);
}

Expression* Parser::parse_expression() {
    const Span start = peek().span;
    try {
        Expression* whole = expression();
        if (!at(TokenKind::end)) fail_expected("an operator");
        return whole;
    } catch (const SyntaxError&) {
        return error_expression(start);
    }
}

const Token& Parser::peek(std::size_t ahead) {
    RCMA_ASSERT(ahead < ahead_.size(), "the grammar needs only a few tokens of lookahead");
    while (ahead_count_ <= ahead) ahead_[ahead_count_++] = tokens_.next();
    return ahead_[ahead];
}

Token Parser::advance() {
    previous_ = ahead_[0];
    switch (previous_.kind) {
    case TokenKind::left_brace: ++brace_depth_; break;
    case TokenKind::right_brace: --brace_depth_; break;
    case TokenKind::left_paren: ++paren_depth_; break;
    case TokenKind::right_paren: --paren_depth_; break;
    case TokenKind::identifier: recent_names_.push_back(previous_.text); break;
    default: break;
    }
    ++token_count_;
    for (std::size_t index = 1; index < ahead_count_; ++index) ahead_[index - 1] = ahead_[index];
    --ahead_count_;
    peek();
    return previous_;
}

bool Parser::accept(TokenKind kind) {
    if (!at(kind)) return false;
    advance();
    return true;
}

Token Parser::expect(TokenKind kind, std::string_view where) {
    if (!at(kind)) fail_expected(fmt::format("'{}' {}", spelling_of(kind), where));
    return advance();
}

void Parser::expect_closing(TokenKind kind, const Token& opening) {
    if (accept(kind)) return;
    Diagnostic& error =
        report_expected(quote(spelling_of(kind)),
                        kind == TokenKind::right_brace ? Missing::something : Missing::end_of_construct);
    if (context_.sources.line_of(opening.span) != context_.sources.line_of(error.span)) {
        error.note("to match this " + quote(opening.text), opening.span);
    }
    throw SyntaxError{};
}

// Where the next statement plainly begins, the missing `;` is reported and taken as read.
void Parser::expect_semicolon() {
    if (accept(TokenKind::semicolon)) return;
    if (at(TokenKind::invalid) ||
        !(peek().starts_line || at(TokenKind::right_brace) || peek().is_keyword())) {
        fail_expected("';'", Missing::end_of_construct);
    }
    report(just_after(previous_.span), "expected ';' after " + quote(previous_.text));
}

Token Parser::expect_name(std::string_view what) {
    if (peek().is_keyword()) reject_keyword_as_name();
    if (!at(TokenKind::identifier)) fail_expected(what);
    return advance();
}

Diagnostic& Parser::report(Span span, std::string message, std::string_view code) {
    quiet_until_ = token_count_ + 1;
    if (may_follow_from_missing_header()) return context_.unreported(span);
    return context_.error(code, span, std::move(message));
}

// A statement with an unknown name might be right if that name were a type or a macro of the header.
bool Parser::may_follow_from_missing_header() {
    const auto is_unknown = [&](std::string_view name) { return names_.find(name) == NameKind::unknown; };
    return tokens_.lacks_declarations() &&
           (std::any_of(recent_names_.begin(), recent_names_.end(), is_unknown) ||
            (at(TokenKind::identifier) && is_unknown(peek().text)));
}

Diagnostic& Parser::report_expected(std::string_view what, Missing missing) {
    if (token_count_ < quiet_until_ || (at(TokenKind::end) && has_lost_brace_)) throw SyntaxError{};
    const Token& found = peek();
    if (found.is(TokenKind::invalid)) {
        has_lost_brace_ = has_lost_brace_ || is_unclosed_comment(found);
        return report(found.span, invalid_token_message(found));
    }
    // What is missing at the end of a line is shown there, not in the next line.
    const bool ends_line = token_count_ > 0 && (found.is(TokenKind::end) ||
                                                (found.starts_line && missing == Missing::end_of_construct));
    const std::string seen =
        found.is(TokenKind::end) ? std::string(name_of_end(dialect_)) : quote(found.text);
    return report(ends_line ? just_after(previous_.span) : found.span,
                  fmt::format("expected {}, found {}", what, seen));
}

void Parser::fail_expected(std::string_view what, Missing missing) {
    report_expected(what, missing);
    throw SyntaxError{};
}

void Parser::fail(Span span, std::string message) {
    report(span, std::move(message));
    throw SyntaxError{};
}

void Parser::refuse(Span span, Unsupported feature) {
    quiet_until_ = token_count_ + 1;
    context_.refuse(span, feature);
    throw SyntaxError{};
}

// Someone who knows another language may well call a variable `long` or `do`.
bool Parser::at_keyword_used_as_name() {
    if (!peek().is_keyword() || at(TokenKind::key_else)) return false;
    if (peek(1).is(TokenKind::assign)) return true;
    if (!unit_.skipped_names.contains(peek().text)) return false;
    // It has been used as a name before. Here it is one again, unless what follows fits the keyword.
    const Token& next = peek(1);
    const bool starts_statement =
        next.is(TokenKind::left_paren) && !starts_declaration(peek().kind) && paren_depth_ == 0;
    return !next.is_word() && !next.is(TokenKind::left_brace) && !starts_statement;
}

// Reports the current keyword, once for each, and lets it pass as a name.
void Parser::reject_keyword_as_name() {
    Token& token = ahead_[0];
    if (unit_.skipped_names.insert(token.text).second) {
        report(token.span, fmt::format("{} is {} keyword and cannot be used as a name", quote(token.text),
                                       token.is(TokenKind::key_print) ? "an MC" : "a C"));
    }
    token.kind = TokenKind::identifier;
}

// Skips the rest of a statement that began at `first_token`, inside `brace_depth` braces. It stops after
// the `;` or `}` that ends the statement, or before a line that plainly starts the next one.
void Parser::skip_to_next_statement(int brace_depth, std::uint64_t first_token) {
    while (!at(TokenKind::end)) {
        const bool is_outside = brace_depth_ <= brace_depth;
        // In `x = 1 2 ⏎ while (x) …` a keyword at the start of a line ends the damage. In a list of
        // parameters, or before `else`, it does not.
        const bool starts_statement = peek().starts_line &&
                                      (peek().is_keyword() || previous_.is(TokenKind::invalid)) &&
                                      !at(TokenKind::key_else) && !previous_.is(TokenKind::comma);
        if (is_outside && token_count_ > first_token && (starts_statement || at(TokenKind::right_brace)))
            break;
        if (is_outside && at(TokenKind::left_brace) && previous_.is(TokenKind::right_paren)) {
            // The body after a damaged head, as in `whlie (x) { … }`, may have syntax errors of its own.
            unit_.skipped_names.insert(recent_names_.begin(), recent_names_.end());
            substatement();
            if (!at(TokenKind::key_else)) break;
        }
        const bool ends_statement =
            advance().is(TokenKind::semicolon) || previous_.is(TokenKind::right_brace);
        // The `}` of `int a[] = {1 2};` is not the end, and neither is the `;` before an `else`.
        const bool goes_on =
            at(TokenKind::key_else) || (previous_.is(TokenKind::right_brace) && !peek().starts_line);
        if (brace_depth_ <= brace_depth && ends_statement && !goes_on) break;
    }
    has_lost_brace_ = has_lost_brace_ || at(TokenKind::end);
    unit_.skipped_names.insert(recent_names_.begin(), recent_names_.end());
}

// Skips the rest of the head of an `if` or a loop, so that its body is still parsed. The `)` may be missing,
// so this also stops at what can only be the body: a brace, a new line, or a keyword such as `return`.
void Parser::skip_to_closing_paren(int paren_depth) {
    while (paren_depth_ > paren_depth && !at(TokenKind::end) && !at(TokenKind::left_brace) &&
           !at(TokenKind::right_brace) && !peek().starts_line &&
           !(peek().is_keyword() && !starts_type() && !at(TokenKind::key_sizeof))) {
        advance();
    }
    paren_depth_ = paren_depth;
    quiet_until_ = token_count_ + 1;
    unit_.skipped_names.insert(recent_names_.begin(), recent_names_.end());
}

}  // namespace rcma::compiler
