#include "lab/regular/syntax/foreign_signs.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct ForeignSign {
    Span span;
    std::string_view hint;
};

constexpr std::string_view range_hint = "a range of letters is a class, as in [a-z]";

std::optional<ForeignSign> textbook_sign(const ExpressionToken& token) {
    constexpr std::pair<std::u32string_view, std::string_view> signs[] = {
        {U"λΛ", "write ε for the empty word"},
        {U"øØ", "write ∅ for the empty language"},
        {U"•", "write · for a concatenation, or leave it out"},
        {U"∩¬", "only classes have an intersection and a complement, as in [a-z&&[^x]]"},
        {U"²³ⁿ", "a power is a count, as in r{2}"},
        {U"…", range_hint},
    };
    for (const auto& sign : signs) {
        if (token.is_bare && sign.first.find(token.letters.sample()) != std::u32string_view::npos)
            return ForeignSign{token.span, sign.second};
    }
    return std::nullopt;
}

// [a|b], [a,b], [0..9] and ["a"-"z"]. A class that is meant to hold such a sign rarely has it between
// letters.
std::optional<ForeignSign> sign_in_class(Span span, std::string_view written) {
    if (!written.starts_with('[')) return std::nullopt;
    for (std::size_t at = 2; at < written.size(); ++at) {
        if (!is_name_character(written[at - 1]) || written[at - 2] == '\\') continue;
        for (const std::string_view sign : {"|", ",", ", ", "..", "\"-\"", "\",\"", "'-'", "','"}) {
            const std::string_view rest = written.substr(at);
            if (rest.size() <= sign.size() || !rest.starts_with(sign) ||
                !is_name_character(rest[sign.size()]))
                continue;
            const auto begin = static_cast<std::uint32_t>(span.begin + at);
            return ForeignSign{{span.file, begin, static_cast<std::uint32_t>(begin + sign.size())},
                               "a class has nothing between its members, as in [abx-z]"};
        }
    }
    return std::nullopt;
}

// 'if', '+' and ' ' are text in quotes, but '.' and '[^']*' describe such a text.
std::optional<ForeignSign> single_quote(const ExpressionTokens& tokens, std::size_t at) {
    if (!tokens[at].is_bare_letter('\'')) return std::nullopt;
    std::size_t end = at + 1;
    if (tokens[end].kind != ExpressionToken::Kind::letters && end + 1 < tokens.size()) ++end;
    while (tokens[end].is_bare && !tokens[end].is_bare_letter('\'')) ++end;
    if (!tokens[end].is_bare_letter('\'') || tokens[at].span.end == tokens[end].span.begin)
        return std::nullopt;
    return ForeignSign{tokens[at].span, "text stands in double quotes, as in \"+\""};
}

// A token that is a letter is never the last, since `end` follows it.
std::optional<ForeignSign> foreign_sign_at(const ExpressionTokens& tokens, std::size_t at,
                                           std::string_view text) {
    using Kind = ExpressionToken::Kind;
    const ExpressionToken& token = tokens[at];
    if (token.kind != Kind::letters) return std::nullopt;
    const ExpressionToken& next = tokens[at + 1];
    const bool is_before_operand =
        next.starts_operand() && !next.is_bare && token.span.end == next.span.begin;
    if (is_before_operand &&
        (token.is_bare_letter('~') || (token.is_bare_letter('!') && next.kind != Kind::letters)))
        return ForeignSign{token.span, "there is no 'not' and no 'up to'; [^ab] is any letter but a and b"};
    if (at > 0 && !tokens[at - 1].is_bare && tokens[at - 1].kind != Kind::bar && token.is_bare_letter(';') &&
        next.kind == Kind::end)
        return ForeignSign{token.span, "no sign ends an expression"};
    if (at > 0 && tokens[at - 1].kind == Kind::bar && text.substr(token.span.begin).starts_with("..."))
        return ForeignSign{{token.span.file, token.span.begin, token.span.begin + 3}, range_hint};
    if (const std::optional<ForeignSign> sign = textbook_sign(token)) return sign;
    if (const std::optional<ForeignSign> sign = single_quote(tokens, at)) return sign;
    return sign_in_class(token.span, CharacterCursor(text, token.span).rest());
}

}  // namespace

void warn_of_foreign_signs(const ExpressionTokens& tokens, std::string_view text, Diagnostics& diagnostics) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::optional<ForeignSign> sign = foreign_sign_at(tokens, at, text);
        if (!sign) continue;
        const std::string_view written = CharacterCursor(text, sign->span).rest();
        diagnostics
            .warning(
                "notation", sign->span,
                fmt::format("this is read as {}", character_count(written) == 1 ? "a letter" : "letters"))
            .note(fmt::format("{}; a backslash before a letter ends this warning", sign->hint));
        return;
    }
}

}  // namespace rcma::lab
