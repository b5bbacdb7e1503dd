// What each register is for at this moment, worked out from ρ and the derivation.
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

struct RegisterNote {
    Register number = 0;
    std::string text;                 // "x", "left side of *", "argument 1"
    debug::Index type = debug::none;  // Of a variable.
    debug::Index variable = debug::none;
    bool is_in_use = true;
    bool follows_gap = false;  // Registers before it are left out.
};

struct RegisterNotes {
    std::vector<RegisterNote> locals;   // R1, R2, …
    std::vector<RegisterNote> globals;  // R0, R-1, …
    Register counter = 0;               // The templates' i; 0 in assembly.
};

RegisterNotes register_notes(const RunView& run);

}  // namespace rcma
