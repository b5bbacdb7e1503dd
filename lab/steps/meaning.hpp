// What a part of a figure stands for. Pointing at one part marks all that belong to it, in every figure and
// in the text.
#pragma once

#include <cstdint>
#include <vector>

#include "text/source.hpp"

namespace rcma::lab {

// A thing that several figures may show. Its numbers only have to tell it from the others of its
// construction.
struct Subject {
    enum class Kind : std::uint8_t {
        none,
        state,       // The automaton, where a construction has several, and the state.
        transition,  // The automaton, the state that it leaves, and what it reads or which one it is.
        entry,       // The table, the row and the column.
        symbol,      // The symbol.
        rule,        // Its left side, and its number there.
        item,        // The same, and the place of the dot.
        node,        // The tree, and the node.
        attribute,   // The tree or the rule, the node, and the attribute.
        type,        // The type.
        position,    // The place in the word.
    };

    Kind kind = Kind::none;
    int first = 0;
    int second = 0;
    int third = 0;

    bool known() const { return kind != Kind::none; }
    bool operator==(const Subject&) const = default;
};

struct Meaning {
    Subject subject;
    // What it is made of, or comes from: an item names its rule, and a set of states its members.
    std::vector<Subject> related;
    Span span;  // This is where the file has it, if anywhere.
};

// The two have the same subject, or one names the other's as related.
bool belong_together(const Meaning& one, const Meaning& other);

}  // namespace rcma::lab
