// The questions of top-down parsing.
#pragma once

#include "lab/ebnf/structured_grammar.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Assignment ll1_table_assignment(const SharedGrammar& grammar);
Assignment ll1_run_assignment(const SharedGrammar& grammar);
Assignment llk_assignment(const SharedGrammar& grammar);
Assignment rll1_assignment(const Lazy<SharedStructure>& structure);

}  // namespace rcma::lab
