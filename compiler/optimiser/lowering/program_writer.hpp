// Puts the optimised program together, function by function. Its data, types and variables are those of the
// literal program, and all that the debug information says about addresses follows the code to its new place.
#pragma once

#include <unordered_map>

#include "asm/builder.hpp"
#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

class ProgramWriter {
public:
    explicit ProgramWriter(const Program& literal);

    // Takes over a part of the literal code as it is.
    void copy(debug::CodeRange code);

    // Between these two, the instructions must come in the order of their places.
    void begin(debug::CodeRange literal_code);
    void end(debug::CodeRange literal_code);
    // The instruction has the source of its origin, and stands inside a statement unless the caller changes
    // that in the record that this gives.
    debug::InstructionInfo& emit(const Instruction& instruction, const Origin& origin, Label label = {});
    // The last instruction is a `call`, around which these registers are saved.
    void note_saved(Register first, Register last);

    Label new_label() { return builder_.new_label(label_letters(jump_labels_++)); }
    // Gives the label that stands for one of the literal program's functions or objects.
    Label label_for(debug::Index literal_label) const { return labels_[literal_label]; }
    void place(Label label) { builder_.place(label); }
    Address next_address() const { return builder_.next_address(); }

    // The variable is in those homes, which are sorted, and elsewhere in `usual`. Without this call it keeps
    // the homes that it has in the literal code.
    void set_homes(debug::Index variable, debug::Home usual, std::span<const debug::HomeRange> ranges);

    Program finish();

private:
    void copy_labels_and_data();
    void reach(Address place);
    void copy_typed_results(Address literal_address);
    debug::CodeRange moved(debug::CodeRange literal_code) const;

    const Program& literal_;
    Builder builder_;
    debug::Info& info_;
    std::vector<Label> labels_;
    std::unordered_map<Address, Label> function_labels_;  // They go by their literal addresses.
    std::size_t jump_labels_ = 0;
    // For each literal address so far, this has where the code from there on has gone.
    std::vector<Address> new_addresses_;
    std::vector<bool> has_new_homes_;
};

}  // namespace rcma::optimiser
