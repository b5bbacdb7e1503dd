#include "lab/ebnf/structured_grammar.hpp"

#include "lab/ebnf/rewriting.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/top_down/left_recursion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_columns_in_sentence = 50;

StructuredGrammar without_parts(const SharedGrammar& analysed) {
    StructuredGrammar structure{analysed, {}};
    for (Symbol symbol = 0; symbol < analysed->grammar.symbol_count(); ++symbol) {
        structure.origins.push_back({.text = symbol_text(analysed->grammar, symbol), .owner = symbol});
    }
    return structure;
}

}  // namespace

std::string StructuredGrammar::text_of(std::span<const Symbol> symbols) const {
    std::string text;
    for (const Symbol symbol : symbols.first(std::min(symbols.size(), max_columns_in_sentence))) {
        const Origin& origin = origins[symbol];
        const bool needs_parentheses =
            symbols.size() > 1 && origin.kind == RegularGrammar::Part::Kind::choice;
        if (!text.empty()) text += ' ';
        text += needs_parentheses ? "(" + origin.text + ")" : origin.text;
    }
    return symbols.empty() ? "ε" : abbreviate(text, max_columns_in_sentence);
}

// ⟨α*⟩ → ⟨α⟩ ⟨α*⟩ is left-recursive if α derives ε. That is a conflict, but a loop that looks ahead still
// ends.
std::vector<Symbol> StructuredGrammar::left_recursive() const {
    std::vector<Symbol> recursive = left_recursive_nonterminals(*analysed);
    std::erase_if(recursive, [&](Symbol symbol) { return is_part(symbol); });
    return recursive;
}

SharedStructure structure_of(const RegularGrammar& grammar) {
    EbnfRewriting rewriting = rewrite(grammar, EqualParts::apart);
    StructuredGrammar structure = without_parts(analyse(std::move(rewriting.grammar)));
    const auto origin_named = [&](const std::string& name) -> StructuredGrammar::Origin& {
        return structure.origins[*structure.analysed->grammar.symbol_named(name)];
    };
    const std::vector<std::string> texts = part_texts(grammar);
    for (std::size_t index = 0; index < grammar.parts.size(); ++index) {
        const RegularGrammar::Part& part = grammar.parts[index];
        if (part.kind == RegularGrammar::Part::Kind::symbol) origin_named(part.name).text = texts[index];
    }
    for (const EbnfRewriting::Step& step : rewriting.steps) {
        if (!step.kind) continue;
        const Symbol owner = origin_named(grammar.rules[step.source_rule].left).owner;
        origin_named(step.left) = {step.kind, texts[step.part], owner, grammar.parts[step.part].span};
    }
    return std::make_shared<const StructuredGrammar>(std::move(structure));
}

SharedStructure structure_of(const SharedGrammar& grammar) {
    return std::make_shared<const StructuredGrammar>(without_parts(grammar));
}

}  // namespace rcma::lab
