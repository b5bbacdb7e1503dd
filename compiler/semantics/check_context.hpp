// What every part of semantic analysis is given: the text that it checks, where its results go, and
// the ways to report a mistake. The state that changes during the work belongs to the parts.
#pragma once

#include <utility>

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"
#include "compiler/syntax/dialect.hpp"

namespace rcma::compiler {

struct CheckContext {
    Context& context;
    Module& module;
    const Layout& layout;
    const Unit& unit;
    Dialect dialect;
    int unit_number = 0;  // The user's sources count from 0.

    static constexpr int library_unit = -1;

    Types& types() const { return module.types; }
    Arena& arena() const { return context.arena; }
    std::string_view text_of(Span span) const { return context.sources.text_of(span); }
    bool is_built_in(Span span) const { return span.known() && context.sources[span.file].built_in(); }

    Diagnostic& error(Span span, std::string message, std::string_view code = "type") const {
        return context.error(code, span, std::move(message));
    }

    // Reports an error, and gives the type that keeps later checks quiet about the same thing.
    const Type* fail(Span span, std::string message, std::string_view code = "type") const {
        error(span, std::move(message), code);
        return error_type();
    }

    // The expression is right in itself, but its place cannot take it, which has been reported.
    void refuse(Expression& node) const {
        module.refused_types[&node] = std::exchange(node.type, error_type());
    }

    // Old C did not mind this. It gets a warning where that is taken, and is an error elsewhere.
    Diagnostic& old_c(Span span, std::string message, std::string_view code_of_error = "type") const {
        return dialect.takes_old_c() ? warning("old-c", span, std::move(message))
                                     : error(span, std::move(message), code_of_error);
    }

    Diagnostic& warning(std::string_view code, Span span, std::string message) const {
        return context.warning(code, span, std::move(message));
    }
};

}  // namespace rcma::compiler
