// Decides where stepping by line stops. The instruction that began a statement in the literal code is often
// gone, so the stop goes to the first one that is left of it, on whichever way the run comes there.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

class StatementStarts {
public:
    explicit StatementStarts(const debug::Info& literal) : literal_(literal) {}

    void enter(const Block& block);
    // Call this for each instruction, in order.
    debug::Boundary boundary_of(Opcode opcode, const Origin& origin);

private:
    bool is_entered_from(Address earlier, Address statement) const;
    bool are_on_one_line(Address one, Address other) const;

    const debug::Info& literal_;
    // The next instruction can follow one of each of these statements.
    std::vector<Address> earlier_;
    bool follows_jump_back_ = false;
};

}  // namespace rcma::optimiser
