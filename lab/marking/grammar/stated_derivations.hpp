// Reads the derivations and the trees in an answer. A derivation is a row of sentential forms, a list of
// rules, or a table that has both. A tree has a line for each node, with the children indented.
#pragma once

#include "lab/grammar/parse_tree.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

struct StatedDerivation {
    // It has the rule, or the form that this gives, or both.
    struct Step {
        std::optional<StatedRule> rule;
        std::optional<std::vector<Symbol>> form;
        bool is_cut = false;  // The form has "…" at an end, as a long one is printed.
        Span span;
    };

    std::vector<Step> steps;               // The first may be just the start symbol.
    std::optional<DerivationOrder> order;  // A heading has said so.
};

struct StatedTree {
    struct Node {
        std::optional<Symbol> symbol;  // An ε has none.
        std::vector<std::size_t> children;
        std::size_t depth = 0;
        Span span;
    };

    std::vector<Node> nodes;  // They are in preorder.
    bool is_other = false;    // Its heading says that it is not the tree of the derivation.
};

struct StatedAcceptance {
    bool is_accepted = false;
    Span span;
};

struct StatedDerivations {
    std::vector<StatedDerivation> derivations;
    std::vector<StatedTree> trees;
    std::vector<StatedAcceptance> verdicts;  // These are lines such as "rejected".
};

// Gives "Tree", "Leftmost derivation" and the like, for answer_lines().
std::vector<std::string_view> derivation_headings();
bool is_derivation_heading(std::string_view heading);

// Reads the end of a printed title, which answer_lines() leaves out.
std::optional<StatedAcceptance> acceptance_in_title(std::string_view answer);

bool has_derivation_arrow(AnswerPiece piece);

// The lines stand under those headings, or under none.
std::optional<StatedDerivations> read_derivations(const GrammarAnswerReader& reader,
                                                  const std::vector<AnswerLine>& lines,
                                                  Diagnostics& diagnostics);

}  // namespace rcma::lab
