#include "compiler/semantics/calls.hpp"

#include <fmt/core.h>

#include "compiler/semantics/formats.hpp"

namespace rcma::compiler {
namespace {

std::string count_message(std::string_view callee, const Type& function, std::size_t given) {
    return fmt::format("{} takes {}{}, but {} {} given", quote(callee),
                       function.is_variadic ? "at least " : "",
                       counted(static_cast<long long>(function.parameters.size()), "argument"), given,
                       given == 1 ? "is" : "are");
}

bool takes_count(const Type& function, std::size_t given) {
    return function.is_variadic ? given >= function.parameters.size() : given == function.parameters.size();
}

}  // namespace

const Symbol* called_function(const Call& call) {
    const auto* name = if_is<Name>(call.callee);
    const Symbol* symbol = name != nullptr ? name->symbol : nullptr;
    return symbol != nullptr && symbol->kind == Symbol::Kind::function ? symbol : nullptr;
}

const Type& called_type(const Call& call) {
    if (const Symbol* function = called_function(call)) return *function->resolved().type;
    return call.callee->type->is_pointer() ? *call.callee->type->target : *call.callee->type;
}

// f(e1, …, en)   takes a function or a pointer to one, and has the type that the function returns.
const Type* CallRules::call(Call& node) {
    for (Expression*& argument : node.arguments) conversions_.take_value(argument);
    const Type* type = node.callee->type->is_pointer() ? node.callee->type->target : node.callee->type;
    if (type->is_error()) return type;
    const auto* name = if_is<Name>(node.callee);
    const std::string_view callee = name != nullptr ? name->name : check_.text_of(node.callee->span);
    if (!type->is_function()) {
        return check_.fail(node.callee->span, fmt::format("{} is {}, so it cannot be called", quote(callee),
                                                          quote_type(*node.callee->type)));
    }

    const Symbol* function = called_function(node);
    if (type->has_prototype && !takes_count(*type, node.arguments.size())) {
        Diagnostic& report =
            check_.error(node.span, count_message(callee, *type, node.arguments.size()), "arguments");
        if (function != nullptr) report.note("declared here", function->span);
        return error_type();
    }
    convert_arguments(node, callee, type->has_prototype ? type->parameters : List<const Type*>());
    if (function != nullptr && !type->has_prototype) calls_without_prototype_.push_back(&node);
    if (function != nullptr && type->is_variadic && !function->is_defined)
        check_format(check_.context, node, *function);

    if (type->target->is_record() && !type->target->is_complete()) {
        return check_.fail(node.span,
                           fmt::format("the result type {} is not defined", quote_type(*type->target)));
    }
    return type->target;
}

// An argument is converted as if it were assigned to its parameter. One that has none is only promoted.
void CallRules::convert_arguments(Call& node, std::string_view callee, List<const Type*> parameters) const {
    for (std::size_t number = 0; number < node.arguments.size(); ++number) {
        Expression*& argument = node.arguments[number];
        if (number < parameters.size()) {
            conversions_.convert_as_if_assigned(argument, parameters[number], [&] {
                return fmt::format("argument {} of {}", number + 1, quote(callee));
            });
        } else if (argument->type->is_void()) {
            check_.error(argument->span, "this argument is 'void', so it has no value");
            check_.refuse(*argument);
        } else {
            conversions_.convert(argument, conversions_.promoted_argument(argument->type));
        }
    }
}

void CallRules::check_calls_without_prototype(
    const std::function<Symbol*(std::string_view name)>& find_in_library) {
    for (Call* node : calls_without_prototype_) {
        const Symbol* function = &called_function(*node)->resolved();
        if (!function->is_defined) function = find_in_library ? find_in_library(function->name) : nullptr;
        if (function == nullptr || !function->type->is_function()) continue;
        const Type& type = *function->type;
        if (!takes_count(type, node->arguments.size())) {
            // The place for a struct that is returned comes after the arguments, so then their number must be
            // right.
            std::string message = count_message(function->name, type, node->arguments.size());
            (type.target->is_record() ? check_.error(node->span, std::move(message), "arguments")
                                      : check_.old_c(node->span, std::move(message), "arguments"))
                .note(function->is_defined ? "defined here" : "declared here", function->span);
            if (!check_.dialect.takes_old_c()) continue;
        }
        convert_arguments(*node, function->name, type.parameters);
    }
}

}  // namespace rcma::compiler
