// The shortest word that each symbol derives, by Knuth's generalisation of Dijkstra's algorithm.
#pragma once

#include <span>

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

class ShortestWords {
public:
    // A few rules can make the shortest word exponentially long, so lengths are not counted beyond this. A
    // symbol that derives no word has this length too.
    static constexpr std::size_t too_long = 1'000;

    // The grammar must outlive this.
    explicit ShortestWords(const Grammar& grammar);

    std::size_t length_of(Symbol symbol) const { return lengths_[symbol]; }
    std::size_t length_of(std::span<const Symbol> symbols) const;
    // Gives nothing if it is too long.
    std::optional<std::vector<Symbol>> word_of(std::span<const Symbol> symbols) const;

private:
    const Grammar& grammar_;
    std::vector<std::size_t> lengths_;
    std::vector<RuleIndex> best_rules_;
};

}  // namespace rcma::lab
