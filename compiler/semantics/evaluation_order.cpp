#include "compiler/semantics/evaluation_order.hpp"

#include <fmt/core.h>

#include "compiler/semantics/accesses.hpp"
#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// Comparing all operands of an expression takes quadratic time. Nobody writes a larger one by hand.
constexpr std::size_t max_nodes_compared = 200;

class OrderChecker {
public:
    OrderChecker(const Module& module, Context& context) : context_(context), finder_(module) {}

    void check(const Function& function) {
        std::vector<const Expression*> nodes;
        int root_depth = 0;
        walk(function.body, [&](TreeNode node, int depth) {
            if (!nodes.empty() && depth <= root_depth) {
                check_full_expression(nodes);
                nodes.clear();
            }
            const Expression* expression = expression_in(node);
            if (expression == nullptr) return;
            if (nodes.empty()) root_depth = depth;
            nodes.push_back(expression);
        });
        if (!nodes.empty()) check_full_expression(nodes);
    }

private:
    // The nodes are those of one expression, with its root first.
    void check_full_expression(const std::vector<const Expression*>& nodes) {
        if (nodes.size() > max_nodes_compared) return;
        const bool has_inner_change = std::any_of(nodes.begin() + 1, nodes.end(), [](const Expression* node) {
            return target_of(*node) != nullptr;
        });
        const bool has_inner_call = std::any_of(nodes.begin() + 1, nodes.end(), [](const Expression* node) {
            return node->kind == Expression::Kind::call;
        });
        if (!has_inner_change && !has_inner_call) return;
        for (const Expression* node : nodes) {
            const auto* call = if_is<Call>(node);
            if (call != nullptr ? warns_of_arguments(*call) : warns_of_operands(*node)) return;
        }
    }

    bool warns_of_arguments(const Call& call) {
        if (call.arguments.size() < 2) return false;
        // In `max(best(a), best(b))` a function may well count its calls or fill a table, to no effect on
        // the result. So what a callee changes is followed only where the arguments are shown one by one.
        const Symbol* callee = called_function(call);
        const bool shows_arguments = callee != nullptr && callee->type->is_variadic;
        std::vector<Accesses> arguments;
        for (const Expression* argument : call.arguments) {
            arguments.push_back(direct_accesses(*argument));
            finder_.add_calls(*argument, arguments.back(), shows_arguments);
        }
        const std::optional<SharedState> state = first_conflict(arguments);
        if (!state) return false;
        context_
            .warning("order", call.span,
                     fmt::format("the order of these arguments matters, since one of them {}",
                                 state->description()))
            .note(
                "they are evaluated from left to right here, but from right to left by gcc; use separate "
                "statements");
        return true;
    }

    bool warns_of_operands(const Expression& node) {
        std::vector<Accesses> operands;
        if (const auto* binary = if_is<Binary>(&node)) {
            const OperatorGroup group = traits(binary->op).group;
            if (group == OperatorGroup::logical || group == OperatorGroup::sequence) return false;
            operands = {direct_accesses(*binary->left), direct_accesses(*binary->right)};
            add_numbers_changed_by_calls(*binary->right, operands);
        } else if (const auto* assignment = if_is<Assignment>(&node)) {
            // In `i = f(i++)` the call lies between the two changes.
            const Expression::Kind source = without_implicit_casts(*assignment->source).kind;
            const bool is_ordered =
                source == Expression::Kind::call || source == Expression::Kind::conditional;
            if (is_ordered && !assignment->op && assignment->target->kind == Expression::Kind::name)
                return false;
            operands = {direct_accesses(*assignment->target), direct_accesses(*assignment->source)};
            if (assignment->target->kind != Expression::Kind::name)
                add_numbers_changed_by_calls(*assignment->source, operands);
        }
        const std::optional<SharedState> state = first_conflict(operands);
        if (!state) return false;
        context_
            .warning("order", node.span,
                     fmt::format("this expression {} and also uses it, in an order that C leaves open",
                                 state->description()))
            .note("each compiler may give another result; use separate statements");
        return true;
    }

    // In `top + pop()` and in `stack[top] = pop()`, gcc may read `top` after the call. Two calls it makes
    // from left to right, as we do.
    void add_numbers_changed_by_calls(const Expression& right, std::vector<Accesses>& operands) {
        const auto is_shared_number = [](const SharedState& state) {
            return state.kind == SharedState::Kind::variable && state.symbol->type->is_arithmetic() &&
                   (state.symbol->is_static || state.symbol->is_address_taken);
        };
        const std::set<SharedState>& on_the_left = operands[0].used;
        if (std::none_of(on_the_left.begin(), on_the_left.end(), is_shared_number)) return;
        Accesses by_calls;
        finder_.add_calls(right, by_calls, true);
        for (const SharedState& state : by_calls.changed) {
            if (is_shared_number(state)) operands[1].change(state);
        }
    }

    static std::optional<SharedState> first_conflict(const std::vector<Accesses>& operands) {
        for (const Accesses& one : operands) {
            for (const SharedState& state : one.changed) {
                const auto uses_it = [&](const Accesses& other) {
                    return &other != &one && other.used.contains(state);
                };
                if (std::any_of(operands.begin(), operands.end(), uses_it)) return state;
            }
        }
        return std::nullopt;
    }

    Context& context_;
    AccessFinder finder_;
};

}  // namespace

void warn_of_open_order(const Module& module, Context& context) {
    OrderChecker checker(module, context);
    for (const Function& function : module.functions) {
        if (!function.is_library) checker.check(function);
    }
}

}  // namespace rcma::compiler
