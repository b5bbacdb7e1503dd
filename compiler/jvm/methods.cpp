// The templates of functions and of the top level, and of calling and returning.

#include <fmt/core.h>

#include "compiler/jvm/flow.hpp"
#include "compiler/jvm/generator.hpp"

namespace rcma::jvm {

// int f(…) { ss }    ss; Return: ireturn
// void f(…) { ss }   ss; Return: return
Method Generator::function(const compiler::Function& function) {
    const Symbol& symbol = *function.symbol;
    method_ = {names_.signature(symbol, function.parameters.size()), quote(symbol.name), symbol.span};
    assign_slots(function);
    return_label_ = labels_.fresh();
    statement(*function.body);
    end_function(function.body->closing_brace());
    return std::move(method_);
}

// If the statements can reach their end with nothing on the stack, iconst_0 supplies the missing result.
void Generator::end_function(Span span) {
    const bool has_result = !function_->result_type().is_void();
    if (has_result && Flow(method_.code).height_at_end() == 0) emit(Opcode::iconst_0, span);
    place(return_label_, span);
    emit(has_result ? Opcode::ireturn : Opcode::return_void, span);
}

// The statements outside functions   ss; return
// A program that starts with main    invokestatic main()I; exit with that status; return
Method Generator::exec(const compiler::Module& module) {
    method_ = {"exec()V", "the top level", module.entry != nullptr ? module.entry->span : Span{}};
    for (const compiler::Function& each : module.functions) {
        if (each.symbol != module.entry) continue;
        if (each.is_top_level) {
            assign_slots(each);
            statement(*each.body);
        } else {
            invoke(*each.symbol, 0, each.symbol->span);
            if (!each.result_type().is_void()) exit_with_status(each.symbol->span);
        }
    }
    emit(Opcode::return_void, {});
    return std::move(method_);
}

// A fragment is a piece of a function, whose end it shows only if it returns.
Method Generator::fragment(const compiler::Function& function) {
    method_ = {"fragment()I", "the fragment", function.span};
    assign_slots(function, options_.given_slots);
    const Label returning = needed(return_label_);
    statement(*function.body);
    const auto returns = [&](const Instruction& each) { return each.is_jump() && each.label == returning; };
    if (std::any_of(method_.code.begin(), method_.code.end(), returns)) end_function({});
    return std::move(method_);
}

// The parameters come first, as the JVM demands. Each local then gets the next slot.
void Generator::assign_slots(const compiler::Function& function, std::span<const int> given) {
    RCMA_ASSERT(given.empty() || given.size() == function.parameters.size(), "each variable is given a slot");
    function_ = &function;
    int next = 0;
    for (const Symbol* parameter : function.parameters) {
        const int slot = given.empty() ? next : given[method_.parameter_slots.size()];
        method_.parameter_slots.push_back(slots_[parameter] = slot);
        next = std::max(next, slot + 1);
    }
    for (const Symbol* local : function.locals) {
        if (!local->is_static) slots_[local] = next++;
    }
}

// return e;                     e; goto Return
// return e; at the top level    e; exit with that status; return
// Where the result is left out, it is 0.
void Generator::return_statement(const compiler::Jump& node) {
    const bool has_result = !function_->result_type().is_void();
    if (node.result != nullptr) value_or_effect(*node.result, function_->result_type());
    if (node.result == nullptr && has_result) emit(Opcode::iconst_0, node.span);
    if (return_label_) return emit(Opcode::go_to, node.span, *return_label_);
    exit_with_status(node.span);
    emit(Opcode::return_void, node.span);
}

void Generator::exit_with_status(Span span) {
    emit(Opcode::invokestatic, span, "java/lang/System/exit(I)V").stack_change = -1;
}

void Generator::invoke(const Symbol& function, std::size_t argument_count, Span span) {
    const std::string member = fmt::format("{}/{}", class_name, names_.signature(function, argument_count));
    const int results = function.type->target->is_void() ? 0 : 1;
    emit(Opcode::invokestatic, span, member).stack_change = results - static_cast<int>(argument_count);
}

}  // namespace rcma::jvm
