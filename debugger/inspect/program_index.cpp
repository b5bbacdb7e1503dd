#include "debugger/inspect/program_index.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {
namespace {

std::vector<const debug::Label*> loaded_code_labels(const Program& program) {
    std::vector<const debug::Label*> labels;
    for (Address address = 0; address < program.size(); ++address) {
        const debug::Index label = program.debug.instructions[address].label;
        if (program.code[address].opcode != Opcode::loadc || label == debug::none) continue;
        if (program.debug.labels[label].kind == debug::Label::Kind::code)
            labels.push_back(&program.debug.labels[label]);
    }
    std::sort(labels.begin(), labels.end(),
              [](const auto* a, const auto* b) { return a->address < b->address; });
    return labels;
}

std::vector<Register> registers_named_in(const Program& program) {
    const Register lowest = program.lowest_register;
    std::vector<bool> is_named(program.highest_register - lowest + 1);
    for (Address address = 0; address < program.size(); ++address) {
        const Instruction& ir = program.code[address];
        for (const Register number : {ir.i, ir.j, ir.k}) is_named[number - lowest] = true;
    }
    std::vector<Register> named;
    for (Register number = lowest; number <= program.highest_register; ++number) {
        if (number == 0 || is_named[number - lowest]) named.push_back(number);
    }
    return named;
}

Register highest_register_in(const Program& program, const debug::Function& function) {
    Register highest = 0;
    for (Address address = function.code.begin; address < function.code.end; ++address) {
        const Instruction& ir = program.code[address];
        highest = std::max({highest, ir.i, ir.j, ir.k});
    }
    return highest;
}

}  // namespace

std::string Routine::phrase() const {
    switch (kind) {
    case Kind::function: return name;
    case Kind::top_level: return "the top level";
    case Kind::start: return "the start";
    }
    RCMA_UNREACHABLE("every kind of routine has a phrase");
}

ProgramIndex::ProgramIndex(const Program& indexed)
    : program(indexed),
      labels(indexed, debug::Label::Kind::code),
      entries_(loaded_code_labels(indexed)),
      named_registers_(registers_named_in(indexed)) {
    for (const debug::Function& function : program.debug.functions) {
        highest_by_function_.push_back(highest_register_in(program, function));
        if (!function.is_top_level) function_names_.insert(function.name);
    }
}

std::string ProgramIndex::function_name(Cell address) const {
    const Routine routine = routine_at(address);
    const bool has_namesake =
        routine.kind != Routine::Kind::function && function_names_.contains(routine.name);
    return has_namesake ? routine.phrase() : routine.name;
}

Routine ProgramIndex::routine_at(Cell address) const {
    if (const debug::Function* function = program.debug.function_at(address)) {
        return {.kind = function->is_top_level ? Routine::Kind::top_level : Routine::Kind::function,
                .name = function->name,
                .begin = function->code.begin};
    }
    const auto after = std::partition_point(entries_.begin(), entries_.end(),
                                            [&](const auto* label) { return label->address <= address; });
    if (program.debug.has_source_info || after == entries_.begin())
        return {.kind = Routine::Kind::start, .name = "start"};
    const debug::Label& entry = **(after - 1);
    // The lecture writes the label of the function f as _f.
    const bool has_underscore = entry.name.size() > 1 && entry.name[0] == '_';
    return {.name = entry.name.substr(has_underscore ? 1 : 0), .begin = static_cast<Address>(entry.address)};
}

Register ProgramIndex::highest_register(const debug::Function& function) const {
    const auto number = static_cast<std::size_t>(&function - program.debug.functions.data());
    RCMA_ASSERT(number < highest_by_function_.size(), "the function is one of this program's");
    return highest_by_function_[number];
}

}  // namespace rcma
