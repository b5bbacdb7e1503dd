// A name is live at a point if some way from there reads it before assigning to it.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// The procedure must be refreshed.
class Liveness {
public:
    explicit Liveness(const Procedure& code);

    // Gives the names that are live at the start of the block, in rising order.
    const std::vector<Name>& at_start_of(const Block& block) const { return at_start_[block.index]; }
    const std::vector<Name>& at_end_of(const Block& block) const { return at_end_[block.index]; }
    bool is_live_at_start_of(const Block& block, Name name) const;

private:
    std::vector<std::vector<Name>> at_start_;
    std::vector<std::vector<Name>> at_end_;
};

}  // namespace rcma::optimiser
