// Reads the trace of an LL(1) parser in an answer. It has a row for each step, with the stack, the rest of
// the word and the action, or with some of these.
#pragma once

#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

struct StatedLl1Action {
    enum class Kind { expand, match, accept, reject };

    Kind kind = Kind::expand;
    RuleIndex rule = start_rule;
    std::optional<Symbol> terminal;  // This is what is matched, if the answer says so.
};

// Its cells are read when the step is marked, since a rule's number means nothing without the stack.
struct StatedLl1Step {
    std::optional<AnswerPiece> number;
    std::optional<AnswerPiece> stack;
    std::optional<AnswerPiece> rest;
    std::optional<AnswerPiece> action;
    Span span;
};

// It has stacks or matches, and is not just a list of rules or a derivation.
bool is_ll1_trace(const GrammarAnswerReader& reader, const std::vector<AnswerLine>& lines);

// Rows that have numbers are put in their order.
std::optional<std::vector<StatedLl1Step>> read_ll1_trace(const GrammarAnswerReader& reader,
                                                         const std::vector<AnswerLine>& lines,
                                                         Diagnostics& diagnostics);

// Reads "expand E -> T E'", just the rule, "match int", "accept" and "error", and how a printed sentence
// starts.
std::optional<StatedLl1Action> read_ll1_action(const GrammarAnswerReader& reader, AnswerPiece piece,
                                               std::optional<Symbol> nonterminal_on_top,
                                               Diagnostics& diagnostics);

}  // namespace rcma::lab
