// Reads what answers about LR parsers are made of: items, lookaheads, actions and the names of states.
#pragma once

#include "lab/bottom_up/lr_table.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

struct StatedLrItem {
    Item item;
    std::optional<BitSet> lookaheads;
    Span span;
};

struct StatedLrAction {
    LrAction action;                      // Accepting is the reduction by S' → S.
    std::optional<AnswerPiece> argument;  // A shift may name its target, or in a parse its terminal.
    Span span;
};

// A function that takes diagnostics gives nothing if it has reported an error.
class LrPartReader {
public:
    // The table must outlive this.
    explicit LrPartReader(const LrTable& table);

    const LrTable& table() const { return table_; }
    const GrammarAnswerReader& symbols() const { return symbols_; }

    // As cells_of(), but a terminal such as || parts no cells.
    std::vector<AnswerPiece> cells(AnswerPiece line, bool is_framed = false) const;
    // Gives the column of a terminal, or of a word of k terminals. ε is the same as `$`.
    std::optional<int> column_spelled(AnswerPiece piece) const;
    // Reads "{ε, +}", "$ +" and "$/+".
    std::optional<BitSet> lookaheads(AnswerPiece piece, Diagnostics& diagnostics) const;
    // Reads one or more of "E -> E . + T" and "[E → T •, {ε, +}]".
    std::optional<std::vector<StatedLrItem>> items(AnswerPiece piece, Diagnostics& diagnostics) const;
    // Reads any number of "s3", "shift", "E,1", "r E -> T", "r2", "acc" and "error".
    std::optional<std::vector<StatedLrAction>> actions(AnswerPiece piece, Diagnostics& diagnostics,
                                                       bool is_in_parse = false) const;

private:
    std::optional<Symbol> left_side(AnswerPiece piece, Diagnostics& diagnostics) const;
    std::optional<StatedLrItem> item_with(Symbol left, AnswerPiece right) const;
    std::optional<StatedLrItem> item_with(Symbol left, AnswerPiece before, AnswerPiece after) const;
    std::optional<StatedLrAction> action_spelled(AnswerPiece piece, bool is_in_parse) const;
    std::optional<RuleIndex> rule_spelled(AnswerPiece piece) const;

    const LrTable& table_;
    GrammarAnswerReader symbols_;
    std::map<Lookahead, int> columns_;
    std::map<std::pair<Symbol, std::vector<Symbol>>, RuleIndex> rules_;
    std::size_t longest_rule_ = 0;
    bool has_bars_in_names_ = false;
};

bool has_rule_arrow(AnswerPiece piece);
// Gives the X of --X--> or -X->.
std::optional<AnswerPiece> lr_edge_label(AnswerPiece word);
// Its items have lookaheads.
bool has_item_lookaheads(const LrTable& table);

// Gives the states their numbers, in the order in which an answer names them. q₃, Q_3 and q3 are the same,
// and so is 3, unless another name has had that number before.
class LrStateNames {
public:
    // It is one word that starts with a letter or a digit, and has no punctuation.
    static bool is_name(std::string_view text);
    static bool are_same(std::string_view one, std::string_view other);

    int number_of(std::string_view name);
    const std::string& name(int number) const { return names_[number]; }

private:
    std::vector<std::string> names_;
    std::map<std::string, int> by_spelling_;
    std::map<std::string, int> by_index_;
};

}  // namespace rcma::lab
