#include "lab/grammar/notation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/steps/wording.hpp"
#include "text/escapes.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_written_symbols = 60;

bool looks_like_punctuation(std::string_view name) {
    constexpr std::string_view signs[] = {",", "|", "{", "}", "•", "→", "->", "…", "∅"};
    const auto is_blank = [](unsigned char byte) { return byte <= ' '; };
    return std::find(std::begin(signs), std::end(signs), name) != std::end(signs) ||
           std::any_of(name.begin(), name.end(), is_blank);
}

std::vector<std::string> texts_of_symbols(const Grammar& grammar, std::span<const Symbol> symbols) {
    std::vector<std::string> texts;
    for (const Symbol symbol : symbols) texts.push_back(symbol_text(grammar, symbol));
    return texts;
}

Subject rule_subject(const Rule& rule) {
    return {Subject::Kind::rule, rule.left, rule.number};
}

}  // namespace

std::string terminal_text(const std::string& name) {
    return looks_like_punctuation(name) ? escape(name, '\'') : name;
}

std::string symbol_text(const Grammar& grammar, Symbol symbol) {
    const std::string& name = grammar.name(symbol);
    return grammar.is_terminal(symbol) ? terminal_text(name) : name;
}

std::string symbols_text(const Grammar& grammar, std::span<const Symbol> symbols) {
    if (symbols.empty()) return "ε";
    if (symbols.size() > max_written_symbols)
        return symbols_text(grammar, symbols.first(max_written_symbols)) + " …";
    return joined(texts_of_symbols(grammar, symbols), " ");
}

std::string rule_text(const Grammar& grammar, RuleIndex rule) {
    return fmt::format("{} → {}", grammar.name(grammar.rule(rule).left),
                       symbols_text(grammar, grammar.rule(rule).right));
}

std::string rule_name(const Grammar& grammar, RuleIndex rule) {
    return fmt::format("{},{}", grammar.name(grammar.rule(rule).left), grammar.rule(rule).number);
}

std::string item_text(const Grammar& grammar, Item item) {
    const Rule& rule = grammar.rule(item.rule);
    const std::span<const Symbol> before = std::span(rule.right).first(item.dot);
    const std::span<const Symbol> after = std::span(rule.right).subspan(item.dot);
    std::string text = grammar.name(rule.left) + " → ";
    if (before.size() > max_written_symbols) text += "… ";
    if (!before.empty())
        text += symbols_text(grammar, before.last(std::min(before.size(), max_written_symbols))) + " ";
    text += "•";
    if (!after.empty()) text += " " + symbols_text(grammar, after);
    return text;
}

std::string terminals_text(const Grammar& grammar, const BitSet& terminals) {
    return set_text(texts_of_symbols(grammar, terminals.members()));
}

std::vector<std::string> names_of_symbols(const Grammar& grammar, std::span<const Symbol> symbols) {
    std::vector<std::string> names;
    for (const Symbol symbol : symbols) names.push_back(grammar.name(symbol));
    return names;
}

std::vector<std::string> terminal_names(const Grammar& grammar, const BitSet& terminals) {
    return names_of_symbols(grammar, terminals.members());
}

Meaning symbol_meaning(Symbol symbol) {
    return {{Subject::Kind::symbol, symbol}};
}

Meaning rule_meaning(const Grammar& grammar, RuleIndex rule) {
    return {.subject = rule_subject(grammar.rule(rule)), .span = grammar.rule(rule).span};
}

Meaning item_meaning(const Grammar& grammar, Item item) {
    const Rule& rule = grammar.rule(item.rule);
    return {{Subject::Kind::item, rule.left, rule.number, item.dot}, {rule_subject(rule)}, rule.span};
}

Phrase symbol_phrase(const Grammar& grammar, Symbol symbol, Mark mark) {
    return {symbol_text(grammar, symbol), symbol_meaning(symbol), mark};
}

Phrase rule_phrase(const Grammar& grammar, RuleIndex rule, Mark mark) {
    return {rule_text(grammar, rule), rule_meaning(grammar, rule), mark};
}

Phrase item_phrase(const Grammar& grammar, Item item, Mark mark) {
    return {item_text(grammar, item), item_meaning(grammar, item), mark};
}

Phrases terminals_phrases(const Grammar& grammar, const BitSet& terminals, Mark mark) {
    Phrases members;
    for (const Symbol terminal : terminals.members())
        members.push_back(symbol_phrase(grammar, terminal, mark));
    return set_phrases(members);
}

}  // namespace rcma::lab
