// The questions on a grammar's symbols, its sets and its derivations.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/parse_tree.hpp"
#include "lab/marking/grammar/stated_sets.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Assignment useless_assignment(const SharedGrammar& grammar);
// The kind is `first` or `follow`.
Assignment lookahead_set_assignment(const SharedGrammar& grammar, LookaheadSetKind kind);
Assignment components_assignment(const SharedGrammar& grammar);
Assignment derivation_assignment(const SharedGrammar& grammar, DerivationOrder order);
Assignment ambiguity_assignment(const SharedGrammar& grammar);

// Gives a worksheet for First₁, and for `follow` another for Follow₁. The arguments must outlive them.
Result<std::vector<Worksheet>, Refusal> lookahead_set_worksheets(const SharedGrammar& grammar,
                                                                 const GrammarAnswerReader& reader,
                                                                 LookaheadSetKind last);

// Gives the grammar with its rules' numbers, to stand beside a worksheet.
Figure numbered_grammar_aid(const Grammar& grammar);

}  // namespace rcma::lab
