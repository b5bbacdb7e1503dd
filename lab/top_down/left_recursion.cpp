#include "lab/top_down/left_recursion.hpp"

#include "lab/grammar/strong_components.hpp"

namespace rcma::lab {

// An edge leads from A to X if A → α X β is a rule and α derives ε. Left recursion is a cycle of such edges.
std::vector<Symbol> left_recursive_nonterminals(const AnalysedGrammar& analysed) {
    const Grammar& grammar = analysed.grammar;
    Successors starts_with(grammar.symbol_count());
    for (const Rule& rule : grammar.rules()) {
        for (const Symbol symbol : rule.right) {
            starts_with[rule.left].push_back(symbol);
            if (!analysed.sets.empty[symbol]) break;
        }
    }
    const std::vector<bool> is_on_cycle = nodes_on_cycles(starts_with);
    std::vector<Symbol> recursive;
    for (const Symbol nonterminal : grammar.nonterminals()) {
        if (is_on_cycle[nonterminal]) recursive.push_back(nonterminal);
    }
    return recursive;
}

}  // namespace rcma::lab
