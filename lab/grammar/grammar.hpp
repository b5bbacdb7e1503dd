// A context-free grammar, with the lecture's conventions: the rule S' → S is added, with no `$`, and the
// rules of each nonterminal are numbered from 0.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "text/source.hpp"

namespace rcma::lab {

enum class Associativity { left, right, none, undeclared };  // The last is that of Bison's %precedence.

// A grammar by names, as a file has it and as a transformation makes it. A name with rules is a nonterminal.
// A terminal's name has no quotes, unless it would then be that of a nonterminal, `$` or `ε`.
struct WrittenGrammar {
    struct Rule {
        std::string left;
        std::vector<std::string> right;
        Span span;                  // This is the place of the right side.
        std::string precedence_of;  // This is the name after %prec, if there is one.
    };

    struct Level {
        Associativity associativity = Associativity::left;
        std::vector<std::string> terminals;
    };

    std::string start;
    std::vector<Rule> rules;
    std::vector<Level> levels;  // Later ones bind more tightly.
};

// Gives a terminal's name without the quotes that only tell it from a nonterminal, `$` or `ε`.
std::string_view unquoted(std::string_view name);

// The terminals come first, beginning with the end of the input. The nonterminals follow, beginning with S'.
using Symbol = int;
constexpr Symbol end_of_input = 0;

// This is a place in Grammar::rules().
using RuleIndex = int;
constexpr RuleIndex start_rule = 0;

struct Precedence {
    int level = 0;  // A higher one binds more tightly.
    Associativity associativity = Associativity::left;
};

struct Rule {
    Symbol left = 0;
    std::vector<Symbol> right;
    int number = 0;  // This is the j of the lecture's (A, j).
    Span span;
    std::optional<Precedence> precedence;  // It is that of %prec, or else that of the last terminal.
};

// [A → α • β], where α has `dot` symbols.
struct Item {
    RuleIndex rule = 0;
    int dot = 0;

    bool operator==(const Item&) const = default;
    bool operator<(const Item& other) const {
        return rule != other.rule ? rule < other.rule : dot < other.dot;
    }
};

class Grammar {
public:
    // Terminals that are words come before those that are signs, and otherwise all symbols keep the order in
    // which they appear, the nonterminals as left sides. That gives the lecture's numbers to the states of
    // its LR automata. Rule i of the file becomes rule i + 1.
    explicit Grammar(const WrittenGrammar& written);

    int terminal_count() const { return terminal_count_; }
    int symbol_count() const { return static_cast<int>(names_.size()); }
    bool is_terminal(Symbol symbol) const { return symbol < terminal_count_; }
    Symbol added_start() const { return terminal_count_; }
    Symbol start() const { return rules_[start_rule].right.front(); }
    // Gives those of the file, so S' is not among them.
    std::vector<Symbol> nonterminals() const;

    const std::string& name(Symbol symbol) const { return names_[symbol]; }
    std::optional<Symbol> symbol_named(std::string_view name) const;
    std::optional<Precedence> precedence(Symbol terminal) const { return precedences_[terminal]; }
    bool has_precedences() const;

    const std::vector<Rule>& rules() const { return rules_; }
    const Rule& rule(RuleIndex index) const { return rules_[index]; }
    const std::vector<RuleIndex>& rules_of(Symbol nonterminal) const { return rules_of_[nonterminal]; }
    // Gives nothing for a complete item.
    std::optional<Symbol> after_dot(Item item) const;

    // Gives the grammar with only those rules, and S' → S. All symbols and the rules' numbers stay.
    Grammar with_rules(const std::vector<bool>& is_kept) const;

private:
    void add_symbol(const std::string& name);
    void add_symbols(const WrittenGrammar& written);
    void add_rule(Rule rule);

    int terminal_count_ = 0;
    std::vector<std::string> names_;
    std::map<std::string, Symbol, std::less<>> symbols_;
    std::vector<std::optional<Precedence>> precedences_;
    std::vector<Rule> rules_;
    std::vector<std::vector<RuleIndex>> rules_of_;
};

}  // namespace rcma::lab
