#include "compiler/semantics/accesses.hpp"

#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/formats.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// Following every call from every expression would take quadratic time.
constexpr std::size_t max_functions_followed = 30;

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

}  // namespace

std::string SharedState::description() const {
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

const Expression* target_of(const Expression& node) {
    if (const auto* assignment = if_is<Assignment>(&node)) return assignment->target;
    const auto* increment = if_is<Increment>(&node);
    return increment != nullptr ? increment->operand : nullptr;
}

Accesses direct_accesses(const Expression& operand) {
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

AccessFinder::AccessFinder(const Module& module) {
    for (const Function& function : module.functions) definitions_[function.symbol] = &function;
}

void AccessFinder::add_calls(const Expression& operand, Accesses& found, bool follows_variables) {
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
void AccessFinder::add_arguments(const Call& call, const Symbol& callee, Accesses& found) {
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
Accesses AccessFinder::accesses_of(const Symbol& function) {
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

const AccessFinder::Summary& AccessFinder::summary_of(const Symbol& function) {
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

}  // namespace rcma::compiler
