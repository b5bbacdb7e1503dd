#include "compiler/semantics/name_index.hpp"

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/lexer.hpp"

namespace rcma::compiler {
namespace {

bool contains(Span span, Location location) {
    return span.file == location.file && span.begin <= location.offset && location.offset < span.end;
}

// The part of `span` that is the name itself. It is unknown if a macro has brought the name.
Span name_within(Span span, std::string_view name, const Sources& sources) {
    Lexer lexer(sources.text_of(span), span.file, Language::c);
    for (Token token = lexer.next(); !token.is(TokenKind::end); token = lexer.next()) {
        if (token.text == name)
            return {span.file, span.begin + token.span.begin, span.begin + token.span.end};
    }
    return {};
}

Span place_of(const NameUse& use, const Sources& sources) {
    const Span name = name_within(use.span, use.symbol->name, sources);
    return name.known() ? name : use.span;
}

}  // namespace

// An inner scope is always noted after the one around it, so the last that fits is the innermost.
const Scope& NameIndex::scope_at(Location location) const {
    RCMA_ASSERT(!scopes_.empty(), "an analysed source has a scope of its own");
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
        if (contains(scope->span, location)) return *scope;
    }
    return scopes_.front();
}

std::vector<Binding> NameIndex::visible_at(Location location) const {
    std::vector<Binding> visible;
    for (const Scope* scope = &scope_at(location); scope != nullptr; scope = scope->outer) {
        for (auto binding = bindings_.rbegin(); binding != bindings_.rend(); ++binding) {
            const bool comes_later =
                binding->span.file == location.file && binding->span.begin > location.offset;
            if (binding->scope == scope && (!comes_later || binding->is_visible_before))
                visible.push_back(*binding);
        }
    }
    return visible;
}

const Symbol* NameIndex::symbol_at(Location location, const Sources& sources) const {
    const auto stands_there = [&](const Symbol* symbol, Span span) {
        return symbol != nullptr && contains(span, location) &&
               contains(name_within(span, symbol->name, sources), location);
    };
    for (const NameUse& use : uses_) {
        if (stands_there(use.symbol, use.span)) return use.symbol;
    }
    for (const Binding& binding : bindings_) {
        if (stands_there(binding.symbol, binding.span)) return binding.symbol;
    }
    return nullptr;
}

std::vector<Span> NameIndex::uses_of(const Symbol& symbol, const Sources& sources) const {
    std::vector<Span> spans;
    for (const NameUse& use : uses_) {
        if (use.symbol == &symbol) spans.push_back(place_of(use, sources));
    }
    return spans;
}

std::vector<NameUse> NameIndex::uses(const Sources& sources) const {
    std::vector<NameUse> found;
    for (const NameUse& use : uses_) {
        if (use.span.known() && !sources[use.span.file].built_in())
            found.push_back({use.symbol, place_of(use, sources)});
    }
    return found;
}

}  // namespace rcma::compiler
