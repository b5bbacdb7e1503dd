// The names and tags that are declared at the point that the analysis has reached, with the rules on
// declaring something twice. All that it learns it also notes in the module's NameIndex, for later.
#pragma once

#include "compiler/semantics/check_context.hpp"
#include "compiler/syntax/scoped_map.hpp"

namespace rcma::compiler {

class SymbolTable {
public:
    // `file` is the text of a further source. The main source's scope is the one that needs no span.
    explicit SymbolTable(const CheckContext& check, Span file = {});
    SymbolTable(const SymbolTable&) = delete;
    SymbolTable& operator=(const SymbolTable&) = delete;

    // ScopeGuard calls these two. `span` is the text that the new scope covers.
    void enter(Span span);
    void leave();
    bool at_file_scope() const { return names_.depth() == 0; }

    // Local variables and temporaries belong to this function. Outside all functions it is the top level.
    Function& function() const { return *function_; }
    void enter_function(Function& function);
    void leave_function();

    // Makes a symbol that is declared only here, such as a local variable.
    Symbol& declare(Symbol::Kind kind, std::string_view name, Span span, const Type* type);
    // Declares a function or a global variable. All declarations of its name share one symbol.
    Symbol& declare_linked(Symbol::Kind kind, const Declarator& declarator, const Type* type,
                           TokenKind storage);
    // Brings a symbol that exists already into the current scope.
    void make_visible(Symbol& symbol, Span span);
    void declare_tag(Record& record);

    // These give null if there is no such name.
    Symbol* find(std::string_view name) const { return names_.find(name); }
    Symbol* find_here(std::string_view name) const { return names_.find_here(name); }
    Record* find_tag(std::string_view name) const { return tags_.find(name); }
    Record* find_tag_here(std::string_view name) const { return tags_.find_here(name); }
    // The function of that name that has been declared so far, in whichever scope.
    Symbol* find_function(std::string_view name) const;
    const ScopedMap<Symbol*>& names() const { return names_; }

private:
    void bind(Symbol& symbol, Span span);
    bool gives_way(const Symbol& built_in, Span own) const;
    bool agrees(const Symbol& earlier, const Symbol& declared) const;

    const CheckContext& check_;
    ScopedMap<Symbol*> names_;
    ScopedMap<Record*> tags_;
    std::unordered_map<std::string_view, Symbol*> linked_;
    // In MC a function and a variable may have the same name, so functions are kept apart from the rest.
    std::unordered_map<std::string_view, Symbol*> mc_functions_;

    const Scope* file_scope_;
    const Scope* scope_;
    Function top_level_;
    Function* function_ = &top_level_;
};

}  // namespace rcma::compiler
