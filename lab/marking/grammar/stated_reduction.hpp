// Reads an answer about useless symbols: lists such as `unproductive: B`, a table of yes and no, and the
// rules of the reduced grammar.
#pragma once

#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

// A nonterminal is useful if it is productive, and reachable once the unproductive ones are gone.
enum class Usefulness { productive, reachable, useful };

struct StatedReduction {
    struct Claim {
        Usefulness property = Usefulness::productive;
        Symbol nonterminal = 0;
        bool holds = false;
        Span span;
        std::optional<RuleIndex> by;  // This rule is said to show it.
        bool is_implied = false;      // It is only left out of a list.
    };

    std::vector<Claim> claims;
    std::optional<WrittenGrammar> reduced;
};

// The reader is one for the whole grammar.
std::optional<StatedReduction> read_reduction(const GrammarAnswerReader& reader, std::string_view answer,
                                              const std::vector<AnswerLine>& lines, Diagnostics& diagnostics);

}  // namespace rcma::lab
