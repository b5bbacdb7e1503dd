// Goes through the conflicts of the LALR(1) table, and shows for each how a parser gets there.
#pragma once

#include "lab/bottom_up/topics/conflict_list.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// Gives "1 shift-reduce, 2 reduce-reduce" or "none".
Verdict conflicts_verdict(const LrTable& table);

class ConflictTour final : public Construction {
public:
    explicit ConflictTour(const SharedLrTable& table) : table_(table), conflicts_(table) {}

    std::size_t last_step() const override { return conflicts_.size(); }
    Remark remark(std::size_t step) const override;
    std::vector<Strip> strips(std::size_t step) const override;
    std::vector<Figure> figures(const Viewpoint& viewpoint) const override;

private:
    SharedLrTable table_;
    ConflictList conflicts_;
};

}  // namespace rcma::lab
