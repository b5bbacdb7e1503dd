// Attributes, dependencies and equations as the sentences and figures write them. In a rule, a[i] is the
// attribute at position i. In a tree, a(n) is that of the node with the number n.
#pragma once

#include "lab/attributes/attributed_tree.hpp"
#include "lab/attributes/strong_acyclicity.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// Gives "E.val".
std::string attribute_text(const AttributeSystem& system, OwnedAttribute owned);
// Gives "val[1]".
std::string occurrence_text(const AttributeSystem& system, RuleIndex rule, AttributeOccurrence occurrence);
// Gives "(val[1], val[0])".
std::string dependency_text(const AttributeSystem& system, const RuleDependency& edge);
// Gives "(i, s)".
std::string attribute_pair_text(const AttributeSystem& system, Symbol symbol, AttributePair pair);
// Gives "i[0] → i[1] → s[1]". There is at least one edge.
std::string dependency_path_text(const AttributeSystem& system, RuleIndex rule,
                                 const LocalDependencies& edges);
// Gives the equation as the file has it, cut to fit a sentence.
std::string equation_text(const AttributeSystem& system, const AttributeEquation& equation);
// Gives "type[1] needs isFloat[1], which belongs to the same symbol", for one that breaks L-attribution.
std::string offence_text(const AttributeSystem& system, const RuleDependency& edge);

// Gives "3:E", or for a node without attributes what the word has there.
std::string attributed_node_text(const AttributedTree& tree, std::size_t node);
// Gives "val(3)".
std::string instance_text(const AttributedTree& tree, InstanceIndex instance);

// Joins the names by arrows, and leaves out the middle of a long chain.
std::string chain_text(std::vector<std::string> names);

Meaning occurrence_meaning(const AttributeSystem& system, RuleIndex rule, AttributeOccurrence occurrence);
Meaning dependency_meaning(const AttributeSystem& system, const RuleDependency& edge);
Meaning attribute_pair_meaning(Symbol symbol, AttributePair pair);
// It is that of one attribute of a symbol, wherever that occurs.
Meaning attribute_meaning(OwnedAttribute owned);

// Gives the figure "equations": the rule, and its equations under it. One of them may get a mark.
Figure equations_figure(const AttributeSystem& system, RuleIndex rule, const AttributeEquation* marked,
                        Mark mark, Figure::Place place);

}  // namespace rcma::lab
