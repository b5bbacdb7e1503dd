#include "debugger/run/formula.hpp"

#include <fmt/core.h>

#include "compiler/syntax/operations.hpp"
#include "debugger/inspect/values.hpp"
#include "text/diagnostic.hpp"
#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

using compiler::TokenKind;
using Kind = Formula::Node::Kind;

bool is_machine_name(std::string_view name) {
    return name == "PC" || name == "SP" || name == "FP" || name == "S" || name == "NULL";
}

// An enumerator, or in assembly a label.
std::optional<Cell> find_constant(const debug::Info& info, std::string_view name) {
    for (const debug::Type& type : info.types) {
        for (const debug::Enumerator& enumerator : type.enumerators) {
            if (enumerator.name == name) return enumerator.value;
        }
    }
    for (const debug::Label& label : info.labels) {
        if (!info.is_compiled() && label.name == name) return label.address;
    }
    return std::nullopt;
}

Failure unknown(const Formula::Node& node) {
    return {fmt::format(fmt::runtime(node.kind == Kind::name ? "there is no variable {} here"
                                                             : "the program has no register {}"),
                        quote(node.name))};
}

class Evaluator {
public:
    Evaluator(const Formula& formula, const Machine& machine, const Frame& frame)
        : nodes_(formula.nodes), machine_(machine), info_(machine.program.debug), frame_(frame) {}

    FormulaValue value(std::size_t index) const {
        const Formula::Node& node = nodes_[index];
        switch (node.kind) {
        case Kind::number: return {node.number};
        case Kind::unary: return unary(node.op, value(node.left));
        case Kind::binary: return binary(node);
        case Kind::index: return pointed_to(moved(value(node.left), value(node.right).number));
        case Kind::member: return member(value(node.left), node.name);
        default: return named(node);
        }
    }

private:
    FormulaValue at(Place place, debug::Index type) const {
        if (!place.is_register && !machine_.store.contains(place.number, place.count)) {
            throw Failure{place.number == 0 ? "it goes through a null pointer"
                                            : fmt::format("there is no cell at address {}", place.number)};
        }
        if (type == debug::none) return {place.read(machine_), type, place};
        const bool is_whole =
            info_.types[type].kind == debug::Type::Kind::array || !info_.types[type].members.empty();
        return {is_whole ? place.number : typed_value(place.read(machine_), info_.types[type]), type, place};
    }

    FormulaValue in_store(Cell address, debug::Index type) const {
        return at({false, address, type == debug::none ? 1 : std::max<Cell>(info_.types[type].size, 1)},
                  type);
    }

    // S is the address 0 without a type, so S[5] is just an indexing.
    FormulaValue named(const Formula::Node& node) const {
        if (const debug::Variable* variable = find_variable(info_, frame_.pc, node.name)) {
            const std::optional<Place> place = locate(machine_, frame_, *variable);
            if (!place) throw Failure{fmt::format("{} does not exist yet", quote(node.name))};
            return at(*place, variable->type);
        }
        if (node.kind == Kind::machine_register && machine_.registers.contains(node.number))
            return at({true, node.number}, debug::none);
        if (is_machine_name(node.name))
            return {node.name == "PC"   ? machine_.pc
                    : node.name == "SP" ? machine_.sp
                    : node.name == "FP" ? machine_.fp
                                        : 0};
        if (const std::optional<Cell> constant = find_constant(info_, node.name)) return {*constant};
        throw unknown(node);
    }

    debug::Index element_of(const FormulaValue& pointer) const {
        return pointer.type == debug::none ? debug::none : info_.types[pointer.type].element;
    }

    FormulaValue moved(const FormulaValue& pointer, Cell count) const {
        const Cell size =
            element_of(pointer) == debug::none ? 1 : std::max<Cell>(info_.types[element_of(pointer)].size, 1);
        return {compute(Opcode::addl, pointer.number, compute(Opcode::mull, count, size)),
                element_of(pointer) == debug::none ? debug::none : pointer.type};
    }

