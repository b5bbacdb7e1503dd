#include "picture/latex.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma {
namespace {

struct Sign {
    char32_t code;
    std::string_view formula;
};

constexpr Sign signs[] = {
    {U'…', "\\ldots"},
    {U'⋮', "\\vdots"},
    {U'ρ', "\\rho"},
    {U'Γ', "\\Gamma"},
    {U'⊢', "\\vdash"},
    {U'↦', "\\mapsto"},
    {U'→', "\\rightarrow"},
    {U'«', "\\ll"},
    {U'·', "\\cdot"},
    {U'×', "\\times"},
    {U'ε', "\\varepsilon"},
    {U'ϵ', "\\epsilon"},
    {U'∅', "\\emptyset"},
    {U'Σ', "\\Sigma"},
    {U'•', "\\bullet"},
    {U'⇒', "\\Rightarrow"},
    {U'⇐', "\\Leftarrow"},
    {U'←', "\\leftarrow"},
    {U'⟨', "\\langle"},
    {U'⟩', "\\rangle"},
    {U'⊙', "\\odot"},
    {U'⊇', "\\supseteq"},
    {U'⊆', "\\subseteq"},
    {U'∪', "\\cup"},
    {U'∩', "\\cap"},
    {U'∈', "\\in"},
    {U'∉', "\\notin"},
    {U'∧', "\\wedge"},
    {U'∨', "\\vee"},
    {U'¬', "\\neg"},
    {U'⊥', "\\bot"},
    {U'≡', "\\equiv"},
    {U'≠', "\\neq"},
    {U'≤', "\\leq"},
    {U'≥', "\\geq"},
    {U'−', "-"},
    {U'∖', "\\setminus"},
    {U'′', "{}'"},
    {U'″', "{}''"},
    {U'✓', "\\surd"},
    {U'✗', "\\times"},
    {U'α', "\\alpha"},
    {U'β', "\\beta"},
    {U'γ', "\\gamma"},
    {U'δ', "\\delta"},
    {U'λ', "\\lambda"},
    {U'⁺', "{}^+"},
    {U'ₖ', "{}_k"},
    {U'ᵢ', "{}_i"},
    {U'∗', "*"},
    {U'÷', "\\div"},
    {U'ₙ', "{}_n"},
    {U'ⁿ', "{}^n"},
    {U'‹', "\\triangleleft"},
    {U'›', "\\triangleright"},
};

// Gives what stands for the character in a formula, or nothing.
std::string formula_of(char32_t code) {
    for (const Sign& sign : signs) {
        if (sign.code == code) return std::string(sign.formula);
    }
    if (code >= U'₀' && code <= U'₉') return fmt::format("{{}}_{}", static_cast<int>(code - U'₀'));
    const std::size_t raised = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹").find(code);
    return raised != std::u32string_view::npos ? fmt::format("{{}}^{}", raised) : "";
}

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
    case U'␣': return "\\texttt{\\char32}";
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

std::string latex_text(std::string_view text, Pitch pitch) {
    std::string escaped;
    while (!text.empty()) {
        const Character character = first_character(text);
        const std::string formula = character.code > '~' ? formula_of(character.code) : "";
        if (formula.empty()) {
            escaped += replacement(character.code);
        } else if (pitch == Pitch::fixed) {
            escaped += fmt::format("\\makebox[0.5em]{{${}$}}", formula);
        } else {
            escaped += fmt::format("\\ensuremath{{{}}}", formula);
        }
        text.remove_prefix(character.size);
    }
    return escaped;
}

}  // namespace rcma
