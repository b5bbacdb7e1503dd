// Reads the values of empty, first, next and last in an answer. They may stand in any of these forms:
//
//     first[e] = {0, 1}        Attribute | Leaf | Value       Node | empty | first      *   empty t   next
//     {2} next(0) = {2}            next[0]   | a    | {2}         a₀   | f     | {0}          0 a   empty f
//
// A node is named e if it is the root, by its number if it is a leaf, or else by its expression.
#pragma once

#include "lab/marking/regular/headed_table.hpp"
#include "lab/regular/berry_sethi.hpp"

namespace rcma::lab {

struct StatedLeafAttribute {
    BerrySethi::Step step;
    AnswerPiece value;
};

struct StatedLeafAttributes {
    std::vector<StatedLeafAttribute> values;
    AnswerPieces lines;  // These have been read. The others may be an automaton.
    bool has_other_lines = false;
};

// It may throw a Misreading.
StatedLeafAttributes read_leaf_attributes(std::string_view text, const Expression& expression);
bool states_leaf_attributes(std::string_view text);

// Gives "e", or the node's expression with the numbers of its leaves.
std::string numbered_node_name(const Expression& expression, int node);
// Reads a set of leaves, such as "{0, 2}" or "a0 b2". It may throw a Misreading.
StateSet leaves_in(AnswerPiece piece, const Expression& expression, const BerrySethi& result);

}  // namespace rcma::lab
