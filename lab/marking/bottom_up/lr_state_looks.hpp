// Tells which states look alike: by their kernels if the answer has items, and otherwise by their rows
// without the targets. That tells an edge to the wrong state from a mistake in the state that it leads to.
#pragma once

#include "lab/marking/bottom_up/lr_answer.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"

namespace rcma::lab {

LrItemStyle item_style_of(const LrTable& table, const LrAnswer& answer);

class LrStateLooks {
public:
    LrStateLooks(const LrTable& table, const LrAnswer& answer, LrItemStyle style);

    bool are_alike(int stated, LrStateIndex right) const {
        return stated_looks_[stated] == right_looks_[right];
    }
    // These give the answer's states that look like a right one, and the other way round.
    const std::vector<int>& stated_like(LrStateIndex right) const {
        return groups_[right_looks_[right]].stated;
    }
    const std::vector<LrStateIndex>& right_like(int stated) const {
        return groups_[stated_looks_[stated]].right;
    }
    // The answer has so many more states of that look than it should. It is negative if it has fewer.
    std::ptrdiff_t surplus_like(LrStateIndex right) const;

private:
    struct Group {
        std::vector<int> stated;
        std::vector<LrStateIndex> right;
    };

    std::vector<Group> groups_;
    std::vector<std::size_t> stated_looks_;
    std::vector<std::size_t> right_looks_;
};

// Unless a name or an item says which state is the start, a few are tried: first the rows that nothing leads
// to, and those that look right.
std::vector<int> possible_lr_starts(const LrAnswer& answer, const LrStateLooks& looks);

}  // namespace rcma::lab
