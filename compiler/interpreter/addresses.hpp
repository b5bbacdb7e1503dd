// Each declaration of a variable gets an address that no other has, by `address++`. So a memory space needs
// no scopes: two variables that are both called x simply have two addresses.
#pragma once

#include <unordered_map>
#include <vector>

#include "compiler/semantics/module.hpp"

namespace rcma::interpreter {

using Address = int;

struct AddressRange {
    Address begin = 0;
    Address end = 0;

    int size() const { return end - begin; }
    bool contains(Address address) const { return address >= begin && address < end; }
};

class Addresses {
public:
    explicit Addresses(const compiler::Module& module);

    Address of(const compiler::Symbol& variable) const;
    const compiler::Symbol& variable_at(Address address) const { return *variables_[address]; }

    // These come first: the globals, the static variables, and those in the blocks of the top level.
    AddressRange globals() const { return globals_; }
    // The function's parameters, and then its locals. Each of its calls uses the same addresses.
    AddressRange locals_of(const compiler::Function& function) const { return locals_.at(&function); }

private:
    void add(const compiler::Symbol& variable);
    AddressRange add_variables_of(const compiler::Function& function);

    std::vector<const compiler::Symbol*> variables_;
    std::vector<Address> by_symbol_index_;
    AddressRange globals_;
    std::unordered_map<const compiler::Function*, AddressRange> locals_;
};

}  // namespace rcma::interpreter
