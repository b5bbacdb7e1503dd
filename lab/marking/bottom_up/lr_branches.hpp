// Runs an LR table that may have conflicts or mistakes, with all its branches at once.
#pragma once

#include <functional>
#include <set>

#include "lab/bottom_up/lr_table.hpp"
#include "lab/pushdown/stacks.hpp"

namespace rcma::lab {

// This is all that a run needs of a table.
struct LrMoveTable {
    int start = lr_start_state;
    std::function<std::vector<LrAction>(int state, Symbol terminal)> actions;
    std::function<std::vector<int>(int state, Symbol symbol)> targets;
};

// The table must outlive the result, and k is at most 1.
LrMoveTable move_table_of(const LrTable& table);

class LrBranches {
public:
    using Tops = std::vector<int>;  // These are the stacks of all branches, in rising order.

    struct Advance {
        Tops tops;
        bool is_accepted = false;
        bool is_endless = false;  // The reductions have not come to an end, so the rest is not whole.
        bool has_looked = false;  // A branch has looked at the watched entry.
        std::set<std::pair<RuleIndex, std::size_t>>
            reductions;  // Each is a rule and the height of its stack.
    };

    LrBranches(const Grammar& grammar, LrMoveTable table) : grammar_(grammar), table_(std::move(table)) {}

    // Without a symbol, all the state's entries are watched.
    void watch(int state, std::optional<Symbol> symbol) { watched_ = {state, symbol}; }
    Tops start() { return {stacks_.pushed(Stacks::empty, table_.start)}; }
    // Makes all reductions with that terminal ahead, and then shifts it.
    Advance advance(const Tops& tops, Symbol terminal, Effort& effort);
    std::size_t height(const Tops& tops) const { return tops.empty() ? 0 : stacks_.height(tops.front()); }

private:
    bool is_watched(int state, Symbol symbol) const;

    const Grammar& grammar_;
    LrMoveTable table_;
    Stacks stacks_;
    std::pair<int, std::optional<Symbol>> watched_{-1, std::nullopt};
};

}  // namespace rcma::lab
