#include "compiler/optimiser/lowering/program_writer.hpp"

#include <algorithm>
#include <map>

#include "vm/arithmetic.hpp"

namespace rcma::optimiser {
namespace {

using debug::Template;

bool names_function(const debug::Info& info, const debug::Label& label) {
    const debug::Construct placed_by = info.nodes[label.node].construct;
    return placed_by.is(Template::function) || placed_by.is(Template::top_level) ||
           placed_by.is(Template::host_function);
}

bool has_jump_target(const Instruction& instruction) {
    return operand_letters(info(instruction.opcode).shape).ends_with('A');
}

// Gives the value as it was written, without the address of its label.
Cell written_value(const debug::Info& info, Cell value, debug::Index label) {
    return label != debug::none ? compute(Opcode::subl, value, info.labels[label].address) : value;
}

}  // namespace

ProgramWriter::ProgramWriter(const Program& literal)
    : literal_(literal), info_(builder_.debug_info()), has_new_homes_(literal.debug.variables.size()) {
    info_.sources = literal.debug.sources;
    info_.has_source_info = true;
    info_.is_optimised = true;
    info_.types = literal.debug.types;
    info_.variables = literal.debug.variables;
    info_.globals = literal.debug.globals;
    info_.functions = literal.debug.functions;
    builder_.reserve(literal.code.size());
    copy_labels_and_data();
}

// The targets of jumps get new labels as the code is written.
void ProgramWriter::copy_labels_and_data() {
    const debug::Info& old = literal_.debug;
    for (const debug::Label& label : old.labels) {
        const bool is_code = label.kind == debug::Label::Kind::code;
        labels_.push_back(is_code && !names_function(old, label) ? Label{} : builder_.new_label(label.name));
        if (!labels_.back().exists()) continue;
        if (is_code) function_labels_[static_cast<Address>(label.address)] = labels_.back();
        if (label.kind == debug::Label::Kind::data) builder_.place_on_data(labels_.back(), label.address);
    }
    builder_.allocate_data(literal_.data_size);
    for (const InitialCell& cell : literal_.data) {
        builder_.set_data(cell.address, {written_value(old, cell.value, cell.label), cell.kind},
                          cell.label != debug::none ? label_for(cell.label) : Label{});
    }
}

void ProgramWriter::reach(Address place) {
    if (place >= std::ssize(new_addresses_)) new_addresses_.resize(place + 1, next_address());
}

void ProgramWriter::begin(debug::CodeRange literal_code) {
    reach(literal_code.begin);
    const auto label = function_labels_.find(literal_code.begin);
    if (label != function_labels_.end()) place(label->second);
}

void ProgramWriter::end(debug::CodeRange literal_code) {
    reach(literal_code.end);
}

void ProgramWriter::copy(debug::CodeRange code) {
    const debug::Info& old = literal_.debug;
    std::map<Cell, Label> targets;
    for (Address address = code.begin; address < code.end; ++address) {
        const Instruction& instruction = literal_.code[address];
        if (has_jump_target(instruction) && !targets.contains(instruction.constant))
            targets[instruction.constant] = new_label();
    }
    begin(code);
    for (Address address = code.begin; address < code.end; ++address) {
        if (targets.contains(address)) place(targets[address]);
        const debug::InstructionInfo& about = old.instructions[address];
        Instruction instruction = literal_.code[address];
        Label label = about.label != debug::none ? label_for(about.label) : Label{};
        if (has_jump_target(instruction)) label = targets[instruction.constant];
        instruction.constant = written_value(old, instruction.constant, about.label);
        emit(instruction, {address, address, address}, label).boundary = about.boundary;
        for (const debug::SavedRegisters& saved : old.saved_at(address + 1))
            note_saved(saved.first, saved.last);
    }
    if (targets.contains(code.end)) place(targets[code.end]);
    end(code);
}

debug::InstructionInfo& ProgramWriter::emit(const Instruction& instruction, const Origin& origin,
                                            Label label) {
    reach(origin.place);
    debug::InstructionInfo about = literal_.debug.instructions[origin.instruction];
    // All but the source is true only of an instruction that still does what the literal one did.
    if (instruction.opcode == literal_.code[origin.instruction].opcode) {
        if (literal_.selects_member(origin.instruction)) builder_.mark_member_selection();
        copy_typed_results(origin.instruction);
    } else {
        about = {.span = about.span, .may_wrap = about.may_wrap};
    }
    about.node = debug::none;
    about.label = label.index;
    about.boundary = debug::Boundary::inside;
    builder_.emit(instruction, about);
    return info_.instructions.back();
}

void ProgramWriter::copy_typed_results(Address literal_address) {
    for (const auto table : {&debug::Info::allocations, &debug::Info::inner_arrays,
                             &debug::Info::record_calls, &debug::Info::variadic_arguments}) {
        const std::vector<debug::TypedResult>& old = literal_.debug.*table;
        auto entry = std::partition_point(old.begin(), old.end(), [&](const debug::TypedResult& each) {
            return each.address < literal_address;
        });
        for (; entry != old.end() && entry->address == literal_address; ++entry)
            (info_.*table).push_back({next_address(), entry->type});
    }
}

void ProgramWriter::note_saved(Register first, Register last) {
    info_.saved_registers.push_back({.resume = next_address(), .first = first, .last = last});
}

void ProgramWriter::set_homes(debug::Index variable, debug::Home usual,
                              std::span<const debug::HomeRange> ranges) {
    has_new_homes_[variable] = true;
    debug::Variable& described = info_.variables[variable];
    described.usual_home = usual;
    described.first_range = static_cast<debug::Index>(info_.home_ranges.size());
    described.range_count = static_cast<debug::Index>(ranges.size());
    info_.home_ranges.insert(info_.home_ranges.end(), ranges.begin(), ranges.end());
}

debug::CodeRange ProgramWriter::moved(debug::CodeRange literal_code) const {
    return {new_addresses_[literal_code.begin], new_addresses_[literal_code.end]};
}

Program ProgramWriter::finish() {
    reach(literal_.size());
    for (debug::Function& function : info_.functions) {
        function.code = moved(function.code);
        function.body = new_addresses_[function.body];
        function.node = debug::none;
    }
    for (debug::Index index = 0; index < std::ssize(info_.variables); ++index) {
        debug::Variable& variable = info_.variables[index];
        variable.scope = moved(variable.scope);
        variable.block = moved(variable.block);
        if (has_new_homes_[index]) continue;
        std::vector<debug::HomeRange> ranges;
        for (const debug::HomeRange& range : literal_.debug.ranges_of(variable))
            ranges.push_back({moved(range.code), range.home});
        set_homes(index, variable.usual_home, ranges);
    }
    Program program = builder_.finish();
    // A host function may read an argument that no instruction names any more.
    program.lowest_register = std::min(program.lowest_register, literal_.lowest_register);
    program.has_floating_point = literal_.has_floating_point;
    program.names_address_zero = literal_.names_address_zero;
    return program;
}

}  // namespace rcma::optimiser
