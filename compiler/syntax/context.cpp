#include "compiler/syntax/context.hpp"

#include <fmt/core.h>

namespace rcma::compiler {

Diagnostic& Context::error(std::string_view code, Span span, std::string message) {
    if (diagnostics.full()) throw GiveUp{};
    return diagnostics.error(code, span, std::move(message));
}

void Context::give_up(std::string_view code, Span span, std::string message) {
    error(code, span, std::move(message));
    throw GiveUp{};
}

void Context::refuse_nesting(Span span, std::string_view what) {
    give_up("limit", span,
            fmt::format("{} are nested deeper than the nesting limit of {}", what, max_nesting));
}

}  // namespace rcma::compiler
