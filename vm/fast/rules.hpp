// Which sequences of instructions run as one group.
#pragma once

#include <span>

#include "vm/fast/entry.hpp"
#include "vm/fast/pieces.hpp"

namespace rcma::fast {

struct Rule {
    std::span<const Piece> pieces;
    Handler run = nullptr;
};

const std::vector<Rule>& rules();

// Gives the handler of the longest rule that fits at `address`, or `leave` if none does.
Handler handler_for(const Program& program, Address address);

}  // namespace rcma::fast
