// The interpreter's memory: one global space, and one more for each open call.
#pragma once

#include <optional>
#include <vector>

#include "compiler/interpreter/addresses.hpp"

namespace rcma::interpreter {

using Int = std::int32_t;

// Maps addresses to values. Those of one space follow each other, so an array can be the map.
class MemorySpace {
public:
    explicit MemorySpace(AddressRange addresses) : addresses_(addresses), members_(addresses.size()) {}

    AddressRange addresses() const { return addresses_; }
    // Gives nothing if the variable has not been set.
    std::optional<Int> get(Address address) const { return members_[index_of(address)]; }
    void put(Address address, Int value) { members_[index_of(address)] = value; }

private:
    std::size_t index_of(Address address) const {
        RCMA_ASSERT(addresses_.contains(address), "a space is asked only for its own variables");
        return static_cast<std::size_t>(address - addresses_.begin);
    }

    AddressRange addresses_;
    std::vector<std::optional<Int>> members_;
};

// Holds the parameters and locals of one call, and leaves every other address to its parent.
//
// In Boillat's text the parent is the caller's space, and only `get` turns to it. So a value that a function
// gives a global is lost, and an unset local shows the value that it has in an outer call. Here the parent is
// the global space, and the address alone decides where both `get` and `put` go.
class FunctionSpace {
public:
    FunctionSpace(AddressRange addresses, MemorySpace& parent) : own_(addresses), parent_(&parent) {}

    const MemorySpace& own() const { return own_; }
    std::optional<Int> get(Address address) const { return (owns(address) ? own_ : *parent_).get(address); }
    void put(Address address, Int value) { (owns(address) ? own_ : *parent_).put(address, value); }

private:
    bool owns(Address address) const { return own_.addresses().contains(address); }

    MemorySpace own_;
    MemorySpace* parent_;
};

}  // namespace rcma::interpreter
