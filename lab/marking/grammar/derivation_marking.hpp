// Marks the derivations and the trees in an answer about a word, which the runs of all parsers print too.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/word.hpp"
#include "lab/marking/grammar/stated_derivations.hpp"

namespace rcma::lab {

struct DerivationGoal {
    const AnalysedGrammar& analysed;
    const GrammarAnswerReader& reader;  // It is one for `analysed.grammar`.
    const Word& word;
    DerivationOrder order = DerivationOrder::leftmost;  // This holds where no heading says otherwise.
    bool is_accepted = true;
    // A parser has made this tree, or these pieces of one, so no other is right. Without it any tree is.
    const ParseTree* parsed = nullptr;
};

// Marks all that is stated, and misses nothing that is not. Its derivations and trees must belong together.
Result<Marking, Refusal> mark_derivations(const DerivationGoal& goal, const StatedDerivations& stated);

// Gives the word without its `$`.
std::vector<Symbol> terminals_of_word(const Word& word);

// Tells why the word cannot be derived from the form, or gives nothing if it can.
Result<std::optional<std::string>, Refusal> why_dead_end(const AnalysedGrammar& analysed,
                                                         const std::vector<Symbol>& form,
                                                         const std::vector<Symbol>& word);

}  // namespace rcma::lab
