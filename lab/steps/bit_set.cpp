#include "lab/steps/bit_set.hpp"

#include <algorithm>

namespace rcma::lab {

bool BitSet::intersects(const BitSet& other) const {
    for (std::size_t block = 0; block < std::min(blocks_.size(), other.blocks_.size()); ++block) {
        if ((blocks_[block] & other.blocks_[block]) != 0) return true;
    }
    return false;
}

std::vector<int> BitSet::members() const {
    std::vector<int> members;
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
        // Each round takes the lowest bit away.
        for (std::uint64_t bits = blocks_[block]; bits != 0; bits &= bits - 1)
            members.push_back(static_cast<int>(block * block_size) + __builtin_ctzll(bits));
    }
    return members;
}

bool BitSet::insert(int member) {
    if (contains(member)) return false;
    blocks_.resize(std::max(blocks_.size(), block_of(member) + 1));
    blocks_[block_of(member)] |= bit_of(member);
    return true;
}

bool BitSet::insert_all(const BitSet& other) {
    blocks_.resize(std::max(blocks_.size(), other.blocks_.size()));
    std::uint64_t added = 0;
    for (std::size_t block = 0; block < other.blocks_.size(); ++block) {
        added |= other.blocks_[block] & ~blocks_[block];
        blocks_[block] |= other.blocks_[block];
    }
    return added != 0;
}

}  // namespace rcma::lab
