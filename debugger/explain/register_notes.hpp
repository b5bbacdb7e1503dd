// What each register is for at this moment, worked out from the variables' homes and, if the program
// has one, from the derivation.
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

struct RegisterNote {
    Register number = 0;
    std::string text;                 // "x", "left side of *", "argument 1"
    debug::Index type = debug::none;  // Only a variable in scope has a type.
    debug::Index variable = debug::none;
    bool is_in_use = true;
    bool follows_gap = false;  // Registers before it are left out.
};

struct RegisterNotes {
    std::vector<RegisterNote> locals;   // R1, R2, …
    std::vector<RegisterNote> globals;  // R0, R-1, …
    Register counter = 0;               // This is the templates' i, or 0 if there is no derivation.
};

RegisterNotes register_notes(const RunView& run);

}  // namespace rcma
