// Looks for symbols that the reader would take otherwise than their writer has meant them.
#include <fmt/core.h>

#include <functional>

#include "lab/grammar/reader_outline.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool ends_alternative(const GrammarTokens& right, std::size_t index) {
    return index + 1 == right.size() || right[index + 1].kind == GrammarToken::Kind::bar;
}

bool is_whole_alternative(const GrammarTokens& right, std::size_t index) {
    return ends_alternative(right, index) && (index == 0 || right[index - 1].kind == GrammarToken::Kind::bar);
}

void drop_end_markers(Outline::Definition& definition, bool is_start, Diagnostics& diagnostics) {
    GrammarTokens& right = definition.right;
    for (std::size_t index = 0; index < right.size(); ++index) {
        if (!right[index].is_word("$")) continue;
        if (is_start && ends_alternative(right, index)) {
            diagnostics.warning("end-marker", right[index].span, "this '$' is left out")
                .note("the end of the input follows the start symbol without being written");
            right[index].text = "ε";
        } else {
            diagnostics
                .error("end-marker", right[index].span, "'$' is the end of the input, and cannot stand here")
                .note("as a terminal it needs quotes: '$'");
        }
    }
}

// Those who know Yacc or Wirth's EBNF end their rules with a sign that is a terminal here.
void warn_of_final_signs(const Outline& outline, Diagnostics& diagnostics) {
    const auto has_final_sign = std::mem_fn(&Outline::Definition::has_final_sign);
    const std::vector<Outline::Definition>& all = outline.definitions;
    const auto first = std::find_if(all.begin(), all.end(), has_final_sign);
    if (first == all.end()) return;
    const GrammarToken& sign = first->right.back();
    const bool ends_all = all.size() > 1 && std::all_of(all.begin(), all.end(), has_final_sign);
    if (!ends_all && (first->arrow.text != ":" || sign.text != ";")) return;
    diagnostics
        .warning("semicolon", sign.span,
                 fmt::format("this '{}' is a terminal, and does not end the rule", sign.text))
        .note("put it in quotes if that is meant; otherwise leave it out");
}

// A sheet may have `Start: S` or `G = (N, T, P, S)` above its rules.
void warn_of_headings(const Outline& outline, Diagnostics& diagnostics) {
    const std::vector<Outline::Definition>& all = outline.definitions;
    const auto first_rule = std::find_if(all.begin(), all.end(), [](const Outline::Definition& definition) {
        return definition.arrow.kind == GrammarToken::Kind::arrow;
    });
    if (first_rule == all.begin() || first_rule == all.end()) return;
    diagnostics
        .warning("ambiguous", join(all.front().left.span, all.front().arrow.span),
                 fmt::format("this line is read as a rule for {}", quote(all.front().left.text)))
        .note(fmt::format(
            "write {} if that is meant; a comment starts with //, and %start names the start symbol",
            first_rule->arrow.text));
}

bool looks_empty(std::string_view word) {
    static const Names spellings = {"λ", "Λ", "\\lambda", "∈", "€", "∅", "empty"};
    return spellings.contains(word);
}

// Finds the dots of `0 | … | 9` and `'a'..'z'`, and the dash of `[0-9]`.
bool looks_like_range(const GrammarTokens& right, std::size_t index) {
    if (index == 0 || index + 1 == right.size()) return false;
    const GrammarToken& sign = right[index];
    const GrammarToken& low = right[index - 1];
    const GrammarToken& high = right[index + 1];
    if (sign.text == "-") {
        return index > 1 && right[index - 2].is_word("[") && low.touches(sign) &&
               (low.text == "0" || low.text == "1" || low.text == "a" || low.text == "A");
    }
    const bool is_between_letters = low.text.size() == 1 && high.text.size() == 1 && low.text < high.text &&
                                    is_name_character(low.text[0]) && is_name_character(high.text[0]);
    return (sign.text == "…" || sign.text == "..." || sign.text == "..") &&
           (is_between_letters || is_whole_alternative(right, index));
}

class TerminalChecker {
public:
    TerminalChecker(const Outline& outline, Diagnostics& diagnostics)
        : outline_(outline), diagnostics_(diagnostics) {
        for (const Outline::Definition& definition : outline.definitions) {
            for (const GrammarToken& token : definition.right) ++uses_[token.text];
        }
    }

