// From the specifiers and the declarator that a declaration writes to the type that they mean. Writing
// a type can also declare things: tags, enumerators and the names of parameters.
//
// Types and expressions contain each other, as in `int a[n]` and `sizeof(int)`. So this works for an
// ExpressionChecker. It has no state of its own, and whoever needs one makes one.
#pragma once

#include "compiler/semantics/expressions.hpp"

namespace rcma::compiler {

class DeclaredTypes {
public:
    // What is being declared decides whether an array's length may be worked out at run time.
    enum class Length {
        constant,
        may_vary,
        of_variable,              // It may, and a plain `a[n]` keeps that length itself.
        of_initialized_variable,  // The same, but only if no constant can be made of it.
        of_parameter,  // It may, and the outermost array becomes a pointer, so its length is dropped.
    };

    explicit DeclaredTypes(ExpressionChecker& expressions)
        : expressions_(expressions), check_(expressions.check_context()), symbols_(expressions.symbols()) {}

    // `stands_alone` says that no declarator follows, as in `struct node;`.
    const Type* specified_type(const Specifiers& specifiers, bool stands_alone = false);
    const Type* declared_type(const Type* base, Declarator& declarator, Length length = Length::constant);
    const Type* named_type(TypeName& name);
    // The type that `sizeof` or `typeof` is asked about.
    const Type* type_of(SizeOf& node);

    // Reports an array that is beyond the target's limit.
    const Type* sized_array(const Type* element, Size length, Span span);

private:
    const Type* typedef_type(const Specifiers& specifiers);
    const Type* tagged_type(const Tagged& tagged, bool stands_alone);
    bool may_reuse(const Record& record, const Tagged& tagged);
    void define_record(Record& record, const Tagged& tagged);
    const Type* bit_field_type(const Type* type, Declarator& declarator);
    void add_field(Record& record, Field field);
    void add_field_name(Record& record, std::string_view name, Span span);
    void define_enum(Record& record, const Tagged& tagged);
    const Type* array_type(const Type* element, DeclaratorPart& part, Length length, bool is_outermost);
    const Type* variable_array(const Type* element, DeclaratorPart& part, bool needs_keeper);
    const Type* function_type(const Type* result, const DeclaratorPart& part);
    const Type* too_large(Span span, std::string_view what);

    ExpressionChecker& expressions_;
    const CheckContext& check_;
    SymbolTable& symbols_;
};

// Reports a variable whose type has no size, and gives it the type `error`.
void require_complete(const CheckContext& check, Symbol& variable);

}  // namespace rcma::compiler
