// Writes a grammar as the text of a .grammar file.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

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

// The reader splits words such as `aS`, and warns of `A` and of `ab` beside `a` and `b`. So a terminal goes
// without quotes only if it is a plain sign, or a word in small letters that is not made of other symbols.
std::string terminal_in_file(const std::string& name, const std::set<std::string_view>& symbols) {
    const auto is_symbol = [&](char letter) { return symbols.contains(std::string_view(&letter, 1)); };
    const bool is_word = std::all_of(name.begin(), name.end(), is_name_character) &&
                         name == lower_case(name) && name != "eps" && name != "epsilon" && name != "empty";
    const bool is_plain =
        name.size() == 1
            ? is_word || std::string_view("+-*/()[]=<>,.!&^~?").find(name[0]) != std::string_view::npos
            : is_word && !std::all_of(name.begin(), name.end(), is_symbol);
    if (is_plain) return name;
    const bool has_own_quotes =
        unquoted(name) == "$" || unquoted(name) == "ε" || symbols.contains(unquoted(name));
    return escape(has_own_quotes ? unquoted(name) : name, '\'');
}

}  // namespace

std::string grammar_file_text(const WrittenGrammar& grammar) {
    std::vector<std::string_view> nonterminals{grammar.start};
    std::map<std::string_view, std::vector<std::string>> alternatives{{grammar.start, {}}};
    std::set<std::string_view> names;
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        names.insert(rule.left);
        names.insert(rule.right.begin(), rule.right.end());
        if (alternatives.try_emplace(rule.left).second) nonterminals.push_back(rule.left);
    }
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        std::vector<std::string> symbols;
        for (const std::string& name : rule.right)
            symbols.push_back(alternatives.count(name) == 1 ? name : terminal_in_file(name, names));
        if (symbols.empty()) symbols.emplace_back("ε");
        if (!rule.precedence_of.empty())
            symbols.push_back("%prec " + terminal_in_file(rule.precedence_of, names));
        alternatives[rule.left].push_back(joined(symbols, " "));
    }

    std::string text;
    for (const WrittenGrammar::Level& level : grammar.levels) {
        text += declaration_of(level.associativity);
        for (const std::string& terminal : level.terminals) text += " " + terminal_in_file(terminal, names);
        text += '\n';
    }
    for (const std::string_view left : nonterminals)
        text += fmt::format("{} -> {}\n", left, joined(alternatives[left], " | "));
    return text;
}

}  // namespace rcma::lab
