#include "compiler/semantics/constants.hpp"

#include "compiler/semantics/arithmetic.hpp"
#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

using Known = std::optional<Constant>;

// The address of an object is never null.
bool is_true(const Constant& constant) {
    return constant.base != nullptr || !constant.value.is_zero();
}

Constant truth_in(const Type& type, bool condition) {
    return {truth_value(condition).converted_to(type.basic)};
}

Known folded_value(const Expression& expression) {
    return expression.constant != nullptr ? Known(Constant{*expression.constant}) : std::nullopt;
}

Known address_of_object(const Symbol* object) {
    const bool has_fixed_address = object != nullptr && (object->is_static || object->type->is_function());
    return has_fixed_address ? Known(Constant{Value(BasicType::signed_long, 0), object}) : std::nullopt;
}

// The rules for a constant are the same for fold() and evaluate(). The two differ only in how far they
// look for the value of an operand.
class Evaluator {
public:
    enum class Depth { folded_operands, whole_tree };

    Evaluator(const Layout& layout, Depth depth) : layout_(layout), depth_(depth) {}

    Known value_of(const Expression& expression) const {
        if (depth_ == Depth::folded_operands) return folded_value(expression);
        // Go down the chain of left operands in a loop, and then work out the operators on the way back.
        std::vector<const Expression*> chain;
        const Expression* node = &expression;
        while (node->constant == nullptr && node->type->is_scalar() && left_operand(*node) != nullptr) {
            chain.push_back(node);
            node = left_operand(*node);
        }
        Known value = leftmost_value(*node);
        for (; !chain.empty(); chain.pop_back()) value = node_value(*chain.back(), value);
        return value;
    }

    // `left` is the value of left_operand(node), if it has one.
    Known node_value(const Expression& node, const Known& left) const {
        using Kind = Expression::Kind;
        if (!node.type->is_scalar()) return std::nullopt;
        switch (node.kind) {
        case Kind::unary: return unary(as<Unary>(node));
        case Kind::binary: return binary(as<Binary>(node), left);
        case Kind::cast: return cast(as<Cast>(node), left);
        case Kind::conditional: return conditional(as<Conditional>(node));
        case Kind::call: return call(as<Call>(node));
        // These have their value from the moment that they are typed, or are never constant.
        case Kind::error:
        case Kind::number:
        case Kind::string:
        case Kind::name:
        case Kind::increment:
        case Kind::assignment:
        case Kind::generic:
        case Kind::statements:
        case Kind::index:
        case Kind::member:
        case Kind::size_of:
        case Kind::compound_literal:
        case Kind::old_value:
        case Kind::copy: return folded_value(node);
        }
        RCMA_UNREACHABLE("every kind of expression is either constant or not");
    }

private:
    Known leftmost_value(const Expression& node) const {
        if (node.constant != nullptr) return folded_value(node);
        const auto* name = if_is<Name>(&node);
        if (name != nullptr && name->symbol != nullptr) {
            if (const std::optional<Value> value = name->symbol->value) return Constant{*value};
        }
        return node_value(node, std::nullopt);
    }

    Known address_of(const Expression& object) const {
        if (object.type->is_error()) return std::nullopt;
        if (const auto* name = if_is<Name>(&object)) return address_of_object(name->symbol);
        if (const auto* string = if_is<String>(&object)) return address_of_object(string->object);
        if (const auto* literal = if_is<CompoundLiteral>(&object)) return address_of_object(literal->object);
        if (const auto* dereference = if_is<Unary>(&object)) return value_of(*dereference->operand);
        if (const auto* element = if_is<Index>(&object)) {
            const Known array = value_of(*element->array);
            const Known index = value_of(*element->index);
            if (!array || !index || index->base != nullptr || object.type->is_variable_array())
                return std::nullopt;
            return Constant{moved(array->value, index->value, layout_.size_of(*object.type)), array->base};
        }
        const auto* member = if_is<Member>(&object);
        if (member == nullptr) return std::nullopt;
        const Known record = member->has_arrow ? value_of(*member->object) : address_of(*member->object);
        if (!record) return std::nullopt;
        const Value offset(BasicType::signed_long, Layout::offset_of(*member));
        return Constant{moved(record->value, offset, 1), record->base};
    }

    Known unary(const Unary& node) const {
        if (node.op == UnaryOperator::address_of) return address_of(*node.operand);
        if (node.op == UnaryOperator::dereference) return std::nullopt;
        const Known operand = value_of(*node.operand);
        if (!operand || node.op == UnaryOperator::plus) return operand;
        if (operand->base != nullptr) return std::nullopt;
        return Constant{apply(node.op, operand->value).converted_to(node.type->basic)};
    }

