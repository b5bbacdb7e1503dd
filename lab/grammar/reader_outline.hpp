// A grammar's file, cut into declarations and definitions whose right sides are still tokens. The readers of
// plain grammars and of EBNF both start from this.
#pragma once

#include <set>

#include "lab/grammar/grammar.hpp"
#include "lab/grammar/reader_tokens.hpp"

namespace rcma::lab {

using Names = std::set<std::string, std::less<>>;

struct Outline {
    struct Definition {
        GrammarToken left;
        GrammarToken arrow;
        GrammarTokens right;  // These are symbols, bars and %prec.

        bool has_final_sign() const {
            return !right.empty() && (right.back().is_word(";") || right.back().is_word("."));
        }
    };

    struct Level {
        Associativity associativity = Associativity::left;
        GrammarTokens terminals;
    };

    std::vector<Definition> definitions;
    std::optional<GrammarToken> start;
    std::vector<Level> levels;
    Names nonterminals;
    Names declared_terminals;
    bool is_yacc = false;
    std::map<std::string, std::string> aliases;  // After `%token PLUS "+"`, the string stands for the name.

    void add(Definition definition);
    // Takes in %left, %start and the like. Gives false if it does not know the directive.
    bool declare(const GrammarToken& directive, const GrammarTokens& arguments, Diagnostics& diagnostics);

    // A Yacc file that declares its tokens declares all of them. `error` needs no declaration.
    bool declares_all_terminals() const { return is_yacc && declared_terminals.size() > 1; }
    // The token is ε, in one of its spellings.
    bool is_empty_word(const GrammarToken& token) const;
    // Gives the name that a WrittenGrammar has for the symbol.
    std::string name_of(const GrammarToken& symbol) const;
    // Gives the start symbol. It reports an error if there is none that has a rule.
    std::optional<std::string> checked_start(Diagnostics& diagnostics) const;
    std::vector<WrittenGrammar::Level> checked_levels(Diagnostics& diagnostics) const;
};

Outline outline_of_grammar(const GrammarTokens& tokens, Diagnostics& diagnostics);
Outline outline_of_yacc(const GrammarTokens& tokens, Diagnostics& diagnostics);

enum class Operators { none, regular };

// Splits words such as `aSb` and `E+T` into their symbols, and warns of each. EBNF's operators need no
// spaces.
void split_words(Outline& outline, Operators operators, Diagnostics& diagnostics);

// Warns if a plain grammar seems to have the groups of EBNF.
void warn_of_groups(const Outline& outline, Diagnostics& diagnostics);

// Drops a `$` that ends a rule of the start symbol, refuses any other, and warns of terminals that were
// hardly meant as such.
void check_symbols(Outline& outline, const std::string& start, Diagnostics& diagnostics);

}  // namespace rcma::lab