    FormulaValue pointed_to(const FormulaValue& pointer) const {
        return in_store(pointer.number, element_of(pointer));
    }

    std::optional<FormulaValue> find_member(Cell address, debug::Index type, const std::string& name) const {
        for (const debug::Member& each : info_.types[type].members) {
            if (each.name == name) return in_store(address + each.offset, each.type);
            if (const auto inner =
                    each.name.empty() ? find_member(address + each.offset, each.type, name) : std::nullopt)
                return inner;
        }
        return std::nullopt;
    }

    FormulaValue member(const FormulaValue& object, const std::string& name) const {
        const auto found =
            object.type == debug::none ? std::nullopt : find_member(object.number, object.type, name);
        if (!found) throw Failure{fmt::format("there is no member {}", quote(name))};
        return *found;
    }

    FormulaValue unary(TokenKind op, const FormulaValue& operand) const {
        switch (op) {
        case TokenKind::minus: return {compute(Opcode::subl, 0, operand.number)};
        case TokenKind::bang: return {operand.number == 0 ? 1 : 0};
        case TokenKind::tilde: return {~operand.number};
        case TokenKind::star: return pointed_to(operand);
        default:
            if (!operand.place || operand.place->is_register)
                throw Failure{"only something in memory has an address"};
            return {operand.place->number};
        }
    }

    FormulaValue binary(const Formula::Node& node) const {
        const FormulaValue left = value(node.left);
        if (node.op == TokenKind::and_and) return {left.number != 0 && value(node.right).number != 0 ? 1 : 0};
        if (node.op == TokenKind::bar_bar) return {left.number != 0 || value(node.right).number != 0 ? 1 : 0};
        const FormulaValue right = value(node.right);
        if ((node.op == TokenKind::plus || node.op == TokenKind::minus) && element_of(left) != debug::none &&
            element_of(right) == debug::none) {
            return moved(left,
                         node.op == TokenKind::plus ? right.number : compute(Opcode::subl, 0, right.number));
        }
        const std::optional<Cell> result =
            compiler::operation_for(*compiler::binary_operator(node.op), 64, true)
                .fold(left.number, right.number);
        if (!result) throw Failure{"it divides by zero"};
        return {*result};
    }

    const std::vector<Formula::Node>& nodes_;
    const Machine& machine_;
    const debug::Info& info_;
    const Frame& frame_;
};

}  // namespace

const debug::Variable* find_variable(const debug::Info& info, Address address, std::string_view name) {
    if (const debug::Function* function = info.function_at(address)) {
        for (auto index = function->variables.rbegin(); index != function->variables.rend(); ++index) {
            const debug::Variable& variable = info.variables[*index];
            if (variable.scope.contains(address) && variable.name == name) return &variable;
        }
    }
    for (const debug::Index index : info.globals) {
        if (info.variables[index].function == debug::none && info.variables[index].name == name)
            return &info.variables[index];
    }
    return nullptr;
}

std::optional<Failure> check_names(const Formula& formula, const Program& program, Address address) {
    for (const Formula::Node& node : formula.nodes) {
        if (node.kind != Kind::name && node.kind != Kind::machine_register) continue;
        const bool is_register = node.kind == Kind::machine_register &&
                                 node.number >= program.lowest_register &&
                                 node.number <= program.highest_register;
        if (!is_register && !is_machine_name(node.name) &&
            find_variable(program.debug, address, node.name) == nullptr &&
            !find_constant(program.debug, node.name))
            return unknown(node);
    }
    return std::nullopt;
}

Result<FormulaValue> evaluate(const Formula& formula, const Machine& machine, const Frame& frame) {
    try {
        return Evaluator(formula, machine, frame).value(formula.nodes.size() - 1);
    } catch (const Failure& failure) {
        return failure;
    }
}

}  // namespace rcma
