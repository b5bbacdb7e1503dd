// Collects instructions and data that refer to labels, and resolves the labels at the end.
// The assembler and the compiler both emit into it.
#pragma once

#include <optional>
#include <string>

#include "vm/numbers.hpp"
#include "vm/program.hpp"

namespace rcma {

struct Label {
    debug::Index index = debug::none;

    bool exists() const { return index != debug::none; }
};

// The slides name labels by letters. R is left out, because the cases of a switch are named A0, A1, …, and R0
// is a register.
constexpr std::string_view label_alphabet = "ABCDEFGHIJKLMNOPQSTUVWXYZ";

// Gives A for 0, B for 1, and AA after Z.
std::string label_letters(std::size_t number);

class Builder {
public:
    // A label that is never placed stays external.
    Label new_label(std::string name);
    void place(Label label, debug::Index node = debug::none);
    // Without an address, the label stands on the next cell that will be allocated.
    void place_on_data(Label label, std::optional<Cell> address = std::nullopt);
    const debug::Label& operator[](Label label) const { return program_.debug.labels[label.index]; }

    // If `info` names a label, its address is added to the instruction's constant.
    void emit(const Instruction& instruction, const debug::InstructionInfo& info);
    // The next instruction is the `offset` that leads from a struct to its member.
    void mark_member_selection();
    Address next_address() const { return program_.size(); }
    void reserve(std::size_t instructions);

    // Adds zeroed cells to the global data, and gives the address of the first.
    Cell allocate_data(Cell count);
    // If a label is given, its address is added to the value. Each cell may be set once.
    void set_data(Cell address, TypedCell value, Label label = {});
    Cell data_size() const { return program_.data_size; }

    debug::Info& debug_info() { return program_.debug; }
    Program finish();

private:
    debug::Label& unplaced(Label label);

    Program program_;
};

}  // namespace rcma
