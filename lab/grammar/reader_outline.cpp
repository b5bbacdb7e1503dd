#include "lab/grammar/reader_outline.hpp"

#include <fmt/core.h>

#include "text/spelling.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::optional<Associativity> associativity_declared_by(std::string_view directive) {
    if (directive == "%left") return Associativity::left;
    if (directive == "%right") return Associativity::right;
    if (directive == "%nonassoc" || directive == "%binary") return Associativity::none;
    if (directive == "%precedence") return Associativity::undeclared;
    return std::nullopt;
}

}  // namespace

void Outline::add(Definition definition) {
    nonterminals.insert(definition.left.text);
    definitions.push_back(std::move(definition));
}

bool Outline::declare(const GrammarToken& directive, const GrammarTokens& arguments,
                      Diagnostics& diagnostics) {
    const std::optional<Associativity> associativity = associativity_declared_by(directive.text);
    if (directive.text == "%start") {
        if (arguments.size() == 1) {
            start = arguments.front();
        } else {
            diagnostics.error("syntax", directive.span, "%start takes one nonterminal")
                .note("without %start, the first rule's left side is the start symbol");
        }
        return true;
    }
    if (!associativity && directive.text != "%token" && directive.text != "%term") return false;
    for (const GrammarToken& argument : arguments) {
        if (argument.kind != GrammarToken::Kind::quoted) declared_terminals.insert(argument.text);
    }
    if (associativity) levels.push_back({*associativity, arguments});
    return true;
}

bool Outline::is_empty_word(const GrammarToken& token) const {
    if (token.kind == GrammarToken::Kind::quoted) return token.text.empty();
    if (token.is_word("ε") || token.is_word("ϵ") || token.is_word("%empty")) return true;
    const bool is_defined = nonterminals.contains(token.text) || declared_terminals.contains(token.text);
    static const Names spellings = {"eps", "epsilon", "\\epsilon", "\\varepsilon"};
    return !is_defined && token.kind == GrammarToken::Kind::word &&
           spellings.contains(lower_case(token.text));
}

std::string Outline::name_of(const GrammarToken& symbol) const {
    if (symbol.kind != GrammarToken::Kind::quoted) return symbol.text;
    if (symbol.is_string && aliases.contains(symbol.text)) return aliases.at(symbol.text);
    // For Yacc, the character 'a' is not the token a.
    const bool is_taken = nonterminals.contains(symbol.text) || symbol.text == "$" || symbol.text == "ε" ||
                          (is_yacc && declared_terminals.contains(symbol.text));
    return is_taken ? "'" + symbol.text + "'" : symbol.text;
}

std::optional<std::string> Outline::checked_start(Diagnostics& diagnostics) const {
    if (diagnostics.has_errors()) return std::nullopt;
    if (definitions.empty()) {
        diagnostics.error("no-rules", {main_file, 0, 0}, "the grammar has no rules")
            .note("a rule looks like this: S -> a S b | ε");
        return std::nullopt;
    }
    if (!start) return definitions.front().left.text;
    if (nonterminals.contains(start->text)) return start->text;
    NearestName nearest(start->text);
    for (const std::string& name : nonterminals) nearest.consider(name);
    diagnostics
        .error("undefined", start->span, fmt::format("the start symbol {} has no rule", quote(start->text)))
        .note(nearest.hint().value_or("%start names the left side of a rule"));
    return std::nullopt;
}

std::vector<WrittenGrammar::Level> Outline::checked_levels(Diagnostics& diagnostics) const {
    std::vector<WrittenGrammar::Level> checked;
    Names seen;
    for (const Level& level : levels) {
        checked.push_back({level.associativity, {}});
        for (const GrammarToken& token : level.terminals) {
            const std::string name = name_of(token);
            if (nonterminals.contains(name)) {
                diagnostics
                    .error("precedence", token.span,
                           fmt::format("{} is a nonterminal, and cannot have a precedence", quote(name)))
                    .note("a rule has the precedence of its last terminal, or of the one after %prec");
            } else if (!seen.insert(name).second) {
                diagnostics
                    .error("precedence", token.span, fmt::format("{} already has a precedence", quote(name)))
                    .note("for a second use, as of a unary minus, declare a new name and put it after %prec");
            }
            checked.back().terminals.push_back(name);
        }
    }
    return checked;
}

}  // namespace rcma::lab
