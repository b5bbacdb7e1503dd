#include "lab/grammar/grammar.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool starts_as_word(std::string_view name) {
    return !name.empty() &&
           (is_name_character(name.front()) || is_foreign_letter(first_character(name).code));
}

std::map<std::string_view, Precedence> declared_precedences(const WrittenGrammar& written) {
    std::map<std::string_view, Precedence> precedences;
    int number = 0;
    for (const WrittenGrammar::Level& level : written.levels) {
        ++number;
        for (const std::string& terminal : level.terminals)
            precedences[terminal] = {number, level.associativity};
    }
    return precedences;
}

}  // namespace

std::string_view unquoted(std::string_view name) {
    const bool has_quotes =
        name.size() > 2 && (name.front() == '\'' || name.front() == '"') && name.back() == name.front();
    return has_quotes ? name.substr(1, name.size() - 2) : name;
}

Grammar::Grammar(const WrittenGrammar& written) {
    add_symbols(written);
    RCMA_ASSERT(symbols_.count(written.start) == 1, "the start symbol has a rule");

    const std::map<std::string_view, Precedence> declared = declared_precedences(written);
    const auto precedence_named = [&](std::string_view name) -> std::optional<Precedence> {
        const auto found = declared.find(name);
        if (found == declared.end()) return std::nullopt;
        return found->second;
    };
    for (Symbol terminal = 0; terminal < terminal_count_; ++terminal)
        precedences_.push_back(precedence_named(names_[terminal]));

    rules_of_.resize(names_.size());
    add_rule({.left = added_start(), .right = {symbols_.at(written.start)}});
    for (const WrittenGrammar::Rule& each : written.rules) {
        Rule rule{.left = symbols_.at(each.left), .span = each.span};
        rule.number = static_cast<int>(rules_of_[rule.left].size());
        for (const std::string& name : each.right) {
            rule.right.push_back(symbols_.at(name));
            if (is_terminal(rule.right.back())) rule.precedence = precedences_[rule.right.back()];
        }
        if (!each.precedence_of.empty()) rule.precedence = precedence_named(each.precedence_of);
        add_rule(std::move(rule));
    }
}

void Grammar::add_symbol(const std::string& name) {
    if (symbols_.emplace(name, symbol_count()).second) names_.push_back(name);
}

void Grammar::add_symbols(const WrittenGrammar& written) {
    std::set<std::string_view> left_sides;
    for (const WrittenGrammar::Rule& rule : written.rules) left_sides.insert(rule.left);

    add_symbol("$");
    for (const bool words : {true, false}) {
        for (const WrittenGrammar::Rule& rule : written.rules) {
            for (const std::string& name : rule.right) {
                if (starts_as_word(name) == words && left_sides.count(name) == 0) add_symbol(name);
            }
        }
    }
    terminal_count_ = symbol_count();

    std::string added = "S'";
    while (left_sides.count(added) == 1 || symbols_.count(added) == 1) added += '\'';
    add_symbol(added);
    for (const WrittenGrammar::Rule& rule : written.rules) add_symbol(rule.left);
}

void Grammar::add_rule(Rule rule) {
    rules_of_[rule.left].push_back(static_cast<RuleIndex>(rules_.size()));
    rules_.push_back(std::move(rule));
}

std::vector<Symbol> Grammar::nonterminals() const {
    std::vector<Symbol> symbols(symbol_count() - added_start() - 1);
    std::iota(symbols.begin(), symbols.end(), added_start() + 1);
    return symbols;
}

std::optional<Symbol> Grammar::symbol_named(std::string_view name) const {
    const auto found = symbols_.find(name);
    if (found == symbols_.end()) return std::nullopt;
    return found->second;
}

bool Grammar::has_precedences() const {
    const auto is_declared = [](const std::optional<Precedence>& each) { return each.has_value(); };
    return std::any_of(precedences_.begin(), precedences_.end(), is_declared);
}

std::optional<Symbol> Grammar::after_dot(Item item) const {
    const std::vector<Symbol>& right = rules_[item.rule].right;
    if (item.dot == static_cast<int>(right.size())) return std::nullopt;
    return right[item.dot];
}

Grammar Grammar::with_rules(const std::vector<bool>& is_kept) const {
    Grammar smaller = *this;
    smaller.rules_.clear();
    smaller.rules_of_.assign(names_.size(), {});
    for (std::size_t index = 0; index < rules_.size(); ++index) {
        if (index == start_rule || is_kept[index]) smaller.add_rule(rules_[index]);
    }
    return smaller;
}

}  // namespace rcma::lab
