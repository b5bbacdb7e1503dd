// What the runs of all parsers show alike: the word, the tree, the derivation and the errors.
#pragma once

#include "lab/grammar/parse_tree.hpp"
#include "lab/grammar/word.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// The tokens before `position` have been read, and the one there gets the mark.
Strip word_strip(const Word& word, std::size_t position, Mark mark = Mark::current);

// Nodes of later steps are hidden, but for the word's own terminals, which are faint until they are reached.
// A large tree is cut to the part around the newest nodes, unless the viewpoint is whole.
Figure tree_figure(const Grammar& grammar, const ParseTree& tree, const Viewpoint& viewpoint,
                   Figure::Place place);

// A sentential form shows so many symbols on each side of the place where its rule was applied.
constexpr std::size_t max_symbols_beside = 50;

// Lists the sentential forms, each with its rule. A parser has found the first `known` rules of a leftmost
// derivation, or the last `known` of a rightmost one. The others are hidden.
Figure derivation_figure(const Grammar& grammar, const ParseTree& tree, DerivationOrder order,
                         std::size_t known, const Viewpoint& viewpoint, Figure::Place place);

// The same for a derivation of either order that is followed from the start symbol.
Figure forward_derivation_figure(const Grammar& grammar, const ParseTree& tree, DerivationOrder order,
                                 std::size_t known, const Viewpoint& viewpoint, Figure::Place place);

Meaning position_meaning(std::size_t position);
// It names the node's rule, its symbol and its place in the word as related.
Meaning node_meaning(const Grammar& grammar, const ParseTree& tree, std::size_t node);

struct SyntaxError {
    std::size_t position = 0;
    BitSet expected;
};

// Gives "Unexpected int at line 1, column 3: expected $, + or *."
std::string error_sentence(const Grammar& grammar, const Word& word, const SyntaxError& error);

// Adds "errors" to the facts, and for a whole tree "derivation", with its "leftmost" and "rightmost" rules.
void report_parse(const Grammar& grammar, const Word& word, const ParseTree& tree,
                  const std::vector<SyntaxError>& errors, Fact& facts);

}  // namespace rcma::lab
