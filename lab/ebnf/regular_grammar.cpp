#include "lab/ebnf/regular_grammar.hpp"

#include "lab/grammar/reader_tokens.hpp"
#include "text/assertion.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using PartKind = RegularGrammar::Part::Kind;

constexpr std::size_t max_part_columns = 200;

std::string name_in_expression(const std::string& name) {
    const bool is_bracketed = name.size() > 2 && name.starts_with('<') && name.ends_with('>');
    const bool is_word = is_symbol_letter(first_character(name).code) &&
                         name.find_first_of("()[]{}*+?| ") == std::string::npos;
    const bool is_plain = is_word || is_bracketed || name.starts_with("⟨") || unquoted(name) != name;
    return is_plain ? name : escape(name, '\'');
}

// A postfix operator binds more tightly than a sequence, and that more tightly than a choice.
int binding_of(PartKind kind) {
    if (kind == PartKind::choice) return 0;
    return kind == PartKind::sequence ? 1 : 2;
}

std::string text_of_part(const RegularGrammar& grammar, const RegularGrammar::Part& part,
                         const std::vector<std::string>& texts) {
    const auto operands_text = [&](std::string_view separator) {
        std::string text;
        for (const RegularGrammar::PartIndex operand : part.operands) {
            const int binding = binding_of(grammar.parts[operand].kind);
            const bool needs_parentheses = binding < 2 && binding <= binding_of(part.kind);
            if (!text.empty()) text += separator;
            text += needs_parentheses ? "(" + texts[operand] + ")" : texts[operand];
        }
        return text;
    };
    switch (part.kind) {
    case PartKind::empty: return "ε";
    case PartKind::symbol: return name_in_expression(part.name);
    case PartKind::sequence: return operands_text(" ");
    case PartKind::choice: return operands_text(" | ");
    case PartKind::star: return operands_text("") + "*";
    case PartKind::plus: return operands_text("") + "+";
    case PartKind::option: return operands_text("") + "?";
    }
    RCMA_UNREACHABLE("every kind of part has its notation");
}

}  // namespace

std::vector<std::string> part_texts(const RegularGrammar& grammar) {
    std::vector<std::string> texts;
    for (const RegularGrammar::Part& part : grammar.parts) {
        texts.push_back(abbreviate(text_of_part(grammar, part, texts), max_part_columns));
    }
    return texts;
}

}  // namespace rcma::lab
