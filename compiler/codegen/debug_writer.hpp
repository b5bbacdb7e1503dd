// Writes the source-level debug information while the generator emits code: functions, variables with their
// scopes and homes, types, and what each call saves. Nothing that it records decides what code is emitted.
//
// Whatever it is told is about the place that the emitter has reached.
#pragma once

#include "compiler/codegen/environment.hpp"

namespace rcma::compiler {

class DebugWriter {
public:
    DebugWriter(const Module& module, Emitter& out, const Environment& rho);

    // ρ must have the object already.
    void add_static(const Symbol& object);
    // Gives the number of the symbol among the variables of the debug information. A function has none.
    debug::Index variable(const Symbol& symbol) const { return variables_[symbol.resolved().index]; }

    // ρ must have entered the function, and the emitter must have begun its template.
    void begin_function(const Function& function);
    // The parameters have reached their homes.
    void begin_body(const Function& function);
    // The fragment's template will be the first of the derivation. It ends like a function.
    void begin_fragment(const Function& fragment);
    void end_function();
    // The code from `begin` on is that of a function which the machine's `host` carries out.
    void add_host_function(const Symbol& symbol, Address begin);

    void begin_block();
    void end_block();
    // The variable is known from here to the end of the innermost block.
    void begin_scope(const Symbol& symbol) { open_scope(variable(symbol)); }

    // The last instruction is a `call`, before which R1 … R(last_saved) were saved.
    void note_call(Register last_saved);
    void note_variadic_call(const Call& call);
    void note_records(const Type& type);
    // The result of the last call is converted to a pointer to `type`.
    void note_allocation(const Type& type);
    // The last instruction's result may reach only the cells of an array of this type.
    void note_inner_array(const Type& type);
    // The last instruction is the `allocr` of this variable-length array.
    void note_array_allocated(const Symbol& array);

private:
    struct OpenBlock {
        Address begin = 0;
        std::size_t outer_variables = 0;  // So many of open_variables_ belong to the blocks around it.
    };

    debug::Function& current_function() { return info_.functions.back(); }
    debug::Variable& add_variable(const Symbol& symbol);
    void add_result_address();
    void set_earlier_home(const Symbol& symbol, debug::Home home);
    void open_scope(debug::Index index);
    debug::Index type_index(const Type& type);
    void describe_waiting_types();

    Emitter& out_;
    const Environment& rho_;
    debug::Info& info_;

    std::vector<debug::Index> variables_;  // There is one for each symbol of the module.
    std::vector<debug::Index> open_variables_;
    std::vector<OpenBlock> open_blocks_;
    Address last_call_ = -1;

    std::unordered_map<const Type*, debug::Index> type_indices_;
    std::vector<const Type*> waiting_types_;
};

}  // namespace rcma::compiler
