// Reads the right sides of a .ebnf file, by recursive descent.
#include <fmt/core.h>

#include <functional>

#include "lab/ebnf/regular_grammar.hpp"
#include "lab/ebnf/sign_roles.hpp"
#include "text/limits.hpp"

namespace rcma::lab {
namespace {

// A group becomes up to three levels of blocks in a generated parser, which our own compiler has to read.
constexpr int max_ebnf_depth = max_nesting / 8;

class RightSideReader {
public:
    RightSideReader(const Outline& outline, const Outline::Definition& definition,
                    std::vector<SignRole> roles, RegularGrammar& grammar)
        : outline_(outline),
          definition_(definition),
          tokens_(definition.right),
          roles_(std::move(roles)),
          grammar_(grammar) {}

    void add_rules() {
        for (const PartIndex right : alternatives()) grammar_.rules.push_back({definition_.left.text, right});
    }

private:
    using Kind = RegularGrammar::Part::Kind;
    using PartIndex = RegularGrammar::PartIndex;

    bool is_at(SignRole role) const { return next_ < roles_.size() && roles_[next_] == role; }
    Span last_span() const { return next_ > 0 ? tokens_[next_ - 1].span : definition_.arrow.span; }

    PartIndex add(Kind kind, std::vector<PartIndex> operands, Span first) {
        grammar_.parts.push_back({kind, "", std::move(operands), join(first, last_span())});
        return grammar_.parts.size() - 1;
    }

    // alternatives → sequence ('|' sequence)*
    std::vector<PartIndex> alternatives() {
        std::vector<PartIndex> parts{sequence()};
        while (is_at(SignRole::bar)) {
            ++next_;
            parts.push_back(sequence());
        }
        return parts;
    }

    // sequence → (operand ('*' | '+' | '?')*)*
    PartIndex sequence() {
        const std::size_t begin = next_;
        std::vector<PartIndex> parts;
        while (is_at(SignRole::symbol) || is_at(SignRole::opening)) {
            const Span first = tokens_[next_].span;
            PartIndex part = is_at(SignRole::symbol) ? symbol() : group();
            while (is_at(SignRole::postfix)) {
                const std::string& sign = tokens_[next_++].text;
                part = add(sign == "*" ? Kind::star : sign == "+" ? Kind::plus : Kind::option, {part}, first);
            }
            if (grammar_.parts[part].kind != Kind::empty) parts.push_back(part);
        }
        if (parts.empty()) return add(Kind::empty, {}, last_span());
        return parts.size() == 1 ? parts.front() : add(Kind::sequence, parts, tokens_[begin].span);
    }

    PartIndex symbol() {
        const GrammarToken& token = tokens_[next_++];
        if (outline_.is_empty_word(token)) return add(Kind::empty, {}, token.span);
        grammar_.parts.push_back({Kind::symbol, outline_.name_of(token), {}, token.span});
        return grammar_.parts.size() - 1;
    }

    // group → '(' alternatives ')' | '[' alternatives ']' | '{' alternatives '}'
    PartIndex group() {
        const GrammarToken& bracket = tokens_[next_++];
        const std::vector<PartIndex> parts = alternatives();
        ++next_;
        const PartIndex inner = parts.size() == 1 ? parts.front() : add(Kind::choice, parts, bracket.span);
        if (bracket.is_word("(")) return inner;
        return add(bracket.is_word("[") ? Kind::option : Kind::star, {inner}, bracket.span);
    }

    const Outline& outline_;
    const Outline::Definition& definition_;
    const GrammarTokens& tokens_;
    std::vector<SignRole> roles_;
    RegularGrammar& grammar_;
    std::size_t next_ = 0;
};

// All that walks over a right side is recursive, so its depth has a limit. Each operator adds to it.
void check_depth(const GrammarTokens& right, const std::vector<SignRole>& roles, Diagnostics& diagnostics) {
    std::vector<int> deepest{0};  // Each open group has the depth of its deepest part so far.
    int last = 0;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        if (roles[index] == SignRole::opening) deepest.push_back(0);
        if (roles[index] == SignRole::closing) {
            last = deepest.back();
            deepest.pop_back();
        }
        last = roles[index] == SignRole::closing || roles[index] == SignRole::postfix ? last + 1 : 0;
        deepest.back() = std::max(deepest.back(), last);
        if (last + static_cast<int>(deepest.size()) <= max_ebnf_depth) continue;
        diagnostics
            .error("limit", right[index].span,
                   fmt::format("the right side is nested more deeply than the limit of {}", max_ebnf_depth))
            .note("give an inner part a nonterminal of its own");
        return;
    }
}

void refuse_directives(const GrammarTokens& right, Diagnostics& diagnostics) {
    for (const GrammarToken& token : right) {
        if (token.kind != GrammarToken::Kind::directive) continue;
        diagnostics.error("syntax", token.span, fmt::format("a rule in EBNF cannot have {}", token.text))
            .note("use a .grammar file, or give each level of precedence a nonterminal");
    }
}

// In `list = item {"," item} .` the last sign only ends the rule.
void drop_final_signs(Outline& outline) {
    std::vector<Outline::Definition>& all = outline.definitions;
    if (!std::all_of(all.begin(), all.end(), std::mem_fn(&Outline::Definition::has_final_sign))) return;
    for (Outline::Definition& definition : all) definition.right.pop_back();
}

// ISO's EBNF has commas between the parts of a sequence: `sum = term, {"+", term};`.
void drop_iso_commas(Outline& outline) {
    bool has_quotes = false;
    for (const Outline::Definition& definition : outline.definitions) {
        if (definition.arrow.text != "=" || !definition.has_final_sign()) return;
        for (const GrammarToken& token : definition.right)
            has_quotes = has_quotes || token.kind == GrammarToken::Kind::quoted;
    }
    if (!has_quotes) return;
    for (Outline::Definition& definition : outline.definitions)
        std::erase_if(definition.right, [](const GrammarToken& token) { return token.is_word(","); });
}

}  // namespace

std::optional<RegularGrammar> read_ebnf(std::string_view text, Diagnostics& diagnostics) {
    Outline outline = outline_of_grammar(scan_grammar(text, 0, diagnostics), diagnostics);
    const std::optional<std::string> start = outline.checked_start(diagnostics);
    if (!start) return std::nullopt;
    split_words(outline, Operators::regular, diagnostics);
    drop_iso_commas(outline);
    SignRoles sign_roles(outline, diagnostics);
    if (sign_roles.quotes_its_signs()) drop_final_signs(outline);
    check_symbols(outline, *start, diagnostics);

    RegularGrammar grammar{.start = *start, .levels = outline.checked_levels(diagnostics)};
    for (const Outline::Definition& definition : outline.definitions) {
        refuse_directives(definition.right, diagnostics);
        std::vector<SignRole> roles = sign_roles.of(definition.right);
        check_depth(definition.right, roles, diagnostics);
        if (!diagnostics.has_errors())
            RightSideReader(outline, definition, std::move(roles), grammar).add_rules();
    }
    if (diagnostics.has_errors()) return std::nullopt;
    return grammar;
}

}  // namespace rcma::lab
