// The steps after which a command of the debugger might end. It does no harm, except to the speed, to name
// more.
#pragma once

#include <algorithm>

#include "debugger/inspect/frames.hpp"

namespace rcma {

struct Stops {
    std::vector<Address> addresses;  // These are in order. The run has come to one of them.
    std::vector<Place> written;      // An instruction has written one of these.
    bool after_any_register = false;
    bool after_any_cell = false;
    int depth = -1;  // No more than so many calls are open.

    bool has_address(Address address) const {
        return std::binary_search(addresses.begin(), addresses.end(), address);
    }
    bool operator==(const Stops&) const = default;
};

}  // namespace rcma
