// A breakpoint: a place at which a run stops, in either direction.
#pragma once

#include <string>

#include "vm/instruction.hpp"

namespace rcma {

struct Breakpoint {
    int line = 0;           // This is 0 if the breakpoint is on one instruction.
    Address address = 0;    // That instruction.
    std::string condition;  // The breakpoint always stops if this is empty.
    std::string file;       // This names the file of the line, and is empty for the main one.

    bool operator==(const Breakpoint&) const = default;
};

}  // namespace rcma
