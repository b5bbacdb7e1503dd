// Gives names to what the registers of the literal code hold.
//
// A variable has its register to itself. The registers above them are used again and again, so each value
// that is put there becomes a new temporary. Where ways meet, as they do after `c ? a : b`, the temporaries
// that arrive in one register are joined into one.
#pragma once

#include <unordered_map>

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

class Naming {
public:
    explicit Naming(Procedure& code);

    void enter(const Block& block) { block_ = &block; }
    Name read(Register number);
    Name write(Register number);

    // This comes last, when all blocks know their predecessors.
    void join_temporaries();

private:
    // A block reads this temporary from a register that it has not written.
    struct Arrival {
        const Block* block;
        Register number;
        Name name;
    };

    void add_variable(Register number, debug::Index variable, bool is_pinned);
    // Gives no_name for a register that holds temporaries.
    Name fixed_name(Register number);
    Name& held_in(const Block& block, Register number);

    Procedure& code_;
    const Block* block_ = nullptr;
    std::unordered_map<Register, Name> variables_;
    std::unordered_map<std::int64_t, Name> held_;  // It has what a register holds at the end of a block.
    std::vector<Arrival> arrivals_;
};

}  // namespace rcma::optimiser
