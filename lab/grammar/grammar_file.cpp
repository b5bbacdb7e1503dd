// Writes a grammar as the text of a .grammar file.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/assertion.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::string_view declaration_of(Associativity associativity) {
    switch (associativity) {
    case Associativity::left: return "%left";
    case Associativity::right: return "%right";
    case Associativity::none: return "%nonassoc";
    case Associativity::undeclared: return "%precedence";
    }
    RCMA_UNREACHABLE("every associativity has a declaration");
}

// A terminal goes without quotes only where no reader of the file could take it for anything else.
std::string terminal_in_file(const std::string& name) {
    const bool is_name =
        std::all_of(name.begin(), name.end(), is_name_character) && name != "eps" && name != "epsilon";
    const bool is_sign =
        name.size() == 1 && std::string_view("+-*/()[]=<>,.!&^~?").find(name[0]) != std::string_view::npos;
    return is_name || is_sign ? name : escape(unquoted(name), '\'');
}

}  // namespace

std::string grammar_file_text(const WrittenGrammar& grammar) {
    std::vector<std::string_view> nonterminals{grammar.start};
    std::map<std::string_view, std::vector<std::string>> alternatives{{grammar.start, {}}};
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        if (alternatives.try_emplace(rule.left).second) nonterminals.push_back(rule.left);
    }
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        std::vector<std::string> symbols;
        for (const std::string& name : rule.right)
            symbols.push_back(alternatives.count(name) == 1 ? name : terminal_in_file(name));
        if (symbols.empty()) symbols.emplace_back("ε");
        if (!rule.precedence_of.empty()) symbols.push_back("%prec " + terminal_in_file(rule.precedence_of));
        alternatives[rule.left].push_back(joined(symbols, " "));
    }

    std::string text;
    for (const WrittenGrammar::Level& level : grammar.levels) {
        text += declaration_of(level.associativity);
        for (const std::string& terminal : level.terminals) text += " " + terminal_in_file(terminal);
        text += '\n';
    }
    for (const std::string_view left : nonterminals)
        text += fmt::format("{} -> {}\n", left, joined(alternatives[left], " | "));
    return text;
}

}  // namespace rcma::lab