    Known binary(const Binary& node, const Known& left) const {
        if (!left || node.op == BinaryOperator::comma) return std::nullopt;
        const bool is_logical = traits(node.op).group == OperatorGroup::logical;
        const bool left_decides = is_logical && is_true(*left) == (node.op == BinaryOperator::logical_or);
        if (left_decides) return truth_in(*node.type, is_true(*left));
        const Known right = value_of(*node.right);
        if (!right) return std::nullopt;
        if (is_logical) return truth_in(*node.type, is_true(*right));

        // Where an object will lie is not known yet. So its address can be moved by a number, and be
        // compared with another address in the same object, but nothing else can be done with it.
        const Symbol* base = nullptr;
        if (node.type->is_pointer()) {
            const bool pointer_is_left = node.left->type->is_pointer();
            if ((pointer_is_left ? right : left)->base != nullptr) return std::nullopt;
            base = (pointer_is_left ? left : right)->base;
        } else if (left->base != right->base || (left->base != nullptr && !node.left->type->is_pointer())) {
            return std::nullopt;
        }
        const Type* element = pointed_to_by(node);
        if (element != nullptr && element->is_variable_array()) return std::nullopt;
        const std::optional<Value> result =
            apply(node, left->value, right->value, element != nullptr ? layout_.stride_of(*element) : 0);
        return result ? Known(Constant{*result, base}) : std::nullopt;
    }

    Known cast(const Cast& node, const Known& operand) const {
        switch (node.form) {
        case Cast::Form::decay: return address_of(*node.operand);
        case Cast::Form::to_void: return std::nullopt;
        case Cast::Form::to_boolean:
        case Cast::Form::to_truth:
            return operand ? Known(truth_in(*node.type, is_true(*operand))) : std::nullopt;
        case Cast::Form::number:
        case Cast::Form::pointer:
            // An address that is not known yet cannot be cut to fewer bits.
            if (!operand || (operand->base != nullptr && !holds_address(*node.type, *node.operand->type)))
                return std::nullopt;
            return Constant{converted(operand->value, *node.type), operand->base};
        }
        RCMA_UNREACHABLE("every form of conversion has a rule for constants");
    }

    static bool holds_address(const Type& type, const Type& from) {
        return !type.is_floating() && type.field_bits == 0 && type.bits() >= from.bits();
    }

    Known call(const Call& node) const {
        const Symbol* function = called_function(node);
        const bool may_be_pure =
            function != nullptr && !function->is_defined && layout_.call_pure_function != nullptr;
        if (depth_ == Depth::folded_operands || !may_be_pure) return std::nullopt;
        std::vector<Value> arguments;
        for (const Expression* argument : node.arguments) {
            const Known value = argument->type->is_arithmetic() ? value_of(*argument) : std::nullopt;
            if (!value || value->base != nullptr) return std::nullopt;
            arguments.push_back(value->value);
        }
        const std::optional<Value> result =
            layout_.call_pure_function(function->name, arguments, node.type->basic);
        return result ? Known(Constant{*result}) : std::nullopt;
    }

    Known conditional(const Conditional& node) const {
        const Known condition = value_of(*node.condition);
        if (!condition) return std::nullopt;
        return value_of(is_true(*condition) ? *node.if_true : *node.if_false);
    }

    const Layout& layout_;
    Depth depth_;
};

}  // namespace

void fold(Expression& expression, const Layout& layout, Arena& arena) {
    if (expression.constant != nullptr) return;
    const Expression* left = left_operand(expression);
    const Known known = Evaluator(layout, Evaluator::Depth::folded_operands)
                            .node_value(expression, left != nullptr ? folded_value(*left) : std::nullopt);
    if (known && known->base == nullptr) expression.constant = arena.make(known->value);
}

std::optional<Constant> evaluate(const Expression& expression, const Layout& layout) {
    return Evaluator(layout, Evaluator::Depth::whole_tree).value_of(expression);
}

Value converted(Value value, const Type& type) {
    const Value whole = value.converted_to(type.basic);
    return type.field_bits != 0 ? whole.cut_to(type.field_bits) : whole;
}

bool is_null_constant(const Expression& expression) {
    return expression.constant != nullptr && expression.constant->is_zero() &&
           (expression.type->is_integer() || expression.type->points_to_void());
}

}  // namespace rcma::compiler