    void check(const GrammarTokens& right) {
        for (std::size_t index = 0; index < right.size(); ++index) {
            const GrammarToken& token = right[index];
            if (token.kind != GrammarToken::Kind::word || outline_.nonterminals.contains(token.text) ||
                outline_.declared_terminals.contains(token.text) || outline_.is_empty_word(token)) {
                continue;
            }
            if (looks_empty(token.text) && is_whole_alternative(right, index)) {
                warn(token, "is read as a terminal", "the empty word is ε, eps, or nothing at all");
            } else if (looks_like_range(right, index)) {
                warn(token, "is read as a terminal",
                     "a grammar has no ranges; write each alternative out, or let one terminal such as digit "
                     "stand for all");
            } else if (looks_like_comment(right, index)) {
                warn(token, "is read as a terminal", "a comment behind a rule starts with //");
            } else if (looks_like_nonterminal(token.text)) {
                warn(token, "has no rule, so it is a terminal", "give it a rule, or declare it with %token");
            }
        }
    }

private:
    bool is_new_word(const GrammarTokens& right, std::size_t index) const {
        return index < right.size() && right[index].text.size() > 1 && uses_.at(right[index].text) == 1 &&
               !outline_.nonterminals.contains(right[index].text);
    }

    bool looks_like_comment(const GrammarTokens& right, std::size_t index) const {
        const std::string& sign = right[index].text;
        return (sign == "#" || sign == "--" || sign == "%") && is_new_word(right, index + 1) &&
               is_new_word(right, index + 2);
    }

    bool looks_like_nonterminal(const std::string& name) const {
        if (name.size() > 2 && name.starts_with('<') && name.ends_with('>')) return true;
        if (outline_.declares_all_terminals()) return is_symbol_letter(first_character(name).code);
        return name[0] >= 'A' && name[0] <= 'Z' && name.find_first_not_of('\'', 1) == std::string::npos;
    }

    void warn(const GrammarToken& token, std::string_view what, std::string hint) {
        if (!reported_.insert(token.text).second) return;
        diagnostics_.warning("doubtful-terminal", token.span, fmt::format("{} {}", quote(token.text), what))
            .note(std::move(hint));
    }

    const Outline& outline_;
    Diagnostics& diagnostics_;
    std::map<std::string, std::size_t> uses_;
    Names reported_;
};

}  // namespace

// In `( a | b ) c` one alternative leaves a bracket open, and a later one closes it. In `( | )` both are
// plainly terminals.
void warn_of_groups(const Outline& outline, Diagnostics& diagnostics) {
    for (const Outline::Definition& definition : outline.definitions) {
        const GrammarTokens& right = definition.right;
        std::vector<std::size_t> open;
        std::size_t last_bar = 0;
        for (std::size_t index = 0; index < right.size(); ++index) {
            const GrammarToken& token = right[index];
            if (token.kind == GrammarToken::Kind::bar) last_bar = index;
            if (token.is_word("(") || token.is_word("[") || token.is_word("{")) open.push_back(index);
            if (open.empty() || !(token.is_word(")") || token.is_word("]") || token.is_word("}"))) continue;
            const std::size_t opening = open.back();
            open.pop_back();
            if (last_bar <= opening || ends_alternative(right, opening) || last_bar + 1 == index) continue;
            diagnostics
                .warning("ambiguous", join(right[opening].span, token.span),
                         "these brackets are terminals, so the | between them parts the whole rule")
                .note("put them in quotes if that is meant; for groups, end the file's name in .ebnf");
            return;
        }
    }
}

void check_symbols(Outline& outline, const std::string& start, Diagnostics& diagnostics) {
    for (Outline::Definition& definition : outline.definitions) {
        drop_end_markers(definition, definition.left.text == start, diagnostics);
    }
    if (!outline.is_yacc) warn_of_final_signs(outline, diagnostics);
    if (!outline.is_yacc) warn_of_headings(outline, diagnostics);
    TerminalChecker checker(outline, diagnostics);
    for (const Outline::Definition& definition : outline.definitions) checker.check(definition.right);
}

}  // namespace rcma::lab
