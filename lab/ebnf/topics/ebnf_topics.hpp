// The topics of right-regular grammars. A plain grammar gets a recursive-descent parser too.
#pragma once

#include "lab/ebnf/structured_grammar.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topic rewriting_topic(const std::shared_ptr<const RegularGrammar>& grammar);
Topic rll1_topic(const Lazy<SharedStructure>& structure);
Topic descent_topic(const Lazy<SharedStructure>& structure);
Topic descent_topic(const SharedGrammar& grammar);

// Gives "(else S)? in S", or for the alternatives of a nonterminal just its name.
std::string decision_text(const StructuredGrammar& structure, Symbol nonterminal);
// Gives "go on" or "stop" for a rule of a repetition, and for an alternative its text.
std::string branch_text(const StructuredGrammar& structure, RuleIndex index);

}  // namespace rcma::lab
