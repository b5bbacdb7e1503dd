// What the sentences and figures of all top-down parsers share.
#pragma once

#include "lab/grammar/word.hpp"
#include "lab/steps/bit_set.hpp"
#include "lab/steps/construction.hpp"
#include "lab/top_down/ll1_conflicts.hpp"
#include "lab/top_down/llk.hpp"

namespace rcma::lab {

// Gives "E and T are left-recursive".
std::string left_recursion_text(const Grammar& grammar, const std::vector<Symbol>& recursive);
// Says that a parser would never end, and what helps.
Refusal left_recursion_refusal(const Grammar& grammar, const std::vector<Symbol>& recursive);

// Gives "{ε, a}" for a sentence, and the same for a figure.
std::string first_text(const Grammar& grammar, const BitSet& first, bool has_empty_word);
Phrases first_phrases(const Grammar& grammar, const BitSet& first, bool has_empty_word,
                      Mark mark = Mark::none);

// Gives the "₂" of Follow₂.
std::string lookahead_subscript(int k);
// One that is shorter than k ends with the input.
std::string llk_lookahead_text(const Grammar& grammar, Lookahead word, int k);
// Gives "Follow₂(A)", or the item at which A stands.
std::string llk_context_name(const Grammar& grammar, const LlkTest::Check& check, int k);

// Gives the terminal at that place, or what has been typed in place of one.
std::string token_text(const Grammar& grammar, const Word& word, std::size_t position);

// Gives "i b t a • e", where the dot stands before the lookahead. It is empty if no input is known.
std::string example_text(const Grammar& grammar, const Ll1Conflict& conflict);
// Adds "nonterminal", "terminal", "cause" and "input".
void report_conflict(const Grammar& grammar, const Ll1Conflict& conflict, Fact& fact);

// The cells are given from the top down, and at least as many as fit. The strip has `$` at its bottom.
Strip stack_strip(const Phrases& from_top, std::size_t height);

}  // namespace rcma::lab
