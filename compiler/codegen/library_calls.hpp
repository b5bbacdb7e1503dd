// Recognises calls of the C library in a typed tree, which may have errors.
#pragma once

#include <algorithm>

#include "compiler/semantics/calls.hpp"

namespace rcma::compiler {

inline bool has_type(const Expression& expression) {
    return expression.type != nullptr && !expression.type->is_error();
}

// The name is empty unless the expression calls a function that the program does not define.
inline std::string_view library_function_name(const Expression& expression) {
    const auto* call = if_is<Call>(&expression);
    const Symbol* function = call != nullptr ? called_function(*call) : nullptr;
    return function != nullptr && !function->is_own() ? function->name : std::string_view();
}

// A program may declare a function of the library itself, and with other parameters.
inline bool has_typed_arguments(const Call& call, std::size_t count) {
    return call.arguments.size() == count &&
           std::all_of(call.arguments.begin(), call.arguments.end(),
                       [](const Expression* argument) { return has_type(*argument); });
}

// For a conversion from one pointer to another, this gives its operand; otherwise null.
inline const Expression* converted_pointer(const Expression& expression) {
    const auto* cast = if_is<Cast>(&expression);
    const bool converts_pointer =
        cast != nullptr && has_type(*cast) && cast->type->is_pointer() && cast->operand->type->is_pointer();
    return converts_pointer ? cast->operand : nullptr;
}

}  // namespace rcma::compiler
