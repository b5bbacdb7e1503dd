#include "lab/exercises/bottom_up/varied_grammar.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

// Takes a symbol out of a right side, or puts one in, or both.
WrittenGrammar with_one_change(Dice& dice, WrittenGrammar grammar) {
    constexpr std::size_t longest = 3;
    const std::string nonterminal = dice.one_of(grammar.rules).left;
    const std::string symbol =
        dice.one_in(3) ? nonterminal : dice.one_of<std::string>({"a", "b", "c", "d", "e"});
    std::vector<std::string>& right = grammar.rules[dice.below(grammar.rules.size())].right;
    const bool takes = right.size() >= longest || (!right.empty() && !dice.one_in(3));
    const int place = dice.below(right.size() + (takes ? 0 : 1));
    if (takes) right.erase(right.begin() + place);
    if (!takes || dice.one_in(2)) right.insert(right.begin() + place, symbol);
    return grammar;
}

// One that derives only ε has no use.
bool has_no_idle_nonterminal(const AnalysedGrammar& analysed) {
    const std::vector<Symbol> nonterminals = analysed.grammar.nonterminals();
    return std::none_of(nonterminals.begin(), nonterminals.end(),
                        [&](Symbol each) { return analysed.sets.first[each].empty(); });
}

}  // namespace

SharedGrammar varied_grammar(Dice& dice, SharedGrammar grammar,
                             const std::function<bool(const SharedGrammar&)>& suits) {
    constexpr int tries = 200;
    for (int count = 0; count < tries; ++count) {
        SharedGrammar changed = analyse(with_one_change(dice, grammar->written));
        const bool is_reduced = changed->grammar.rules().size() == changed->whole.rules().size();
        if (is_reduced && has_no_idle_nonterminal(*changed) && suits(changed)) grammar = std::move(changed);
    }
    return grammar;
}

}  // namespace rcma::lab
