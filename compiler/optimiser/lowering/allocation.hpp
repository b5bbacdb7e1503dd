// Chooses a register for each name. Two names can share one if they are never live at the same time.
//
// The machine has as many registers as a program names, so nothing is ever spilled. What the choice saves is
// moves, which vanish if both sides have one register, and the saving of registers around calls.
#pragma once

#include <map>

#include "compiler/optimiser/lowering/live_ranges.hpp"
#include "compiler/optimiser/passes.hpp"

namespace rcma::optimiser {

// The registers R(first) … R(last), as saveloc takes them.
struct SavedRange {
    Register first = 1;
    Register last = 0;

    bool empty() const { return last < first; }
};

class Allocation {
public:
    // Without Pass::registers each variable keeps the register that the templates give it, and only the
    // temporaries share. Without Pass::moves nothing stays in a global register.
    Allocation(const Procedure& code, const LiveRanges& ranges, Passes passes);

    // A name that is never live has none.
    bool has_register(Name name) const { return registers_[name].has_value(); }
    Register register_of(Name name) const { return registers_[name].value(); }
    // Gives what must be saved around the call with that index in LiveRanges::calls().
    SavedRange saved_around(std::size_t call) const { return saved_[call]; }
    // Gives the first time, from `time` on, at which the register holds a live value.
    int next_use_of(Register number, int time) const;

private:
    bool is_saved(Name name) const;
    void find_partners();
    void choose_for(Name name);
    std::optional<Register> partners_register(Name name) const;
    Register lowest_free_register(Name name) const;
    bool is_free(Register number, Name name) const;
    void assign(Name name, Register number);
    void find_saved_ranges();

    const Procedure& code_;
    const LiveRanges& ranges_;
    Passes passes_;
    Register first_shared_;  // The registers from here on are for the taking.
    Register highest_ = 0;
    std::vector<std::optional<Register>> registers_;
    std::vector<std::vector<Name>> partners_;  // For each name, these are copied to it or from it.
    // For each register, this leads from the end of each interval in which it is taken to the begin.
    std::map<Register, std::map<int, int>> taken_;
    std::vector<SavedRange> saved_;
};

}  // namespace rcma::optimiser
