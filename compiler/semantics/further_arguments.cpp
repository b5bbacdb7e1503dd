#include "compiler/semantics/further_arguments.hpp"

#include <fmt/core.h>

#include "compiler/semantics/calls.hpp"

namespace rcma::compiler {
namespace {

// Each member is named by the number of its argument.
const Type* struct_of(const Call& call, std::size_t fixed, Module& module, const Layout& layout,
                      Arena& arena) {
    Record& record = module.types.new_record(TokenKind::key_struct, {}, call.span, 0);
    record.alias = "...";
    for (std::size_t number = fixed; number < call.arguments.size(); ++number) {
        Field field{.name = arena.text(std::to_string(number + 1)),
                    .type = unqualified(call.arguments[number]->type)};
        // If they are too large for one object, they are too large for a frame, which the target reports.
        if (!layout.place(field, record)) record.size = layout.max_object_size + 1;
        record.fields.push_back(field);
    }
    record.has_body = record.is_complete = true;
    return record.type;
}

}  // namespace

bool may_be_variadic(const Call& call) {
    const Type& type = called_type(call);
    return type.is_variadic || !type.has_prototype;
}

// A call through a pointer may lead to any function. It needs no temporary if none that is variadic is
// written in C.
void gather_further_arguments(Module& module, const Layout& layout, Arena& arena) {
    const bool has_variadic_definition =
        std::any_of(module.functions.begin(), module.functions.end(),
                    [](const Function& each) { return each.further_arguments != nullptr; });
    if (!has_variadic_definition) return;
    for (Function& function : module.functions) {
        for (Call* call : function.calls_that_may_be_variadic) {
            const Symbol* callee = called_function(*call);
            const Type& type = called_type(*call);
            if (!type.is_variadic || (callee != nullptr && !callee->resolved().is_defined)) continue;
            const std::string description =
                fmt::format("argument list of {}", callee != nullptr ? callee->name : "a call");
            call->further_arguments =
                &module.add_temporary(arena.text(description), call->span,
                                      struct_of(*call, type.parameters.size(), module, layout, arena));
            function.locals.push_back(call->further_arguments);
        }
    }
}

}  // namespace rcma::compiler
