// A word's tree, with an instance of each attribute at each node, and the equation that defines it there.
#pragma once

#include "lab/attributes/system.hpp"
#include "lab/derivation/earley.hpp"
#include "lab/grammar/word.hpp"

namespace rcma::lab {

// This is a place in AttributedTree::instances.
using InstanceIndex = std::size_t;

struct AttributedTree {
    struct Node {
        std::optional<std::size_t> parent;
        InstanceIndex first_instance = 0;
        // Nodes that have attributes are numbered from 1, so that a sentence or a student can name them.
        std::size_t number = 0;
    };

    struct Instance {
        std::size_t node = 0;
        int attribute = 0;
        const AttributeEquation* equation = nullptr;  // What the word gives has none.
        RuleIndex rule = 0;                           // This rule has the equation.
        std::size_t owner = 0;                        // It is applied at this node.
    };

    SharedAttributeSystem system;
    Word word;
    // Its nodes are in preorder, and its rules are those of the system's grammar.
    ParseTree parse;
    std::vector<Node> nodes;
    std::vector<Instance> instances;  // They are in the order of their nodes.
    TreeCount tree_count;             // The word has so many trees.
    bool follows_precedences = false;

    const std::vector<SymbolAttribute>& attributes_of(std::size_t node) const {
        return system->attributes[parse.nodes[node].symbol];
    }
    const SymbolAttribute& attribute_of(InstanceIndex instance) const {
        return attributes_of(instances[instance].node)[instances[instance].attribute];
    }
    std::vector<InstanceIndex> instances_of(std::size_t node) const;
    // Gives the node at that position of the rule that is applied at `owner`.
    std::size_t node_at(std::size_t owner, int position) const {
        return position == 0 ? owner : parse.nodes[owner].children[position - 1];
    }
    InstanceIndex instance_at(std::size_t owner, AttributeOccurrence occurrence) const {
        return nodes[node_at(owner, occurrence.position)].first_instance + occurrence.attribute;
    }
    std::vector<InstanceIndex> arguments_of(InstanceIndex instance) const;
    // The node must be a terminal.
    const Word::Token& token_of(std::size_t node) const {
        return word.tokens[parse.nodes[node].position.value_or(0)];
    }
};

// A word that is not in the language has no tree, and the parse tells why.
struct AttributedParse {
    Word word;
    EarleyParse earley;
    std::shared_ptr<const AttributedTree> tree;
};

// Of several trees it takes the one that the precedences choose, or else the one that a derivation shows.
Result<AttributedParse, Refusal> parse_for_attributes(const SharedAttributeSystem& system,
                                                      std::string_view word);

}  // namespace rcma::lab
