#include "compiler/semantics/evaluation_order.hpp"

#include <fmt/core.h>

#include <set>

#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/formats.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// Comparing all operands of an expression takes quadratic time, and so does following all calls. Nobody
// writes more than this by hand.
constexpr std::size_t max_nodes_compared = 200;
constexpr std::size_t max_functions_followed = 30;

// Something that one operand can change under the eyes of another.
struct SharedState {
    enum class Kind : std::uint8_t { variable, behind_variable, input, output, random_numbers, tokens };

    Kind kind = Kind::variable;
    const Symbol* symbol = nullptr;

    // The order of the symbols decides which is named in a message, so it must not be that of addresses.
    auto key() const { return std::pair(kind, symbol != nullptr ? symbol->index : 0); }
    bool operator<(const SharedState& other) const { return key() < other.key(); }

    std::string description() const {
        switch (kind) {
        case Kind::variable: return "changes " + quote(symbol->name);
        case Kind::behind_variable: return "changes what " + quote(symbol->name) + " leads to";
        case Kind::input: return "reads input";
        case Kind::output: return "prints";
        case Kind::random_numbers: return "draws a random number";
        case Kind::tokens: return "moves strtok on";
        }
        RCMA_UNREACHABLE("every state has a description");
    }
};

struct Accesses {
    std::set<SharedState> used;
    std::set<SharedState> changed;  // These are among the used ones too.

    void change(SharedState state) {
        used.insert(state);
        changed.insert(state);
    }
};

std::optional<SharedState::Kind> state_of_library_function(std::string_view name) {
    for (const std::string_view reader : {"scanf", "getchar", "getc", "fgetc", "fscanf", "get_int"}) {
        if (name == reader) return SharedState::Kind::input;
    }
    if (name == "printf" || name == "puts" || name == "putchar") return SharedState::Kind::output;
    if (name == "strtok") return SharedState::Kind::tokens;
    return name == "rand" ? std::optional(SharedState::Kind::random_numbers) : std::nullopt;
}

// A prototype of the library has `const` wherever the function only reads. A stream never has it.
bool library_writes_through(const Symbol& function, std::size_t argument) {
    const List<const Type*> parameters = function.type->parameters;
    if (argument >= parameters.size()) return format_kind_of(function.name) == FormatKind::scan;
    const bool only_asks = function.name == "ftell" || function.name == "feof" || function.name == "ferror";
    return parameters[argument]->is_pointer() && !parameters[argument]->target->is_const && !only_asks;
}

// For `v.x` this is the variable v. For `p->next->x`, `*p` and `p[i]` it is what lies behind p.
std::optional<SharedState> state_of_object(const Expression& object) {
    SharedState::Kind kind = SharedState::Kind::variable;
    for (const Expression* part = &object;;) {
        part = &without_implicit_casts(*part);
        const auto* unary = if_is<Unary>(part);
        if (const auto* name = if_is<Name>(part)) return SharedState{kind, &name->symbol->resolved()};
        if (const auto* member = if_is<Member>(part)) {
            if (member->has_arrow) kind = SharedState::Kind::behind_variable;
            part = member->object;
        } else if (const auto* element = if_is<Index>(part)) {
            kind = SharedState::Kind::behind_variable;
            part = element->array;
        } else if (unary != nullptr && unary->op == UnaryOperator::dereference) {
            kind = SharedState::Kind::behind_variable;
            part = unary->operand;
        } else {
            return std::nullopt;
        }
    }
}

// What a function can reach through this argument.
std::optional<SharedState> state_behind(const Expression& argument) {
    if (!argument.type->is_pointer()) return std::nullopt;
    const Expression& pointer = without_implicit_casts(argument);
    const auto* unary = if_is<Unary>(&pointer);
    if (unary != nullptr && unary->op == UnaryOperator::address_of) return state_of_object(*unary->operand);
    const auto* name = if_is<Name>(&pointer);
    if (name == nullptr) return std::nullopt;
    return SharedState{SharedState::Kind::behind_variable, &name->symbol->resolved()};
}

const Expression* target_of(const Expression& node) {
    if (const auto* assignment = if_is<Assignment>(&node)) return assignment->target;
    const auto* increment = if_is<Increment>(&node);
    return increment != nullptr ? increment->operand : nullptr;
}

class OrderChecker {
public:
    OrderChecker(const Module& module, Context& context) : context_(context) {
        for (const Function& function : module.functions) definitions_[function.symbol] = &function;
    }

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
    // What the statements of one function do themselves.
    struct Summary {
        Accesses accesses;
        std::vector<const Symbol*> callees;
    };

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
            add_calls(*argument, arguments.back(), shows_arguments);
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
        add_calls(right, by_calls, true);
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

