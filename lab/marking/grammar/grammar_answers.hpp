// Reads what all answers about a grammar are made of: symbols, sets of terminals, sentential forms and rules.
#pragma once

#include <map>

#include "lab/grammar/grammar.hpp"
#include "lab/marking/answer_text.hpp"
#include "lab/steps/bit_set.hpp"

namespace rcma::lab {

struct StatedSymbol {
    Symbol symbol = 0;
    Span span;
};

using StatedForm = std::vector<StatedSymbol>;

std::vector<Symbol> symbols_in(const StatedForm& form);

struct StatedTerminals {
    StatedForm members;           // `$` may be among them.
    std::optional<Span> epsilon;  // This is the place of ε, if it is a member.
    Span span;

    BitSet set() const;
};

struct StatedRule {
    RuleIndex rule = 0;
    Span span;
};

// A function that takes diagnostics gives nothing if it has reported an error.
class GrammarAnswerReader {
public:
    // The grammar must outlive this.
    explicit GrammarAnswerReader(const Grammar& grammar);

    const Grammar& grammar() const { return grammar_; }

    // A terminal may stand in quotes, a prime may be a pasted one, and `$` may be `#` or `EOF`.
    std::optional<Symbol> symbol_spelled(std::string_view text) const;
    // It spells ε, and is no symbol of the grammar.
    bool is_epsilon(std::string_view text) const;
    // Of a rule that the grammar has twice, it gives the first.
    std::optional<RuleIndex> rule_of(Symbol left, const std::vector<Symbol>& right) const;

    // As cells_of(), but a terminal such as `||` parts no cells where spaces stand around it.
    std::vector<AnswerPiece> cells(AnswerPiece line, bool is_framed) const;

    std::optional<Symbol> symbol(AnswerPiece piece, Diagnostics& diagnostics) const;
    std::optional<Symbol> terminal(AnswerPiece piece, Diagnostics& diagnostics) const;
    std::optional<Symbol> nonterminal(AnswerPiece piece, Diagnostics& diagnostics) const;

    // Reads "{ε, a, $}", "a b" and "∅".
    std::optional<StatedTerminals> terminals(AnswerPiece piece, Diagnostics& diagnostics) const;
    // Reads "E + T", "E+T", "ε" and nothing.
    std::optional<StatedForm> form(AnswerPiece piece, Diagnostics& diagnostics) const;

    // Reads "E,1", "(E,1)", "E -> E + T" and "E->E+T". If the left side is known, the number will do.
    std::optional<RuleIndex> rule(AnswerPiece piece, Diagnostics& diagnostics,
                                  std::optional<Symbol> left = std::nullopt) const;
    // Reads any number of rules, parted by spaces or one of , ; / and written either all with arrows or all
    // with numbers.
    std::optional<std::vector<StatedRule>> rules(AnswerPiece piece, Diagnostics& diagnostics,
                                                 std::optional<Symbol> left = std::nullopt) const;

private:
    bool add_glued_symbols(AnswerPiece word, StatedForm& form) const;
    std::optional<std::vector<StatedRule>> numbered_rules(AnswerPiece piece, Diagnostics& diagnostics,
                                                          std::optional<Symbol> left) const;
    std::optional<std::vector<StatedRule>> arrow_rules(const std::vector<AnswerPiece>& parts,
                                                       Diagnostics& diagnostics) const;
    std::optional<RuleIndex> rule_with_sides(Symbol left, AnswerPiece right, Span span,
                                             Diagnostics& diagnostics) const;

    const Grammar& grammar_;
    std::map<std::string, Symbol, std::less<>> spellings_;
    std::map<std::pair<Symbol, std::vector<Symbol>>, RuleIndex> rules_by_sides_;
    std::map<std::pair<Symbol, std::string>, RuleIndex> rules_by_number_;
};

std::vector<std::string_view> rule_arrows();
// Splits at each of those signs that does not stand in quotes, in linear time.
std::vector<AnswerPiece> split_at_arrows(AnswerPiece piece, const std::vector<std::string_view>& arrows);

// Gives the word as --word takes it, for a witness.
std::string witness_text(const Grammar& grammar, const std::vector<Symbol>& word);

}  // namespace rcma::lab
