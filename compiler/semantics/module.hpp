// What semantic analysis hands to the code generator: the symbols behind the typed tree.
#pragma once

#include "compiler/semantics/types.hpp"

namespace rcma::compiler {

// A number, or a distance from the address of a function or a static object.
struct Constant {
    Cell value = 0;
    Symbol* base = nullptr;
};

// One part of an initialiser, with its braces and designators resolved. Later parts overwrite earlier.
struct InitialPart {
    Cell offset = 0;
    const Type* type = nullptr;
    Expression* value = nullptr;  // Null for zeros; a String fills an array of characters.
    Constant constant;            // For a scalar in a static object.
};

struct Symbol {
    enum class Kind : std::uint8_t { variable, function, type, enumerator };
    enum class Linkage : std::uint8_t { none, internal, external };

    Kind kind = Kind::variable;
    std::string_view name;
    Span span;
    const Type* type = nullptr;
    std::size_t index = 0;  // In Module::symbols.

    Linkage linkage = Linkage::none;
    bool is_static = false;     // It lives among the globals.
    bool is_defined = false;    // A variable may be so tentatively.
    bool is_anonymous = false;  // A literal or temporary, which `name` describes.
    bool is_mentioned = false;
    bool is_address_taken = false;
    bool is_host_function = false;
    Span first_use;             // Outside sizeof.
    std::string_view owner;     // The function that declares a static local.
    Symbol* alias = nullptr;    // The library's definition of a function.
    std::optional<Cell> value;  // Of an enumerator, or of a const integer with a constant initialiser.

    bool has_initializer = false;
    bool is_initialized_late = false;  // An MC global whose initialiser runs as a statement.
    std::vector<InitialPart> initial;

    Expression* length = nullptr;   // Of a variable-length array,
    Symbol* outer_array = nullptr;  // and the one that was allocated before it.

    bool fits_register() const { return !is_static && type->is_scalar() && !is_address_taken; }
};

struct Function {
    Symbol* symbol = nullptr;
    Span span;
    std::vector<Symbol*> parameters;
    std::vector<Symbol*> locals;  // In order of declaration, static ones too.
    Block* body = nullptr;
    bool is_library = false;
    bool is_top_level = false;
    bool can_reach_end = true;

    const Type& result_type() const { return *symbol->type->target; }
};

struct Module {
    Types types;
    std::deque<Symbol> symbols;
    std::vector<Symbol*> statics;
    std::deque<Function> functions;  // In source order, then the top level, then the library's.
    std::vector<Symbol*> host_functions;
    Symbol* entry = nullptr;
};

}  // namespace rcma::compiler
