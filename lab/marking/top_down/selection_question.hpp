// The question for the lookaheads that select each way of each decision, and for the verdict that follows
// from them. The tests for LL(k) and for RLL(1) both have this shape.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/lookahead_words.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

struct SelectionTest {
    struct Row {
        std::string decision;
        std::string way;
        RuleIndex rule = 0;
        Lookaheads lookaheads;
        bool is_asked = true;  // Otherwise it is about one context, and an answer may leave it out.
    };

    SharedGrammar analysed;
    int k = 1;
    std::string class_name;
    bool holds = false;
    std::string why;  // It says why the grammar is in the class, or why not.
    std::vector<Row> rows;

    std::string task;
    std::string sample;
    std::vector<std::string> titles;  // These head the three columns.
    std::string figure_title;
    std::vector<Figure> aids;
    Built construction;
};

class SelectionQuestion : public Question {
public:
    explicit SelectionQuestion(SelectionTest test);

    std::string task() const override { return test_.task; }
    std::string sample() const override { return test_.sample; }
    std::string solution() const override;
    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override;
    Result<std::vector<Worksheet>, Refusal> worksheets() const override;

private:
    using Row = SelectionTest::Row;

    struct StatedLookaheads {
        std::map<Lookahead, Span> members;
        Span span;
    };

    // It has what the answer says for each row.
    using StatedRows = std::vector<std::vector<StatedLookaheads>>;

    bool read_row(AnswerPiece line, std::string& decision, StatedRows& stated,
                  Diagnostics& diagnostics) const;
    std::optional<StatedLookaheads> read_set(AnswerPiece piece, Diagnostics& diagnostics) const;
    std::optional<Mistake> mistake_in(const Row& row, const StatedLookaheads& stated) const;
    EntryMark mark_entry(const Row& row, std::string_view entry) const;

    std::string row_name(const Row& row) const;
    std::string lookaheads_text(const Row& row) const;
    std::string definition_text(const Row& row) const;

    SelectionTest test_;
    const Grammar& grammar_;
    GrammarAnswerReader reader_;
    std::map<std::string, std::vector<std::size_t>> rows_by_spelling_;
};

}  // namespace rcma::lab
