#include "debugger/watch/evaluator.hpp"

#include <fmt/core.h>

#include "compiler/codegen/target.hpp"
#include "compiler/semantics/arithmetic.hpp"
#include "compiler/semantics/constants.hpp"

namespace rcma {

using namespace compiler;

namespace {

Value address_value(Cell address) {
    return {BasicType::signed_long, address};
}

}  // namespace

Value WatchEvaluator::value(const Expression& node) const {
    using Kind = Expression::Kind;
    if (node.constant != nullptr) return node.constant->converted_to(node.type->basic);
    switch (node.kind) {
    case Kind::name: return named_value(as<Name>(node));
    case Kind::unary: return unary(as<Unary>(node));
    case Kind::binary: return binary(as<Binary>(node));
    case Kind::index:
    case Kind::member: return stored_value(node);
    case Kind::cast: return value(*as<Cast>(node).operand).converted_to(node.type->basic);
    case Kind::conditional: {
        const auto& choice = as<Conditional>(node);
        return value(value(*choice.condition).is_zero() ? *choice.if_false : *choice.if_true);
    }
    // Only the size of a variable-length array is no constant.
    case Kind::size_of: return {node.type->basic, size_now(*as<SizeOf>(node).measured)};
    case Kind::error:
    case Kind::number:
    case Kind::string:
    case Kind::increment:
    case Kind::assignment:
    case Kind::call:
    case Kind::compound_literal:
    case Kind::generic:
    case Kind::statements:
    case Kind::old_value:
    case Kind::copy: break;
    }
    RCMA_UNREACHABLE("a watch with such a node has been refused");
}

Value WatchEvaluator::named_value(const Name& node) const {
    const NameMeaning& meaning = names_.meaning_of(*node.symbol);
    switch (meaning.kind) {
    case NameMeaning::Kind::pc: return address_value(machine_.pc);
    case NameMeaning::Kind::sp: return address_value(machine_.sp);
    case NameMeaning::Kind::fp: return address_value(machine_.fp);
    case NameMeaning::Kind::variable:
    case NameMeaning::Kind::machine_register:
    case NameMeaning::Kind::store:
    case NameMeaning::Kind::function: return stored_value(node);
    case NameMeaning::Kind::constant: break;
    }
    RCMA_UNREACHABLE("the front end has given a constant its value");
}

Value WatchEvaluator::unary(const Unary& node) const {
    if (node.op == UnaryOperator::address_of) return address_value(address_of(*node.operand));
    if (node.op == UnaryOperator::dereference) return stored_value(node);
    return apply(node.op, value(*node.operand));
}

Value WatchEvaluator::binary(const Binary& node) const {
    const Value left = value(*node.left);
    if (node.op == BinaryOperator::logical_and)
        return truth_value(!left.is_zero() && !value(*node.right).is_zero());
    if (node.op == BinaryOperator::logical_or)
        return truth_value(!left.is_zero() || !value(*node.right).is_zero());
    if (node.op == BinaryOperator::comma) return value(*node.right);
    const Type* element = pointed_to_by(node);
    const std::optional<Value> result =
        apply(node, left, value(*node.right), element != nullptr ? size_now(*element) : 0);
    if (!result) throw Failure{"it divides by zero"};
    return *result;
}

Value WatchEvaluator::stored_value(const Expression& node) const {
    if (!node.type->is_scalar()) return address_value(address_of(node));
    return converted(Value::from_bits(node.type->basic, place(node).read(machine_)), *node.type);
}

// The lengths of a variable-length array are where the frame keeps them.
Cell WatchEvaluator::size_now(const Type& type) const {
    if (!type.is_variable_array()) return size_of(type);
    const Symbol* keeper = type.length_keeper;
    const std::optional<Cell> length =
        keeper != nullptr ? kept_length(machine_, frame_, static_cast<debug::Index>(keeper->index))
                          : type.length;
    if (!length) throw Failure{"the length of the array is not known here"};
    return std::min(*length * size_now(*type.target), max_memory);
}

Place WatchEvaluator::place(const Expression& node) const {
    if (const auto* name = if_is<Name>(&node)) return named_place(*name);
    // `*&v` is `v`, which matters for an array whose type does not tell its length.
    if (const auto* dereference = if_is<Unary>(&node)) {
        const auto* address = if_is<Unary>(dereference->operand);
        const bool undoes_address = address != nullptr && address->op == UnaryOperator::address_of;
        if (undoes_address && node.type->is_array()) return place(*address->operand);
    }
    const Place cells{.number = address_of(node), .count = std::max<Cell>(size_now(*node.type), 1)};
    if (!machine_.store.contains(cells.number, cells.count)) {
        throw Failure{fmt::format("there is no cell at address {}", cells.number)};
    }
    return cells;
}

Place WatchEvaluator::named_place(const Name& node) const {
    const NameMeaning& meaning = names_.meaning_of(*node.symbol);
    if (meaning.kind == NameMeaning::Kind::machine_register)
        return {.is_register = true, .number = meaning.number};
    RCMA_ASSERT(meaning.kind == NameMeaning::Kind::variable, "only a variable or a register has a place");
    const debug::Variable& variable = machine_.program.debug.variables[meaning.number];
    const std::optional<Place> found = locate(machine_, frame_, variable);
    if (!found && is_homeless(machine_.program.debug, frame_, variable))
        throw Failure{fmt::format("{} has no home here", quote(node.name))};
    if (!found) throw Failure{fmt::format("{} does not exist yet", quote(node.name))};
    return *found;
}

Cell WatchEvaluator::address_of(const Expression& node) const {
    if (const auto* name = if_is<Name>(&node)) {
        const NameMeaning& meaning = names_.meaning_of(*name->symbol);
        if (meaning.kind == NameMeaning::Kind::store) return 0;
        if (meaning.kind == NameMeaning::Kind::function) return meaning.number;
        // A parameter is in a register until the start of its function has stored it.
        const Place found = named_place(*name);
        if (found.is_register) throw Failure{fmt::format("{} has no address yet", quote(name->name))};
        return found.number;
    }
    if (const auto* element = if_is<Index>(&node)) {
        return moved(address_value(followed(*element->array)), value(*element->index), size_now(*node.type))
            .integer();
    }
    if (const auto* member = if_is<Member>(&node)) {
        const Cell record = member->has_arrow ? followed(*member->object) : value(*member->object).integer();
        return moved(address_value(record), address_value(Layout::offset_of(*member)), 1).integer();
    }
    return followed(*as<Unary>(node).operand);
}

// The address in a pointer that is about to be followed. An array is never null, although S starts at 0.
Cell WatchEvaluator::followed(const Expression& pointer) const {
    const Cell address = value(pointer).integer();
    const auto* cast = if_is<Cast>(&pointer);
    const bool is_array = cast != nullptr && cast->form == Cast::Form::decay;
    if (address == 0 && !is_array) throw Failure{"it goes through a null pointer"};
    return address;
}

}  // namespace rcma
