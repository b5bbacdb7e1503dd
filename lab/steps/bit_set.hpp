// A set of small numbers, such as terminals or states. It grows as it needs to.
#pragma once

#include <cstdint>
#include <vector>

namespace rcma::lab {

class BitSet {
public:
    bool contains(int member) const {
        return block_of(member) < blocks_.size() && (blocks_[block_of(member)] & bit_of(member)) != 0;
    }
    bool empty() const { return blocks_.empty(); }
    bool intersects(const BitSet& other) const;
    // Gives them in rising order.
    std::vector<int> members() const;

    // These two give true if the set has grown, which is what a fixpoint needs to know.
    bool insert(int member);
    bool insert_all(const BitSet& other);

    bool operator==(const BitSet&) const = default;
    bool operator<(const BitSet& other) const { return blocks_ < other.blocks_; }

private:
    static constexpr std::size_t block_size = 64;
    static std::size_t block_of(int member) { return static_cast<std::size_t>(member) / block_size; }
    static std::uint64_t bit_of(int member) { return std::uint64_t{1} << (member % block_size); }

    std::vector<std::uint64_t> blocks_;  // The last one is never 0, so equal sets have equal blocks.
};

}  // namespace rcma::lab
