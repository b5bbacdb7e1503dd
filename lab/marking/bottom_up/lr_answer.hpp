// What an answer says about an LR parser: the items and edges of its states, its table, and its conflicts.
#pragma once

#include "lab/marking/bottom_up/lr_answer_parts.hpp"
#include "lab/marking/top_down/class_claims.hpp"

namespace rcma::lab {

struct StatedLrEdge {
    int target = 0;  // This is a place in LrAnswer::states.
    Span span;
};

using StatedLrEdges = std::multimap<Symbol, StatedLrEdge>;

struct StatedLrCell {
    std::vector<StatedLrAction> actions;  // It has no `error`.
    Span span;
};

struct StatedLrState {
    std::string name;
    Span span;  // There it is described, or else first named.
    bool is_start = false;
    bool is_closed = false;  // A heading has promised its closure, which the others then need not have.
    std::vector<StatedLrItem> items;
    StatedLrEdges edges;
    std::optional<Span> row;
    std::map<int, StatedLrCell> cells;
    StatedLrEdges table_edges;  // These are its gotos, and the targets of its shifts.

    bool is_only_named() const {
        return items.empty() && edges.empty() && cells.empty() && table_edges.empty();
    }
};

struct StatedLrConflict {
    int state = 0;
    BitSet columns;
    bool has_shift = false;
    Span span;
    std::vector<StatedLrItem> items;
    std::vector<AnswerPiece> remarks;  // They are lines such as "input: a c • d".
};

struct LrAnswer {
    std::vector<StatedLrState> states;
    std::vector<StatedLrConflict> conflicts;
    std::optional<Span> denial;  // There it says that there is no conflict.
    std::vector<GrammarClassClaim> claims;

    // These hold if any state has such a thing.
    bool has_items = false;
    bool has_edges = false;
    bool has_actions = false;
    bool has_gotos = false;
    bool has_shift_targets = false;

    bool describes_states() const { return has_items || has_edges || has_actions || has_gotos; }
};

// It is of no use if an error has been reported. It refers to the text.
LrAnswer read_lr_answer(const LrPartReader& parts, std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
