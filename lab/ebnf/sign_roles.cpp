#include "lab/ebnf/sign_roles.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view opening_brackets = "([{";
constexpr std::string_view closing_brackets = ")]}";
constexpr std::string_view postfix_signs = "*+?";

bool is_among(const GrammarToken& token, std::string_view signs) {
    return token.kind == GrammarToken::Kind::word && token.text.size() == 1 &&
           signs.find(token.text[0]) != std::string_view::npos;
}

char partner_of(const GrammarToken& bracket) {
    if (is_among(bracket, opening_brackets)) return closing_brackets[opening_brackets.find(bracket.text[0])];
    return opening_brackets[closing_brackets.find(bracket.text[0])];
}

bool starts_operand(const GrammarTokens& right, std::size_t index) {
    return index < right.size() && right[index].is_symbol() && !is_among(right[index], closing_brackets) &&
           !is_among(right[index], postfix_signs);
}

// In `(a b)*` the sign touches what it repeats. In `(a b) * c` it may just as well be a terminal.
bool is_postfix_at(const GrammarTokens& right, std::size_t index) {
    if (index == 0 || index >= right.size() || !is_among(right[index], postfix_signs)) return false;
    const GrammarToken& before = right[index - 1];
    if (!before.is_symbol() || is_among(before, opening_brackets)) return false;
    return before.touches(right[index]) || before.is_word(")") || !starts_operand(right, index + 1);
}

}  // namespace

SignRoles::SignRoles(const Outline& outline, Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    bool has_bare_signs = false;
    for (const Outline::Definition& definition : outline.definitions) {
        const GrammarTokens& right = definition.right;
        for (std::size_t index = 0; index < right.size(); ++index) {
            const GrammarToken& token = right[index];
            if (token.kind == GrammarToken::Kind::quoted) quoted_.insert(token.text);
            has_postfix_signs_ = has_postfix_signs_ || is_postfix_at(right, index);
            const bool is_notation = is_among(token, "()[]{}") || is_postfix_at(right, index) ||
                                     (index + 1 == right.size() && definition.has_final_sign());
            const bool is_sign = token.kind == GrammarToken::Kind::word &&
                                 !is_symbol_letter(first_character(token.text).code) &&
                                 !outline.nonterminals.contains(token.text) && !outline.is_empty_word(token);
            has_bare_signs = has_bare_signs || (is_sign && !is_notation);
        }
    }
    quotes_its_signs_ = !quoted_.empty() && !has_bare_signs;
}

std::vector<SignRole> SignRoles::of(const GrammarTokens& right) {
    std::vector<SignRole> roles;
    std::vector<Opening> open;
    const auto report_unmatched = [&](const GrammarToken& bracket) {
        diagnostics_
            .error("syntax", bracket.span,
                   fmt::format("this '{}' has no '{}' to match it", bracket.text, partner_of(bracket)))
            .note(fmt::format("as a terminal it needs quotes: '{}'", bracket.text));
        return roles;
    };
    for (const GrammarToken& token : right) {
        SignRole role = SignRole::symbol;
        if (token.kind == GrammarToken::Kind::bar) {
            role = SignRole::bar;
            if (!open.empty()) open.back().has_bar = true;
        } else if (is_among(token, opening_brackets)) {
            open.push_back({roles.size()});
        } else if (is_among(token, closing_brackets)) {
            if (open.empty()) return report_unmatched(token);
            if (right[open.back().index].text[0] != partner_of(token))
                return report_unmatched(right[open.back().index]);
            role = role_of_closing(right, open.back(), roles.size());
            if (role == SignRole::closing) roles[open.back().index] = SignRole::opening;
            open.pop_back();
        } else if (is_among(token, postfix_signs)) {
            role = role_of_postfix_sign(right, roles);
        }
        roles.push_back(role);
    }
    return open.empty() ? roles : report_unmatched(right[open.back().index]);
}

// An operator with nothing before it is a terminal, without doubt.
SignRole SignRoles::role_of_postfix_sign(const GrammarTokens& right, const std::vector<SignRole>& roles) {
    const std::size_t index = roles.size();
    if (index == 0 || roles.back() == SignRole::bar || is_among(right[index - 1], opening_brackets)) {
        return SignRole::symbol;
    }
    const GrammarToken& sign = right[index];
    if (!is_postfix_at(right, index)) {
        warn(sign.span, fmt::format("this '{}' is read as a terminal", sign.text),
             "put it in quotes if that is meant; an operator follows its operand with no space");
        return SignRole::symbol;
    }
    const bool is_infix = starts_operand(right, index + 1) && sign.touches(right[index + 1]);
    const bool is_doubtful =
        !right[index - 1].touches(sign) || (is_infix && roles.back() == SignRole::symbol);
    if (is_doubtful && !quoted_.contains(sign.text)) {
        warn(sign.span, fmt::format("this '{}' is read as an operator", sign.text),
             fmt::format("write x{0} y if that is meant, or x '{0}' y for a terminal", sign.text));
    }
    return SignRole::postfix;
}

// Parentheses that would change nothing as a group are terminals, unless the file has those in quotes.
SignRole SignRoles::role_of_closing(const GrammarTokens& right, const Opening& opening, std::size_t index) {
    const GrammarToken& bracket = right[opening.index];
    if (opening.has_bar && !bracket.is_word("(")) {
        if (!are_operators(bracket)) {
            diagnostics_
                .error("ambiguous", bracket.span, "it is not clear whether these brackets are terminals")
                .note(fmt::format("put them in quotes if they are, and otherwise write ( … ){}",
                                  bracket.is_word("[") ? '?' : '*'));
        }
        return SignRole::closing;
    }
    const Span span = join(bracket.span, right[index].span);
    const std::string pair = bracket.text + " " + right[index].text;
    const std::string in_quotes = fmt::format("'{}' and '{}'", bracket.text, right[index].text);
    if (bracket.is_word("(")) {
        if (opening.has_bar || is_postfix_at(right, index + 1) || quoted_.contains("("))
            return SignRole::closing;
    } else if (index > opening.index + 1 && are_operators(bracket)) {
        if (!quotes_its_signs_ && !quoted_.contains(bracket.text)) {
            warn(span,
                 fmt::format("{} is read as {}", pair, bracket.is_word("[") ? "an option" : "a repetition"),
                 fmt::format("as terminals the brackets need quotes: {}", in_quotes));
        }
        return SignRole::closing;
    }
    warn(span, fmt::format("{} are read as terminals here", pair),
         fmt::format("write {} if that is meant; a group has a | inside, or *, + or ? right behind it",
                     in_quotes));
    return SignRole::symbol;
}

// Wirth writes [ ] and { } in place of the postfix operators.
bool SignRoles::are_operators(const GrammarToken& opening_bracket) const {
    return !has_postfix_signs_ || quoted_.contains(opening_bracket.text);
}

void SignRoles::warn(Span span, const std::string& message, std::string hint) {
    if (reported_.insert(message).second)
        diagnostics_.warning("ambiguous", span, message).note(std::move(hint));
}

}  // namespace rcma::lab
