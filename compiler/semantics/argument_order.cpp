#include "compiler/semantics/argument_order.hpp"

#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

using Symbols = std::unordered_set<const Symbol*>;

// The variable that the object is, or is a part of. This is null if the object lies behind a pointer.
const Symbol* variable_of(const Expression& object) {
    const auto* name = if_is<Name>(&whole_object(object));
    return name != nullptr ? name->symbol : nullptr;
}

// The variables that a pointer may lead to: by `&`, or by an array that decays without being indexed at once.
Symbols pointed_to_in(const Function& function) {
    Symbols found;
    std::unordered_set<const Expression*> indexed;
    for_each_expression(function.body, [&](const Expression& node) {
        if (const auto* element = if_is<Index>(&node)) indexed.insert(element->array);
        const Expression* object = pointed_to_object(node);
        if (object != nullptr && !indexed.contains(&node)) found.insert(variable_of(*object));
    });
    return found;
}

// What some expressions may change.
class Effects {
public:
    explicit Effects(const Symbols& pointed_to) : pointed_to_(pointed_to) {}

    void add(const Expression& expression) {
        for_each_expression(&expression, [&](const Expression& node) {
            if (node.kind == Expression::Kind::call) changes_shared_objects_ = true;
            if (const auto* assignment = if_is<Assignment>(&node)) add_write(*assignment->target);
            if (const auto* increment = if_is<Increment>(&node)) add_write(*increment->operand);
        });
    }

    bool may_change(const Expression& argument) const {
        // No other expression can reach a function's result or a literal.
        const Expression::Kind kind = whole_object(argument).kind;
        if (kind == Expression::Kind::call || kind == Expression::Kind::compound_literal) return false;
        // Otherwise it may be any object, as in `c ? v : w`, unless it is plainly a variable or behind a
        // pointer.
        if (!argument.is_lvalue) return changes_shared_objects_ || !written_.empty();
        const Symbol* variable = variable_of(argument);
        if (variable == nullptr) return changes_shared_objects_ || writes_shared_variable_;
        return written_.contains(variable) || (is_shared(*variable) && changes_shared_objects_);
    }

private:
    // Other functions can reach it, and so can a pointer.
    bool is_shared(const Symbol& variable) const {
        return variable.is_static || pointed_to_.contains(&variable);
    }

    // A scalar counts only if its address is taken, since a cast can then make a struct of it.
    static bool may_hold_struct(const Symbol& variable) {
        return !variable.type->is_scalar() || variable.is_address_taken;
    }

    void add_write(const Expression& target) {
        const Symbol* variable = variable_of(target);
        if (variable == nullptr) {
            changes_shared_objects_ = true;
            return;
        }
        written_.insert(variable);
        if (is_shared(*variable) && may_hold_struct(*variable)) writes_shared_variable_ = true;
    }

    const Symbols& pointed_to_;
    Symbols written_;
    bool writes_shared_variable_ = false;  // A struct behind a pointer may be that variable, or lie in it.
    bool changes_shared_objects_ = false;  // A call or a write through a pointer may change any of them.
};

Expression* copy_of(Function& function, Module& module, Arena& arena, Expression* argument) {
    Symbol& object = module.add_temporary("copy of an argument", argument->span, unqualified(argument->type));
    function.locals.push_back(&object);
    auto* copy = make_node<Copy>(arena, argument->span);
    copy->type = argument->type;
    copy->operand = argument;
    copy->object = &object;
    return copy;
}

}  // namespace

bool has_struct_before_last_argument(const Call& call) {
    return call.arguments.size() > 1 &&
           std::any_of(call.arguments.begin(), call.arguments.end() - 1,
                       [](const Expression* argument) { return argument->type->is_record(); });
}

void copy_changeable_arguments(Function& function, Module& module, Arena& arena) {
    if (function.calls_that_may_need_copies.empty()) return;
    const Symbols pointed_to = pointed_to_in(function);
    for (Call* call : function.calls_that_may_need_copies) {
        Effects later(pointed_to);
        for (auto argument = call->arguments.rbegin(); argument != call->arguments.rend(); ++argument) {
            const bool needs_copy = (*argument)->type->is_record() && later.may_change(**argument);
            later.add(**argument);
            if (needs_copy) *argument = copy_of(function, module, arena, *argument);
        }
    }
}

}  // namespace rcma::compiler
