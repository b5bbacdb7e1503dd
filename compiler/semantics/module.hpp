// What the typed tree refers to: its symbols, functions and types. Every target starts from this.
#pragma once

#include "compiler/semantics/layout.hpp"
#include "compiler/semantics/name_index.hpp"

namespace rcma::compiler {

// A value that is known before the program runs. With a `base` it is an address: it lies `value` units
// of memory behind the start of that function or static object.
struct Constant {
    Value value;
    const Symbol* base = nullptr;
};

// One value of an initialiser, with the braces and designators around it resolved. What no part sets is
// zero, and a later part overwrites an earlier one.
struct InitialPart {
    const Subobject* place = nullptr;
    const Type* type = nullptr;
    Expression* value = nullptr;  // Null stands for zeros. A String fills an array of characters.
    Constant constant;            // For a scalar in a static object, this is the value worked out.
};

// What a name stands for. A literal or a temporary is an object too, so it has a symbol without a name.
struct Symbol {
    enum class Kind : std::uint8_t { variable, function, type, enumerator };
    // All declarations of a name with linkage mean the same thing. `static` makes linkage internal.
    enum class Linkage : std::uint8_t { none, internal, external };

    Kind kind = Kind::variable;
    std::string_view name;
    Span span;  // This is the name in its definition, or else in its first declaration.
    const Type* type = nullptr;
    std::size_t index = 0;  // This is its place in Module::symbols, for tables that a pass keeps beside it.

    Linkage linkage = Linkage::none;
    // Each source has symbols of its own. Linking leads from one that is only declared to the one that stands
    // for all of its name, in another source or in the library.
    const Symbol* definition = nullptr;
    bool is_library = false;   // The library's own sources declare it, and no source of the user does.
    bool is_implicit = false;  // Only a call has declared this function so far.
    bool is_inline = false;
    bool is_static = false;     // It exists once, for the whole run.
    bool is_defined = false;    // It has a body or storage, and not only a declaration.
    bool is_anonymous = false;  // It is a literal or a temporary, and `name` only describes it.
    bool is_mentioned = false;
    bool is_address_taken = false;
    bool is_register_only = false;  // An exercise has put it in a register, so its address cannot be taken.
    Span first_use;                 // A use inside sizeof does not count, since it needs no definition.
    std::string_view owner;         // For a local variable, this is the name of its function.
    std::optional<Value> value;  // Enumerators have one, and so do const scalars with a constant initialiser.

    bool has_initializer = false;
    bool is_initialized_late = false;  // MC lets a global's initialiser run as a statement.
    std::vector<InitialPart> initial;

    // A symbol that is the `length_keeper` of a type gets the value of this when its declaration is reached.
    Expression* length = nullptr;
    // For a variable-length array this is the newest such array that exists when this one is made.
    Symbol* earlier_array = nullptr;

    const Symbol& resolved() const { return definition != nullptr ? *definition : *this; }
    // The user's sources define it, so it is not the library's.
    bool is_own() const { return resolved().is_defined && !resolved().is_library; }

    bool is_string_literal() const { return is_anonymous && name.empty(); }
};

struct Function {
    Symbol* symbol = nullptr;
    Span span;
    std::vector<Symbol*> parameters;
    std::vector<Symbol*> locals;  // They stand in the order of declaration, with static ones and temporaries.
    Block* body = nullptr;
    std::vector<Call*> calls_that_may_need_copies;  // See argument_order.hpp.
    std::vector<Call*> calls_that_may_be_variadic;  // See further_arguments.hpp.
    Symbol* further_arguments = nullptr;            // A variadic function finds its further arguments here.
    List<TypeName*> written_parameters;
    bool has_statement_expressions = false;
    bool is_library = false;
    bool is_top_level = false;  // It holds MC's statements outside functions, or a fragment.
    bool can_reach_end = true;
    bool returns_zero_by_default = false;  // Where `main` or the top level gives no result, the result is 0.

    const Type& result_type() const { return *symbol->type->target; }
};

struct Module {
    Types types;
    std::deque<Symbol> symbols;
    NameIndex names;
    std::vector<Symbol*> statics;    // These are the static objects but for strings, in order of definition.
    std::deque<Function> functions;  // They stand in source order; then come the top level and the library's.
    Symbol* entry = nullptr;         // The run starts with this function. An MC program may have none.
    std::unordered_map<std::string_view, Symbol*> strings;  // Equal string literals share one object.
    // An expression whose type does not fit its place gets the type `error`. This keeps the one that it had.
    std::unordered_map<const Expression*, const Type*> refused_types;

    Symbol& add_symbol(Symbol::Kind kind, std::string_view name, Span span, const Type* type) {
        return symbols.emplace_back(
            Symbol{.kind = kind, .name = name, .span = span, .type = type, .index = symbols.size()});
    }

    Symbol& add_temporary(std::string_view description, Span span, const Type* type) {
        Symbol& symbol = add_symbol(Symbol::Kind::variable, description, span, type);
        symbol.is_anonymous = symbol.is_address_taken = symbol.is_defined = true;
        return symbol;
    }
};

}  // namespace rcma::compiler
