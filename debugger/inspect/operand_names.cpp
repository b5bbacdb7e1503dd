#include "debugger/inspect/operand_names.hpp"

namespace rcma {
namespace {

std::string text_of_node(const debug::Info& info, debug::Index node) {
    return node != debug::none ? std::string(info.sources->text_of(info.nodes[node].span)) : "";
}

// The operand that a template has left in that register.
debug::Index operand_in(const debug::Info& info, debug::Index parent, Register number) {
    if (parent == debug::none) return debug::none;
    for (debug::Index child = parent + 1; child < info.nodes[parent].end; child = info.nodes[child].end) {
        if (info.nodes[child].i == number) return child;
    }
    return debug::none;
}

}  // namespace

std::string name_of_what_is_read(const Program& program, Address address) {
    const debug::Info& info = program.debug;
    const Instruction& ir = program.code[address];
    if (ir.opcode == Opcode::load)
        return text_of_node(info, operand_in(info, info.instructions[address].node, ir.j));
    const debug::Function* function = info.function_at(address);
    if (function == nullptr) return "";
    for (const debug::Index index : function->variables) {
        const debug::Variable& variable = info.variables[index];
        const bool is_read =
            info.home_at(variable, address) == debug::Home{debug::Home::Kind::in_register, ir.j};
        if (is_read && variable.scope.contains(address) && !variable.is_anonymous) return variable.name;
    }
    return "";
}

// The address of `p->a[2]` is worked out from the value of `p`, so this goes down to the first value.
std::string name_of_pointer(const Program& program, Address address, Register number) {
    const debug::Info& info = program.debug;
    debug::Index node = operand_in(info, info.instructions[address].node, number);
    while (node != debug::none && info.nodes[node].scheme() == debug::Scheme::code_l)
        node = operand_in(info, node, number);
    return text_of_node(info, node);
}

std::string name_of_argument(const Program& program, Address call, int number) {
    const debug::Info& info = program.debug;
    return text_of_node(info, operand_in(info, info.instructions[call].node, program.code[call].i + number));
}

}  // namespace rcma
