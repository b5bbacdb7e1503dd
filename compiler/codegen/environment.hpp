// The lecture's ρ: the register or the cells of each variable, and the label of each function and each
// static object. A variable has one place for the whole of its function.
#pragma once

#include "compiler/codegen/emitter.hpp"
#include "compiler/codegen/target.hpp"

namespace rcma::compiler {

// A register has no address and holds one cell, and a call saves it on the stack.
inline bool fits_register(const Symbol& variable) {
    return !variable.is_static && variable.type->is_scalar() && !variable.is_address_taken;
}

class Environment {
public:
    // Gives each of the module's functions its label.
    Environment(Context& context, const Module& module, Emitter& out);

    // A function without a body gets its label when it is first asked for.
    Label function_label(const Symbol& function);
    // The label does not exist until StaticData has given the object its cells and called bind_static().
    Label static_label(const Symbol& object) const { return entries_[object.resolved().index].label; }
    void bind_static(const Symbol& object, Label label, Cell address);

    // Gives the function's variables their homes, with registers from `first` on: locals in order of
    // declaration, then the parameters. A fragment's parameters have `given` registers.
    void enter_function(const Function& function, Register first, std::span<const Register> given = {});
    debug::Home home_of(const Symbol& variable) const { return entries_[variable.index].home; }
    // For a variable-length array this is the register with its address. The next one has its length.
    Register register_of(const Symbol& variable) const;
    // The register with the length of an array type whose own length is variable.
    Register length_of(const Type& array) const;
    // Gives the distance from FP.
    Cell offset_of(const Symbol& variable) const;

    // These three are about the function that was entered last.
    Register first_free() const { return first_free_; }
    Cell frame_size() const { return frame_size_; }
    // A function that returns a struct keeps the address to put it at in this register. For others it is 0.
    Register result_address() const { return result_address_; }

private:
    struct Entry {
        Label label;
        debug::Home home;
    };

    void assign_home(const Symbol& variable);

    Context& context_;
    Emitter& out_;
    std::vector<Entry> entries_;  // There is one for each symbol of the module.

    Register first_free_ = 1;
    Cell frame_size_ = 0;
    Register result_address_ = 0;
};

}  // namespace rcma::compiler
