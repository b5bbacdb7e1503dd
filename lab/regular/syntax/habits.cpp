#include "lab/regular/syntax/habits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {
namespace {

using TokenKind = ExpressionToken::Kind;

// The books that write choice as `+` have no classes, counts or `?`.
bool is_from_programming(const ExpressionToken& token) {
    return token.kind == TokenKind::question || token.kind == TokenKind::count ||
           token.kind == TokenKind::name || (token.kind == TokenKind::letters && !token.is_bare);
}

// Gives a `+` that was probably meant as a choice. One `|`, or one `+` with no operand behind it, shows that
// the writer knows this notation.
std::optional<Span> plus_meant_as_choice(const ExpressionTokens& tokens) {
    const bool is_textbook = std::none_of(tokens.begin(), tokens.end(), is_from_programming);
    std::optional<Span> found;
    int depth = 0;
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        const ExpressionToken& token = tokens[at];
        if (token.kind == TokenKind::bar) return std::nullopt;
        depth += token.kind == TokenKind::open ? 1 : token.kind == TokenKind::close ? -1 : 0;
        if (token.kind != TokenKind::plus || at == 0) continue;
        const ExpressionToken& before = tokens[at - 1];
        const ExpressionToken& after = tokens[at + 1];
        if (!after.starts_operand()) return std::nullopt;
        const bool is_spaced = before.span.end < token.span.begin && token.span.end < after.span.begin;
        const bool is_pointless = before.kind == TokenKind::star || before.kind == TokenKind::empty_word ||
                                  after.kind == TokenKind::empty_word;
        if (!found && (is_spaced || is_pointless || (is_textbook && depth > 0))) found = token.span;
    }
    return found;
}

void settle_plus_as_repetition(ExpressionTokens& tokens, Diagnostics& diagnostics) {
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        if (tokens[at].kind != TokenKind::plus) continue;
        tokens[at].kind = TokenKind::raised_plus;
        if (tokens[at + 1].kind != TokenKind::question) continue;
        diagnostics
            .warning("notation", join(tokens[at].span, tokens[at + 1].span),
                     "'r+?' is read as (r+)?, which is r*")
            .note("if a lazy repetition is meant, write r+, which has the same words");
    }
}

void settle_plus_as_choice(ExpressionTokens& tokens, Diagnostics& diagnostics) {
    const auto bar = std::find_if(tokens.begin(), tokens.end(),
                                  [](const ExpressionToken& token) { return token.kind == TokenKind::bar; });
    if (bar != tokens.end()) {
        diagnostics.warning("notation", bar->span, "this is read as choice, and so is '+' in this file")
            .note("if '+' is to mean repetition, take the line '%notation plus' away");
    }
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        if (tokens[at].kind != TokenKind::plus) continue;
        const bool is_choice = tokens[at + 1].starts_operand();
        tokens[at].kind = is_choice ? TokenKind::bar : TokenKind::raised_plus;
        if (is_choice) continue;
        diagnostics
            .warning("notation", tokens[at].span,
                     "no alternative follows this '+', so it is read as repetition")
            .note("'%notation plus' makes '+' a choice; write r⁺ or rr* for repetition");
    }
}

void settle_anchors(ExpressionTokens& tokens, Diagnostics& diagnostics) {
    constexpr const char* hint =
        "an expression always describes whole words; write \\^ and \\$ for the letters";
    if (tokens.size() <= 2) return;
    if (tokens.front().is_bare_letter('^') && tokens[1].starts_operand()) {
        diagnostics.warning("anchor", tokens.front().span, "anchors are not needed, and are left out")
            .note(hint);
        tokens.erase(tokens.begin());
        if (tokens.size() > 2 && tokens[tokens.size() - 2].is_bare_letter('$'))
            tokens.erase(tokens.end() - 2);
    }
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
        const bool is_last = tokens[at + 1].kind == TokenKind::end || tokens[at + 1].kind == TokenKind::bar;
        if (tokens[at].is_bare_letter('^')) {
            diagnostics.warning("anchor", tokens[at].span, "this '^' is read as a letter")
                .note("it is no anchor and no power: write r* and r{3}, and \\^ for the letter");
        } else if (tokens[at].is_bare_letter('$') && is_last) {
            diagnostics.warning("anchor", tokens[at].span, "this '$' is read as a letter").note(hint);
        }
    }
}

// A comment needs a line of its own, since `#` and `/` are letters.
void warn_of_comment(const ExpressionTokens& tokens, Diagnostics& diagnostics) {
    const auto is_behind_gap = [&](std::size_t at) {
        return tokens[at - 1].span.end < tokens[at].span.begin;
    };
    for (std::size_t at = 1; at + 2 < tokens.size(); ++at) {
        const bool is_slashes =
            tokens[at].is_bare_letter('/') && tokens[at + 1].is_bare_letter('/') && !is_behind_gap(at + 1);
        const bool is_block = tokens[at].is_bare_letter('/') && tokens[at + 1].kind == TokenKind::star &&
                              is_behind_gap(at + 2) && tokens[at + 2].word.size() > 1;
        const bool is_hash =
            tokens[at].is_bare_letter('#') && is_behind_gap(at + 1) && tokens[at + 1].word.size() > 1;
        if (!is_behind_gap(at) || !(is_slashes || is_block || is_hash)) continue;
        diagnostics
            .warning("comment", tokens[at].span, "this is read as letters, and so is the rest of the line")
            .note("a comment needs a line of its own; write \"//\" or \\# for the letters");
        return;
    }
}

void warn_of_bare_names(const ExpressionTokens& tokens, const ExpressionDefinitions& definitions,
                        Diagnostics& diagnostics) {
    for (const ExpressionToken& token : tokens) {
        if (token.kind != TokenKind::letters || definitions.count(token.word) == 0) continue;
        Span span = token.span;
        span.end = span.begin + static_cast<std::uint32_t>(token.word.size());
        diagnostics.warning("bare-name", span, fmt::format("{} is read letter by letter", quote(token.word)))
            .note(fmt::format("write {{{0}}} for the definition, or \"{0}\" for the letters", token.word));
    }
}

}  // namespace

void settle_habits(ExpressionTokens& tokens, ChoiceNotation notation,
                   const ExpressionDefinitions& definitions, Diagnostics& diagnostics) {
    settle_anchors(tokens, diagnostics);
    warn_of_comment(tokens, diagnostics);
    warn_of_bare_names(tokens, definitions, diagnostics);
    if (notation == ChoiceNotation::plus) return settle_plus_as_choice(tokens, diagnostics);
    const std::optional<Span> plus = plus_meant_as_choice(tokens);
    if (plus && notation == ChoiceNotation::unstated) {
        diagnostics
            .warning("notation", *plus, "this '+' is read as \"once or more\", but it looks like a choice")
            .note(
                "write '|' for choice, or add the line '%notation plus'; '%notation bar' keeps this reading");
    }
    settle_plus_as_repetition(tokens, diagnostics);
}

}  // namespace rcma::lab
