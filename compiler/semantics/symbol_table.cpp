#include "compiler/semantics/symbol_table.hpp"

#include <fmt/core.h>

namespace rcma::compiler {
namespace {

// `extern`, and a function without `static`, take over the linkage of a declaration that is in sight.
Symbol::Linkage linkage_of(Symbol::Kind kind, TokenKind storage, const Symbol* visible) {
    if (storage == TokenKind::key_static) return Symbol::Linkage::internal;
    const bool inherits = storage == TokenKind::key_extern || kind == Symbol::Kind::function;
    if (inherits && visible != nullptr && visible->linkage != Symbol::Linkage::none) return visible->linkage;
    return Symbol::Linkage::external;
}

// A caller that expects the one result can do with the other.
bool are_passed_alike(const Type& left, const Type& right) {
    const auto is_plain = [](const Type& type) { return type.is_void() || is_address_or_integer(type); };
    return compatible(left, right) || (is_plain(left) && is_plain(right));
}

bool is_same_declaration(const Symbol& earlier, const Symbol& declared) {
    return earlier.kind == declared.kind && earlier.linkage == declared.linkage &&
           compatible(*earlier.type, *declared.type);
}

// The first real declaration of a function that has only been called so far says what it is.
bool completes(const Symbol& declared, const Symbol& earlier) {
    return earlier.is_implicit && !earlier.type->has_prototype && declared.type->is_function() &&
           are_passed_alike(*earlier.type->target, *declared.type->target);
}

}  // namespace

SymbolTable::SymbolTable(const CheckContext& check, Span file)
    : check_(check), file_scope_(check.module.names.add_scope(file, nullptr)), scope_(file_scope_) {
    const Type* type = check.types().function(basic_type(BasicType::signed_int), {}, {.has_prototype = true});
    top_level_.symbol = &check.module.add_symbol(Symbol::Kind::function, "top", {}, type);
    top_level_.symbol->is_defined = true;
    top_level_.is_top_level = true;
    top_level_.returns_zero_by_default = true;
}

void SymbolTable::enter(Span span) {
    names_.enter();
    tags_.enter();
    scope_ = check_.module.names.add_scope(span, scope_);
}

void SymbolTable::leave() {
    names_.leave();
    tags_.leave();
    scope_ = scope_->outer;
}

void SymbolTable::enter_function(Function& function) {
    RCMA_ASSERT(function_ == &top_level_, "functions do not nest");
    function_ = &function;
}

void SymbolTable::leave_function() {
    function_ = &top_level_;
}

Symbol& SymbolTable::declare(Symbol::Kind kind, std::string_view name, Span span, const Type* type) {
    Symbol& symbol = check_.module.add_symbol(kind, name, span, type);
    bind(symbol, span);
    return symbol;
}

void SymbolTable::bind(Symbol& symbol, Span span) {
    const Symbol* earlier = names_.find_here(symbol.name);
    const bool clashes =
        earlier != nullptr && earlier != &symbol && !earlier->type->is_error() && !symbol.type->is_error();
    if (clashes && gives_way(symbol, earlier->span) && check_.is_built_in(span)) return;
    if (clashes && !gives_way(*earlier, span)) {
        check_.error(span, quote(symbol.name) + " is already declared in this scope", "redefinition")
            .note("declared here", earlier->span);
    }
    make_visible(symbol, span);
}

// Our headers declare more than any one real system's do, and exercises write their own getline or itoa. So
// a program may use a name of a built-in header for something else, whichever of the two comes first.
bool SymbolTable::gives_way(const Symbol& built_in, Span own) const {
    return !check_.dialect.is_strict && check_.is_built_in(built_in.span) && !check_.is_built_in(own);
}

void SymbolTable::make_visible(Symbol& symbol, Span span) {
    names_.declare(symbol.name, &symbol);
    check_.module.names.add_binding({.scope = scope_, .span = span, .symbol = &symbol});
}

void SymbolTable::declare_tag(Record& record) {
    tags_.declare(record.name, &record);
    check_.module.names.add_binding({.scope = scope_, .span = record.span, .tag = &record});
}

Symbol& SymbolTable::declare_linked(Symbol::Kind kind, const Declarator& declarator, const Type* type,
                                    TokenKind storage) {
    const bool is_mc_function = check_.dialect.is_mc() && kind == Symbol::Kind::function;
    Symbol*& symbol = (is_mc_function ? mc_functions_ : linked_)[declarator.name];
    const Symbol declared{
        .kind = kind,
        .name = declarator.name,
        .span = declarator.name_span,
        .type = type,
        .linkage = linkage_of(kind, storage, is_mc_function ? symbol : find(declarator.name))};

    if (symbol != nullptr && !is_same_declaration(*symbol, declared)) {
        if (gives_way(declared, symbol->span))
            return check_.module.add_symbol(kind, declared.name, declared.span, type);
        if (gives_way(*symbol, declared.span)) symbol = nullptr;
    }
    if (symbol != nullptr && completes(declared, *symbol)) {
        symbol->type = type;
        symbol->span = declared.span;
        symbol->linkage = declared.linkage;
        symbol->is_implicit = false;
    } else if (symbol != nullptr && agrees(*symbol, declared)) {
        // A later declaration may say more: the parameters of a function, or the length of an array.
        const bool lists_parameters = !type->parameters.empty() && !symbol->type->has_prototype;
        if (type->has_prototype || lists_parameters || (type->is_array() && type->is_complete()))
            symbol->type = type;
    } else {
        // After a conflict the name gets a fresh symbol, about which nothing more is reported.
        if (symbol != nullptr) symbol->first_use = {};
        symbol = &check_.module.add_symbol(kind, declared.name, declared.span,
                                           symbol != nullptr ? error_type() : type);
        symbol->linkage = declared.linkage;
        symbol->is_library = check_.unit_number == CheckContext::library_unit;
        symbol->is_static = kind == Symbol::Kind::variable;
    }

    if (is_mc_function) {
        check_.module.names.add_binding(
            {.scope = file_scope_, .span = declared.span, .symbol = symbol, .is_visible_before = true});
    } else {
        bind(*symbol, declared.span);
    }
    return *symbol;
}

// Reports how the two declarations differ. They can still share a symbol if only the linkage does.
bool SymbolTable::agrees(const Symbol& earlier, const Symbol& declared) const {
    if (earlier.kind != declared.kind || !compatible(*earlier.type, *declared.type)) {
        check_
            .error(declared.span,
                   fmt::format("{} is declared as {} here, but as {} before", quote(declared.name),
                               quote_type(*declared.type), quote_type(*earlier.type)),
                   "redefinition")
            .note("declared here", earlier.span);
        return false;
    }
    if (earlier.linkage != declared.linkage) {
        check_
            .error(declared.span, quote(declared.name) + " is 'static' in one declaration and not in another",
                   "redefinition")
            .note("declared here", earlier.span);
    }
    return true;
}

Symbol* SymbolTable::find_function(std::string_view name) const {
    const auto& symbols = check_.dialect.is_mc() ? mc_functions_ : linked_;
    const auto found = symbols.find(name);
    return found != symbols.end() && found->second->kind == Symbol::Kind::function ? found->second : nullptr;
}

}  // namespace rcma::compiler
