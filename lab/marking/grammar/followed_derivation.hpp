// Follows a derivation or a tree that an answer states, for as long as each step is one of the grammar.
#pragma once

#include "lab/marking/grammar/stated_derivations.hpp"

namespace rcma::lab {

// A sentential form of a leftmost or rightmost derivation. It is kept as two stacks that meet where the last
// rule was applied, so that a step takes no longer than its rule is.
class DerivedForm {
public:
    DerivedForm(const Grammar& grammar, DerivationOrder order)
        : grammar_(grammar), order_(order), ahead_{grammar.start()} {}

    // Gives the nonterminal that is replaced next, or nothing if the form is a word.
    std::optional<Symbol> next();
    // The rule must be one of that nonterminal.
    void apply(RuleIndex rule);

    std::size_t size() const { return passed_.size() + ahead_.size(); }
    // Gives the place in the form of the nonterminal that next() has found.
    std::size_t place() const {
        return order_ == DerivationOrder::leftmost ? passed_.size() : ahead_.size() - 1;
    }
    // Gives at most so many symbols on each side of where the stacks meet.
    std::vector<Symbol> symbols(std::size_t most_beside = SIZE_MAX) const;

private:
    const Grammar& grammar_;
    DerivationOrder order_;
    std::vector<Symbol> passed_;
    std::vector<Symbol> ahead_;
};

struct FollowedDerivation {
    DerivationOrder order = DerivationOrder::leftmost;
    std::vector<StatedRule> rules;
    std::optional<Mistake> fault;  // This is about the step behind those rules.
    std::size_t stated_steps = 0;
    Span end;  // This is the last step that the answer has.
};

FollowedDerivation follow_derivation(const GrammarAnswerReader& reader, const StatedDerivation& stated,
                                     DerivationOrder order);
// Gives the tree's leftmost derivation.
FollowedDerivation follow_tree(const GrammarAnswerReader& reader, const StatedTree& tree);

// Gives the form that the first `count` of its rules derive.
std::vector<Symbol> form_after(const Grammar& grammar, const FollowedDerivation& derivation,
                               std::size_t count);
// Gives the derivation of a whole tree as a student writes it: "E => T => int".
std::string derivation_answer_text(const Grammar& grammar, const ParseTree& tree, DerivationOrder order);
// Two derivations of a word have the same tree if this is the same for them, whatever their orders are.
std::vector<RuleIndex> rules_in_postorder(const Grammar& grammar, const FollowedDerivation& derivation);

}  // namespace rcma::lab
