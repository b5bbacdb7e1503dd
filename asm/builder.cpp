#include "asm/builder.hpp"

#include <algorithm>

#include "vm/arithmetic.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

bool makes_floating_point(const Instruction& instruction) {
    const NumberKind result = instruction.opcode == Opcode::host ? host_function(instruction.constant).result
                                                                 : info(instruction.opcode).result_kind();
    return result != NumberKind::integer;
}

}  // namespace

// The names count as the columns of a spreadsheet do: no letter stands for a zero.
std::string label_letters(std::size_t number) {
    std::string name;
    for (std::size_t rest = number + 1; rest > 0; rest = (rest - 1) / label_alphabet.size())
        name.insert(name.begin(), label_alphabet[(rest - 1) % label_alphabet.size()]);
    return name;
}

Label Builder::new_label(std::string name) {
    auto& labels = program_.debug.labels;
    labels.push_back({.name = std::move(name), .address = -1, .kind = debug::Label::Kind::external});
    return {static_cast<debug::Index>(labels.size()) - 1};
}

debug::Label& Builder::unplaced(Label label) {
    RCMA_ASSERT(label.exists(), "the label was made by new_label()");
    debug::Label& found = program_.debug.labels[label.index];
    RCMA_ASSERT(found.kind == debug::Label::Kind::external, "a label is placed only once");
    return found;
}

void Builder::place(Label label, debug::Index node) {
    debug::Label& placed = unplaced(label);
    placed.address = next_address();
    placed.kind = debug::Label::Kind::code;
    placed.node = node;
    if (placed.address == 0) program_.has_label_at_zero = true;
}

void Builder::place_on_data(Label label, std::optional<Cell> address) {
    debug::Label& placed = unplaced(label);
    placed.address = address.value_or(program_.data_size + 1);
    placed.kind = debug::Label::Kind::data;
}

void Builder::emit(const Instruction& instruction, const debug::InstructionInfo& info) {
    program_.code.push_back(instruction);
    program_.debug.instructions.push_back(info);
    program_.lowest_register =
        std::min({program_.lowest_register, instruction.i, instruction.j, instruction.k});
    program_.highest_register =
        std::max({program_.highest_register, instruction.i, instruction.j, instruction.k});
}

void Builder::mark_member_selection() {
    program_.member_selections.resize(program_.code.size());
    program_.member_selections.push_back(true);
}

void Builder::reserve(std::size_t instructions) {
    program_.code.reserve(instructions);
    program_.debug.instructions.reserve(instructions);
}

Cell Builder::allocate_data(Cell count) {
    program_.data_size += count;
    return program_.data_size - count + 1;
}

void Builder::set_data(Cell address, TypedCell value, Label label) {
    const bool is_floating = value.kind != NumberKind::integer;
    if (is_floating) program_.has_floating_point = true;
    if (value.bits != 0 || label.exists() || is_floating)
        program_.data.push_back({address, value.bits, label.index, value.kind});
}

Program Builder::finish() {
    const auto resolve = [&](Cell& value, debug::Index label) {
        if (label == debug::none) return;
        const debug::Label& target = program_.debug.labels[label];
        value = compute(Opcode::addl, value, target.address);
        if (value == 0 && target.kind == debug::Label::Kind::data) program_.names_address_zero = true;
    };
    for (Address address = 0; address < program_.size(); ++address) {
        const debug::InstructionInfo& about = program_.debug.instructions[address];
        resolve(program_.code[address].constant, about.label);
        if (about.number_kind != NumberKind::integer || makes_floating_point(program_.code[address]))
            program_.has_floating_point = true;
    }
    for (const debug::Label& label : program_.debug.labels) {
        const bool has_cell = label.kind == debug::Label::Kind::data && label.address <= program_.data_size;
        if (has_cell && label.name == "__errno") program_.errno_address = label.address;
    }
    for (InitialCell& cell : program_.data) resolve(cell.value, cell.label);
    std::sort(program_.data.begin(), program_.data.end(),
              [](const InitialCell& a, const InitialCell& b) { return a.address < b.address; });
    return std::move(program_);
}

}  // namespace rcma
