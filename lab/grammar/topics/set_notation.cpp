#include "lab/grammar/topics/set_notation.hpp"

#include <numeric>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_set_members = 300'000;

}  // namespace

std::string symbols_listed(const Grammar& grammar, const std::vector<Symbol>& symbols) {
    std::vector<std::string> texts;
    texts.reserve(symbols.size());
    for (const Symbol symbol : symbols) texts.push_back(symbol_text(grammar, symbol));
    return listed(texts);
}

std::string first_text(const AnalysedGrammar& analysed, Symbol nonterminal) {
    std::vector<std::string> members;
    if (analysed.sets.empty[nonterminal]) members.emplace_back("ε");
    for (const Symbol terminal : analysed.sets.first[nonterminal].members())
        members.push_back(symbol_text(analysed.whole, terminal));
    return set_text(members);
}

std::optional<Refusal> check_set_sizes(const std::vector<BitSet>& sets) {
    std::size_t members = 0;
    for (const BitSet& set : sets) {
        members += set.members().size();
        if (members > max_set_members) return past_limit("listing the sets", max_set_members, "members");
    }
    return std::nullopt;
}

std::vector<Symbol> nonterminals_in(const Excerpt& rows, const Grammar& grammar) {
    std::vector<Symbol> symbols(rows.end - rows.begin);
    std::iota(symbols.begin(), symbols.end(), grammar.added_start() + 1 + static_cast<Symbol>(rows.begin));
    return symbols;
}

Excerpt rows_around_nonterminal(const Grammar& grammar, std::optional<Symbol> focus,
                                const Viewpoint& viewpoint) {
    const Symbol top = grammar.added_start() + 1;
    return rows_around(focus.value_or(top) - top, grammar.symbol_count() - top, viewpoint);
}

RuleIndex place_in_whole(const AnalysedGrammar& analysed, const Rule& rule) {
    return analysed.whole.rules_of(rule.left)[rule.number];
}

}  // namespace rcma::lab