    // Only a whole variable counts as changed, since `s.a++ + s.b` and `a[i]++ + a[j]` are fine.
    static Accesses direct_accesses(const Expression& operand) {
        Accesses found;
        std::set<const Expression*> unread;
        for_each_expression(&operand, [&](const Expression& node) {
            if (const Expression* object = pointed_to_object(node)) unread.insert(object);
            if (const auto* size = if_is<SizeOf>(&node)) unread.insert(size->operand);
            if (const auto state = state_of_object(node); state && !unread.contains(&node))
                found.used.insert(*state);
            if (const auto* name = if_is<Name>(target_of(node))) found.change(*state_of_object(*name));
        });
        return found;
    }

    void add_calls(const Expression& operand, Accesses& found, bool follows_variables) {
        for_each_expression(&operand, [&](const Expression& node) {
            const auto* call = if_is<Call>(&node);
            const Symbol* callee = call != nullptr ? called_function(*call) : nullptr;
            if (callee == nullptr) return;
            if (follows_variables) add_arguments(*call, callee->resolved(), found);
            const Accesses inside = accesses_of(callee->resolved());
            const auto counts = [&](const SharedState& state) {
                if (state.symbol != nullptr) return follows_variables && state.symbol->is_static;
                return follows_variables || state.kind == SharedState::Kind::input;
            };
            std::copy_if(inside.used.begin(), inside.used.end(), std::inserter(found.used, found.used.end()),
                         counts);
            std::copy_if(inside.changed.begin(), inside.changed.end(),
                         std::inserter(found.changed, found.changed.end()), counts);
        });
    }

    // A function changes what an argument leads to if it writes through that parameter.
    void add_arguments(const Call& call, const Symbol& callee, Accesses& found) {
        const auto definition = definitions_.find(&callee);
        for (std::size_t i = 0; i < call.arguments.size(); ++i) {
            const std::optional<SharedState> state = state_behind(*call.arguments[i]);
            if (!state) continue;
            found.used.insert(*state);
            if (definition == definitions_.end() && library_writes_through(callee, i)) found.change(*state);
            if (definition == definitions_.end() || i >= definition->second->parameters.size()) continue;
            const SharedState inside{SharedState::Kind::behind_variable, definition->second->parameters[i]};
            if (summary_of(callee).accesses.changed.contains(inside)) found.change(*state);
        }
    }

    // What the function does, with all that it calls.
    Accesses accesses_of(const Symbol& function) {
        Accesses found;
        std::vector<const Symbol*> reached{&function};
        for (std::size_t i = 0; i < std::min(reached.size(), max_functions_followed); ++i) {
            const Summary& summary = summary_of(*reached[i]);
            found.used.insert(summary.accesses.used.begin(), summary.accesses.used.end());
            found.changed.insert(summary.accesses.changed.begin(), summary.accesses.changed.end());
            for (const Symbol* callee : summary.callees) {
                if (reached.size() < max_functions_followed &&
                    std::count(reached.begin(), reached.end(), callee) == 0)
                    reached.push_back(callee);
            }
        }
        return found;
    }

    const Summary& summary_of(const Symbol& function) {
        const auto [entry, is_new] = summaries_.try_emplace(&function);
        Summary& summary = entry->second;
        if (!is_new) return summary;
        const auto definition = definitions_.find(&function);
        if (definition == definitions_.end() || definition->second->is_library) {
            if (const auto kind = state_of_library_function(function.name)) summary.accesses.change({*kind});
            return summary;
        }
        for_each_expression(definition->second->body, [&](const Expression& node) {
            const Expression* target = target_of(node);
            const std::optional<SharedState> state = state_of_object(target != nullptr ? *target : node);
            if (state && target != nullptr) summary.accesses.change(*state);
            if (state && state->symbol->is_static) summary.accesses.used.insert(*state);
            const auto* call = if_is<Call>(&node);
            const Symbol* callee = call != nullptr ? called_function(*call) : nullptr;
            if (callee != nullptr && summary.callees.size() < max_functions_followed &&
                std::count(summary.callees.begin(), summary.callees.end(), &callee->resolved()) == 0)
                summary.callees.push_back(&callee->resolved());
        });
        return summary;
    }

    Context& context_;
    std::unordered_map<const Symbol*, const Function*> definitions_;
    std::unordered_map<const Symbol*, Summary> summaries_;
};

}  // namespace

void warn_of_open_order(const Module& module, Context& context) {
    OrderChecker checker(module, context);
    for (const Function& function : module.functions) {
        if (!function.is_library) checker.check(function);
    }
}

}  // namespace rcma::compiler
