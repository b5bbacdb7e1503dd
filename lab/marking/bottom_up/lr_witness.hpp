// Finds a word on which the answer's parser and the right one act differently, because of one mistake.
//
// A table with conflicts accepts a word if any of its choices does.
#pragma once

#include "lab/marking/bottom_up/lr_walk.hpp"

namespace rcma::lab {

struct LrWitness {
    enum class Kind { rejected_by_answer, accepted_by_answer, other_actions };

    std::vector<Symbol> word;
    Kind kind = Kind::other_actions;
};

// Where it can, it gives a shortest word that just one of the two accepts.
std::optional<LrWitness> lr_witness(const LrTable& table, const LrAnswer& answer, const LrStateLooks& looks,
                                    const LrComparison& compared, const LrFault& fault);

}  // namespace rcma::lab
