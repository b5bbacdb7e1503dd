// For each nonterminal A, the shortest u and v with S →* u A v.
#pragma once

#include "lab/grammar/shortest_words.hpp"

namespace rcma::lab {

using Terminals = std::vector<Symbol>;

std::vector<Symbol> concatenation(std::span<const Symbol> front, std::span<const Symbol> back);

class ShortestContexts {
public:
    // The grammar must outlive this.
    explicit ShortestContexts(const Grammar& grammar);

    const ShortestWords& words() const { return words_; }
    // Gives |u| + |v|, or ShortestWords::too_long.
    std::size_t length_of(Symbol nonterminal) const { return lengths_[nonterminal]; }
    // Gives u w v, where w is the shortest word of the symbols, unless that is too long.
    std::optional<Terminals> word_with(Symbol nonterminal, std::span<const Symbol> symbols) const;

private:
    const Grammar& grammar_;
    ShortestWords words_;
    std::vector<std::size_t> lengths_;
    std::vector<Item> uses_;  // In its context, each nonterminal stands behind the dot of this item.
};

}  // namespace rcma::lab
