// The run of an LR parser on a word: its stack, its way through the automaton and the table, and its tree.
#pragma once

#include "lab/bottom_up/lr_parse.hpp"
#include "lab/bottom_up/topics/lr_figures.hpp"

namespace rcma::lab {

class LrRun final : public Construction {
public:
    LrRun(SharedLrTable table, Word word, LrParse parse)
        : table_(std::move(table)), word_(std::move(word)), parse_(std::move(parse)) {}

    std::size_t last_step() const override { return parse_.steps.size() - 1; }
    Remark remark(std::size_t step) const override;
    std::vector<Strip> strips(std::size_t step) const override;
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override;
    std::optional<bool> accepted() const override { return parse_.is_accepted(); }
    void report(Fact& facts) const override;

private:
    // Gives the states of the stack from the bottom up, or only so many of the uppermost.
    std::vector<LrStateIndex> stack_at(const LrParse::Step& step, std::size_t most) const;
    LrScene scene_at(std::size_t step) const;
    Figure tree_at(const Viewpoint& viewpoint) const;

    SharedLrTable table_;
    Word word_;
    LrParse parse_;
};

// Says what the parser will do at that step and why, or how it has ended.
Remark lr_run_remark(const LrTable& table, const Word& word, const LrParse& parse, std::size_t step);

}  // namespace rcma::lab
