#include "picture/latex.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma {
namespace {

// The characters that are special to TeX come from the typewriter font, which has them all.
std::string replacement(char32_t code) {
    switch (code) {
    case '\\':
    case '{':
    case '}':
    case '_':
    case '^':
    case '~':
    case '%':
    case '&':
    case '#':
    case '$':
    case '<':
    case '>':
    case '|':
    case '"': return fmt::format("\\texttt{{\\char{}}}", static_cast<int>(code));
    case '\'': return "\\texttt{\\char13}";
    case '`': return "\\texttt{\\char18}";
    case '-': return "{-}";
    case ' ': return "\\ ";
    case U'…': return "\\ensuremath{\\ldots}";
    case U'⋮': return "\\ensuremath{\\vdots}";
    case U'ρ': return "\\ensuremath{\\rho}";
    case U'Γ': return "\\ensuremath{\\Gamma}";
    case U'⊢': return "\\ensuremath{\\vdash}";
    case U'↦': return "\\ensuremath{\\mapsto}";
    case U'→': return "\\ensuremath{\\rightarrow}";
    case U'«': return "\\ensuremath{\\ll}";
    case U'·': return "\\ensuremath{\\cdot}";
    case U'×': return "\\ensuremath{\\times}";
    default: break;
    }
    const bool is_latin_letter =
        code >= U'À' && code <= U'ÿ' && std::u32string_view(U"ÐÞðþ÷").find(code) == std::u32string_view::npos;
    if ((code < ' ' || code > '~') && !is_latin_letter)
        return fmt::format("{{[U+{:04X}]}}", static_cast<std::uint32_t>(code));
    std::string text;
    append_character(text, code);
    return text;
}

}  // namespace

std::string latex_text(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const Character character = first_character(text);
        escaped += replacement(character.code);
        text.remove_prefix(character.size);
    }
    return escaped;
}

}  // namespace rcma
