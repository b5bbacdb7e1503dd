// Which variables lose their values on the way from one instruction to the next, and what else the debug
// information tells the memory checker about each instruction.
#pragma once

#include "vm/program.hpp"

namespace rcma {

class Scopes {
public:
    explicit Scopes(const Program& program);

    // If the instruction takes the address of a variable, this gives that.
    debug::Index variable_taken(Address address) const { return entries_[address].variable; }
    // If the instruction yields the address of an array inside an object, this gives the array's size.
    std::int32_t inner_array_size(Address address) const { return entries_[address].inner_array; }
    // Whether a variable lives in the frame of the function at that address.
    bool has_frame_cells(Address address) const {
        const debug::Index scope = entries_[address].scope;
        return scope != debug::none && has_cells_[info_.variables[scope].function];
    }
    bool are_same(Address one, Address other) const { return entries_[one].scope == entries_[other].scope; }
    // If this is true, each variable with cells exists at both addresses or at neither.
    bool have_same_blocks(Address one, Address other) const {
        return entries_[one].region == entries_[other].region;
    }

    // The instruction at `from` has led to `to`. This calls `lose` with the number and the home of each
    // variable that thereby loses its value, because its declaration is reached or jumped over into its
    // block.
    template <typename Lose>
    void for_each_entered(Flow flow, Address from, Address to, Lose lose) const {
        // A return goes back to variables that have kept their values. A call enters all of its function's
        // scopes anew, even if it comes from within them.
        if (are_same(from, to) || flow == Flow::returns) return;
        if (flow == Flow::calls) from = -1;
        for (debug::Index index = entries_[to].scope; index != debug::none; index = outer_scope_[index]) {
            const debug::Variable& variable = info_.variables[index];
            if (variable.scope.contains(from)) return;
            if (variable.scope.begin != to && variable.block.contains(from)) continue;
            // A parameter has its value where it arrives, and only the home that it is going to is unset.
            const debug::Home home = info_.settled_home_at(variable, to);
            // Where its scope begins, an optimised variable may have taken over a register with its value.
            if (info_.is_optimised && home.kind == debug::Home::Kind::in_register) continue;
            if (!variable.is_parameter || home != info_.home_at(variable, to)) lose(index, home);
        }
    }

private:
    struct Entry {
        debug::Index scope = debug::none;  // The variable in scope that was declared last.
        debug::Index variable = debug::none;
        std::int32_t inner_array = 0;
        int region = 0;  // A new one begins wherever the block of a variable with cells begins or ends.
    };

    void find_scopes(const debug::Function& function);
    void find_regions();

    const debug::Info& info_;
    std::vector<Entry> entries_;  // There is one for each address, and one for the end.
    // For each variable, this has the one in scope that was declared before it.
    std::vector<debug::Index> outer_scope_;
    std::vector<bool> has_cells_;  // For each function, whether a variable lives in its frame.
};

}  // namespace rcma
