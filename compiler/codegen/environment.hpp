// The lecture's ρ: where each variable and function lives. It also lays out the global data, and
// describes variables and their types for the debugger.
#pragma once

#include <map>

#include "compiler/codegen/emitter.hpp"
#include "compiler/codegen/target.hpp"

namespace rcma::compiler {

// A register has no address and holds one cell, and a call saves it on the stack.
inline bool fits_register(const Symbol& variable) {
    return !variable.is_static && variable.type->is_scalar() && !variable.is_address_taken;
}

class Environment {
public:
    // Lays out the module's static objects.
    Environment(Context& context, const Module& module, const LinkedLibrary& library, Emitter& out);

    // Of a function or a static object. A string literal gets its cells when it is first asked for.
    Label label(const Symbol& symbol);
    debug::Index variable(const Symbol& symbol) const { return places_[symbol.index].variable; }
    const debug::Variable& operator[](const Symbol& symbol) const {
        return info_.variables[variable(symbol)];
    }
    Register register_of(const Symbol& symbol) const {
        return static_cast<Register>((*this)[symbol].location);
    }
    debug::Index type_index(const Type& type);

    // Gives the function's variables their homes, with registers from `first` on: locals in order of
    // declaration, then the parameters. A fragment's parameters have `given` registers.
    void enter_function(const Function& function, Register first, std::span<const Register> given = {});
    void leave_function();
    debug::Function& function() { return info_.functions.back(); }
    Cell frame_size() const { return frame_size_; }
    // Where a function that returns a struct keeps the address to put it at.
    Register result_address() const { return result_address_; }

    // These record over which instructions each variable is known.
    void begin_scope(const Symbol& symbol);
    void begin_block();
    void end_block();

private:
    struct Place {
        Label label;
        debug::Index variable = debug::none;
    };

    debug::Variable& describe(const Symbol& symbol, debug::Home home, Cell location);
    void allocate_static(const Symbol& symbol);
    void fill_static(const Symbol& symbol);
    void collect_cells(const Symbol& object, Cell start, std::map<Cell, Constant>& cells);
    void assign_home(const Symbol& symbol);
    void open_scope(debug::Index variable);
    void describe_types();

    Context& context_;
    const LinkedLibrary& library_;
    Emitter& out_;
    debug::Info& info_;
    std::vector<Place> places_;
    int string_count_ = 0;

    Cell frame_size_ = 0;
    Register result_address_ = 0;
    std::vector<debug::Index> open_variables_;
    std::vector<std::pair<Address, std::size_t>> open_blocks_;

    std::unordered_map<const Type*, debug::Index> type_indices_;
    std::vector<const Type*> undescribed_types_;
};

}  // namespace rcma::compiler
