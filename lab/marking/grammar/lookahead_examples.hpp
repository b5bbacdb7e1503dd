// Shortest words that show why a terminal is in a First₁ or Follow₁ set.
//
// A terminal gets into a set along a chain of inequalities, and each link adds some terminals to the word. So
// the shortest word is a shortest path, which Dijkstra's algorithm finds.
#pragma once

#include <functional>

#include "lab/derivation/shortest_contexts.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

// Its functions give nothing if there is no such word, or only a very long one.
class LookaheadExamples {
public:
    // S →* before A after
    struct Context {
        Terminals before;
        Terminals after;
    };

    // The grammar must outlive this.
    LookaheadExamples(const AnalysedGrammar& analysed, Symbol terminal);

    // Gives a word of the symbols that begins with the terminal.
    std::optional<Terminals> word_beginning(std::span<const Symbol> symbols) const;
    // Gives a context whose `after` begins with the terminal, or is empty if that is `$`.
    std::optional<Context> context_followed(Symbol nonterminal) const;
    // Gives a word of the grammar that has a shortest word of the symbols in that context.
    std::optional<Terminals> word_in(const Context& context, std::span<const Symbol> symbols) const;
    // Gives a word in whose leftmost derivation the reduced grammar's rule is applied with the terminal next.
    std::optional<Terminals> word_choosing(RuleIndex rule) const;

private:
    struct Way {
        std::size_t length = ShortestWords::too_long;
        std::optional<Symbol> source;
        Item cause;
    };

    using Ways = std::vector<Way>;
    using Cost = std::function<std::size_t(const Inequality&)>;

    Ways shortest_ways(const Grammar& grammar, const Inequalities& system, const Cost& cost_of) const;
    // Gives the length of word_beginning(), and the place of the symbol that brings the terminal.
    std::pair<std::size_t, std::size_t> best_beginning(std::span<const Symbol> symbols) const;

    const AnalysedGrammar& analysed_;
    Symbol terminal_;
    ShortestWords words_;
    ShortestContexts contexts_;
    Ways into_first_;
    Ways into_follow_;
};

}  // namespace rcma::lab
