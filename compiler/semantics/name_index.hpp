// The scopes of a source, with where each name is declared and used. The analysis notes all this as it
// goes, so that an editor or a debugger can ask afterwards what a place in the text means.
//
// Noting must be cheap, because every compilation pays for it, and questions are rare. So these are
// plain lists in the order of the analysis, and a question reads through them.
#pragma once

#include <deque>
#include <vector>

#include "text/source.hpp"

namespace rcma::compiler {

struct Symbol;
struct Record;

struct Scope {
    Span span;  // The scope of the whole file has none.
    const Scope* outer = nullptr;
};

// One declaration of a name or of a tag. Exactly one of `symbol` and `tag` is set.
struct Binding {
    const Scope* scope = nullptr;
    Span span;
    const Symbol* symbol = nullptr;
    Record* tag = nullptr;
    bool is_visible_before = false;  // MC can call a function that is defined further down.
};

// One place at which a name stands for a symbol.
struct NameUse {
    const Symbol* symbol = nullptr;
    Span span;
};

// The place just before a byte of a file.
struct Location {
    FileIndex file = main_file;
    std::uint32_t offset = 0;
};

class NameIndex {
public:
    const Scope* add_scope(Span span, const Scope* outer) {
        return &scopes_.emplace_back(Scope{span, outer});
    }
    void add_binding(const Binding& binding) { bindings_.push_back(binding); }
    // The span may hold more than the name, such as the parentheses in `(x)`.
    void add_use(const Symbol& symbol, Span span) { uses_.push_back({&symbol, span}); }

    // The first scope is that of the whole source.
    const std::deque<Scope>& scopes() const { return scopes_; }
    const std::deque<Binding>& bindings() const { return bindings_; }
    const Scope& scope_at(Location location) const;
    // The declarations that count at that place. One that hides another comes before it.
    std::vector<Binding> visible_at(Location location) const;

    // The symbol whose name stands at that place, in a declaration or in a use; or null. Members, tags and
    // labels are no symbols; the typed tree says what those refer to.
    const Symbol* symbol_at(Location location, const Sources& sources) const;
    // Where the symbol is used. For a use that a macro brings, that is the place of the macro's name.
    std::vector<Span> uses_of(const Symbol& symbol, const Sources& sources) const;
    // The same for all symbols, in the user's own files.
    std::vector<NameUse> uses(const Sources& sources) const;

private:
    std::deque<Scope> scopes_;
    std::deque<Binding> bindings_;
    std::deque<NameUse> uses_;
};

}  // namespace rcma::compiler
