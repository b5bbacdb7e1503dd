// One entry of an action table, and how a conflict in it is decided.
#pragma once

#include "lab/grammar/grammar.hpp"

namespace rcma::lab {

struct LrAction {
    enum class Kind { error, shift, reduce };

    Kind kind = Kind::error;
    RuleIndex rule = 0;  // This is what it reduces by.

    bool operator==(const LrAction&) const = default;
};

// Precedences have decided between the shift and one reduction.
struct PrecedenceRuling {
    enum class Reason { tighter_rule, tighter_terminal, left, right, nonassociative };

    RuleIndex rule = 0;
    Reason reason = Reason::left;

    bool keeps_shift() const { return reason == Reason::tighter_terminal || reason == Reason::right; }
    bool keeps_reduction() const { return reason == Reason::tighter_rule || reason == Reason::left; }
};

struct LrEntry {
    std::vector<LrAction> asked;  // The state's items ask for these. A shift comes first.
    std::vector<PrecedenceRuling> rulings;
    std::vector<LrAction> kept;  // The rulings have left these.
    LrAction action;             // The parser does this.

    bool is_conflict() const { return asked.size() > 1; }
    bool is_unsettled() const { return kept.size() > 1; }
    bool has_shift() const { return !asked.empty() && asked.front().kind == LrAction::Kind::shift; }
};

// `terminal` is the next one of the input. Without its precedence, only the defaults decide.
LrEntry decide_entry(const Grammar& grammar, std::vector<LrAction> asked, Symbol terminal,
                     std::optional<Precedence> precedence);

}  // namespace rcma::lab
