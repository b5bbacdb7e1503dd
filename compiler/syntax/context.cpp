#include "compiler/syntax/context.hpp"

#include <fmt/core.h>

#include "text/assertion.hpp"

namespace rcma::compiler {

namespace {

// In Big5 and Shift-JIS, the second half of a character can look like a backslash.
bool may_be_misread(const Sources& sources, Span span) {
    if (!span.known() || sources[span.file].guessed_encoding().empty()) return false;
    const std::string_view line = sources[span.file].line_text(sources.line_of(span));
    return std::any_of(line.begin(), line.end(), [](unsigned char byte) { return byte >= 0x80; });
}

}  // namespace

Diagnostic& Context::error(std::string_view code, Span span, std::string message) {
    if (is_muted_) return unreported(span);
    if (diagnostics_.full()) throw GiveUp{};
    Diagnostic& added = diagnostics_.error(code, span, std::move(message));
    if (code == "syntax" && may_be_misread(sources, span))
        added.note(
            "this file's encoding had to be guessed; if the line looks wrong, name it with --encoding");
    return added;
}

Diagnostic& Context::warning(std::string_view code, Span span, std::string message) {
    if (is_muted_) return unreported_ = {.span = span};
    return diagnostics_.warning(code, span, std::move(message));
}

Diagnostic& Context::tolerate(std::string_view code, Span span, std::string message) {
    return is_strict_ ? error(code, span, std::move(message)) : warning(code, span, std::move(message));
}

void Context::extension(Span span, std::string_view what) {
    if (is_strict_ && span.known() && !sources[span.file].built_in())
        error("strict", span, fmt::format("C17 does not allow {}", what));
}

void Context::refuse(Span span, Unsupported feature, std::string_view name) {
    if (!refused_.insert(feature).second) return;
    const std::string_view refusal = refusal_of(feature);
    error("unsupported", span,
          name.empty() ? std::string(refusal) : fmt::format("there is no {}: {}", name, refusal));
}

void Context::give_up(std::string_view code, Span span, std::string message) {
    error(code, span, std::move(message));
    throw GiveUp{};
}

void Context::refuse_nesting(Span span, std::string_view what) {
    give_up("limit", span,
            fmt::format("{} are nested deeper than the nesting limit of {}", what, max_nesting));
}

void Context::mute() {
    RCMA_ASSERT(has_errors(), "an error says why the rest is not reported");
    is_muted_ = true;
    unreported_count_ = 0;
}

// Finding the hint for an error takes time, so unreported errors have their limit too.
Diagnostic& Context::unreported(Span span) {
    if (++unreported_count_ > max_diagnostics) throw GiveUp{};
    return unreported_ = {.span = span};
}

}  // namespace rcma::compiler
