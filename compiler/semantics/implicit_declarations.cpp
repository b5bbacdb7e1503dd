#include "compiler/semantics/implicit_declarations.hpp"

#include <fmt/core.h>

#include "compiler/syntax/built_in_files.hpp"

namespace rcma::compiler {

Symbol* ImplicitDeclarations::declare(const Name& callee) {
    // An earlier call, or a prototype in another block, has declared it already.
    if (Symbol* known = symbols_.find_function(callee.name)) return known;
    const FunctionDefinition* definition = find_definition(callee.name);
    const Symbol* in_library =
        definition == nullptr && find_in_library_ ? find_in_library_(callee.name) : nullptr;
    if (definition == nullptr && (in_library == nullptr || in_library->kind != Symbol::Kind::function))
        return nullptr;

    // The parameters of a definition may name types that are not declared yet. So its arguments are converted
    // later, like those of every call without a prototype.
    const Type* type = definition != nullptr ? check_.types().function(result_type_of(*definition), {}, {})
                                             : in_library->type;
    Symbol& symbol = symbols_.declare_linked(
        Symbol::Kind::function, {.name = callee.name, .name_span = callee.span}, type,
        definition != nullptr && definition->specifiers.storage == TokenKind::key_static
            ? TokenKind::key_static
            : TokenKind::end);
    symbol.is_implicit = true;
    // gcc needs no declaration of its own functions.
    if (callee.name.starts_with("__builtin_")) return &symbol;
    Diagnostic& report =
        check_.warning("old-c", callee.span,
                       fmt::format("the function {} is called before it is declared", quote(callee.name)));
    if (definition != nullptr) {
        report.note("it is defined here; put a prototype before its use", definition->declarator.name_span);
    } else {
        report.note(fmt::format("add #include <{}>", header_declaring(callee.name)));
    }
    return &symbol;
}

// This source comes first, and of the others only what is not static counts.
const FunctionDefinition* ImplicitDeclarations::find_definition(std::string_view name) {
    const auto add_those_of = [&](const Unit& unit) {
        for (const Statement* item : unit.items) {
            const auto* definition = if_is<FunctionDefinition>(item);
            if (definition != nullptr &&
                (&unit == &check_.unit || definition->specifiers.storage != TokenKind::key_static))
                definitions_.try_emplace(definition->declarator.name, definition);
        }
    };
    if (definitions_.empty()) {
        add_those_of(check_.unit);
        for (const Unit& unit : all_units_) add_those_of(unit);
    }
    const auto found = definitions_.find(name);
    return found != definitions_.end() ? found->second : nullptr;
}

// If the head names a type that is not in sight here, a pointer is taken for a `void *` and all else for an
// int. Should that be too wrong, the definition will be reported as a conflict.
const Type* ImplicitDeclarations::result_type_of(const FunctionDefinition& definition) const {
    const Specifiers& written = definition.specifiers;
    const Type* type = written.type_of == nullptr ? basic_type(written.basic) : nullptr;
    if (written.tagged != nullptr) {
        const Record* record = symbols_.find_tag(written.tagged->name);
        type = record != nullptr ? record->type : nullptr;
    } else if (!written.typedef_name.empty()) {
        const Symbol* named = symbols_.find(written.typedef_name);
        type = named != nullptr && named->kind == Symbol::Kind::type ? named->type : nullptr;
    }
    const List<DeclaratorPart> parts = definition.declarator.parts.subspan(1);
    const bool has_only_pointers = std::all_of(parts.begin(), parts.end(), [](const DeclaratorPart& part) {
        return part.kind == DeclaratorPart::Kind::pointer;
    });
    if (type == nullptr || !has_only_pointers || type->is_array() || type->is_function()) {
        return parts.empty() ? basic_type(BasicType::signed_int)
                             : check_.types().pointer_to(basic_type(BasicType::void_type));
    }
    for (std::size_t count = 0; count < parts.size(); ++count) type = check_.types().pointer_to(type);
    return type;
}

}  // namespace rcma::compiler
