#include "debugger/inspect/program_index.hpp"

#include <algorithm>

namespace rcma {

ProgramIndex::ProgramIndex(const Program& indexed)
    : program(indexed), labels(indexed, debug::Label::Kind::code) {
    std::vector<bool> is_named(program.highest_register - program.lowest_register + 1);
    for (Address address = 0; address < program.size(); ++address) {
        const Instruction& ir = program.code[address];
        for (const Register number : {ir.i, ir.j, ir.k}) is_named[number - program.lowest_register] = true;
        const debug::Index label = program.debug.instructions[address].label;
        if (ir.opcode == Opcode::loadc && label != debug::none &&
            program.debug.labels[label].kind == debug::Label::Kind::code) {
            entries_.push_back(&program.debug.labels[label]);
        }
    }
    std::sort(entries_.begin(), entries_.end(),
              [](const auto* a, const auto* b) { return a->address < b->address; });
    for (Register number = program.lowest_register; number <= program.highest_register; ++number) {
        if (number == 0 || is_named[number - program.lowest_register]) named_registers_.push_back(number);
    }
    for (const debug::Function& function : program.debug.functions) {
        Register highest = 0;
        for (Address address = function.code.begin; address < function.code.end; ++address) {
            const Instruction& ir = program.code[address];
            highest = std::max({highest, ir.i, ir.j, ir.k});
        }
        highest_by_function_.push_back(highest);
    }
}

std::string ProgramIndex::function_name(Cell address) const {
    if (const debug::Function* function = program.debug.function_at(address)) return function->name;
    const auto after = std::partition_point(entries_.begin(), entries_.end(),
                                            [&](const auto* label) { return label->address <= address; });
    if (program.debug.is_compiled() || after == entries_.begin()) return "start";
    const std::string& name = (*(after - 1))->name;
    return name.size() > 1 && name[0] == '_' ? name.substr(1) : name;
}

Register ProgramIndex::highest_register(const debug::Function& function) const {
    return highest_by_function_[&function - program.debug.functions.data()];
}

}  // namespace rcma
