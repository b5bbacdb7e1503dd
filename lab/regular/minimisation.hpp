// Minimisation by partition refinement: states stay in one block until a letter tells them apart.
#pragma once

#include "lab/regular/dfa.hpp"

namespace rcma::lab {

// Where the table has gaps, the dead state that they stand for takes part, with the number behind the last
// state. Without it, a gap would differ from an edge to a state that accepts nothing either.
struct Minimisation {
    // One part keeps the number of the block, and the others get the next unused numbers.
    struct Split {
        int block = 0;
        int letter = 0;
        int block_count = 0;  // There are so many blocks after it.
    };

    int first_block_count = 0;
    std::vector<Split> splits;
    std::vector<int> last_block_of;  // This is the stable partition, by state.
    std::vector<int> origin_of;      // Each later block was split off this one.

    // Its states are the stable blocks, in the order in which a search from the start finds them. So two
    // automata with the same language and letters give the same table. The dead block is left out, unless
    // the start is in it.
    Dfa dfa;
    std::vector<StateSet> members;    // These are the old states of each new one, without the added dead one.
    std::vector<int> state_of_block;  // A block that is left out has no_state.

    // Gives the block of each state after so many splits.
    std::vector<int> blocks_after(std::size_t split_count) const;
};

// Starts from the partition {Q \ F, F}.
Result<Minimisation, Refusal> minimise(const Dfa& dfa);
// Starts from one block for each kind that occurs, as a scanner needs to keep its rules apart. The dead state
// is of kind 0, as the states that are not final must be.
Result<Minimisation, Refusal> minimise(const Dfa& dfa, const std::vector<int>& kind_of_state);

}  // namespace rcma::lab
