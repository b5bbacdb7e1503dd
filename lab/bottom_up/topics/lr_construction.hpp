// The construction of an LR parser: its automaton by closure and goto, and then its table row by row.
//
// LALR(1) starts from the finished LR(0) automaton instead, and gives its items their lookaheads.
#pragma once

#include "lab/bottom_up/topics/conflict_list.hpp"
#include "lab/bottom_up/topics/lr_figures.hpp"

namespace rcma::lab {

class LrConstruction final : public Construction {
public:
    // With the canonical LR(1) table, an LALR(1) construction says which of its states it merges.
    explicit LrConstruction(const SharedLrTable& table, const LrTable* lr1 = nullptr);

    std::size_t last_step() const override { return steps_.size() - 1; }
    Remark remark(std::size_t step) const override;
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override;

private:
    struct Step {
        enum class Kind { start, closure, transition, lookaheads, row, conflict, result };

        Kind kind = Kind::start;
        LrStateIndex state = lr_start_state;
        // This is the transition's symbol, the item's place in `explained_items`, or the conflict's number.
        int detail = 0;
    };

    void add_automaton_steps();
    void add_lookahead_steps();
    void add_table_steps();

    // Gives the kernel's items, and those of ε-rules, since the table needs their lookaheads too.
    std::vector<LrItem> explained_items(LrStateIndex state) const;
    std::vector<LookaheadOrigin> origins_at(const Step& step) const;
    std::size_t conflicts_found(std::size_t step) const;

    LrScene progress_at(std::size_t step) const;
    void mark(const Step& step, LrScene& scene) const;
    Figure closure_at(const LrScene& scene, const Viewpoint& viewpoint) const;

    SharedLrTable table_;
    ConflictList conflicts_;
    std::vector<Step> steps_;
    std::vector<std::size_t> row_steps_;       // This is by state.
    std::vector<std::size_t> conflict_steps_;  // This is by conflict.
    std::vector<std::vector<LrStateIndex>> predecessors_;
    std::vector<std::vector<std::string>> merged_names_;
};

}  // namespace rcma::lab
