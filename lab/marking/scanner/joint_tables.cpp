#include "lab/marking/scanner/joint_tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/marking/regular/stated_sets.hpp"

namespace rcma::lab {
namespace {

using RightStateNames = std::map<std::string, std::string, std::less<>>;
using CellMembers = std::set<std::string>;

std::string column_rule(std::string_view title) {
    if (title == "Fᵢ")
        return "Fᵢ has the states that hold a leaf of last[eᵢ], unless an earlier rule has them";
    if (title == "Leaves") return "a state is the set of the leaves that can have read the last letter";
    return title == "Action" ? "it is the action of rule i"
                             : "last[eᵢ] has the leaves that can end a word of rule i";
}

// Holds the rows of an answer against those of the construction's own table.
class JointTableMarker {
public:
    JointTableMarker(const Table& right, AnswerPiece heading, const RightStateNames& right_names)
        : right_(right), stated_(heading), right_names_(right_names) {
        for (const AnswerPiece& title : stated_.titles()) {
            const auto found = std::find_if(
                right.heading.begin(), right.heading.end(),
                [&](const Phrases& cell) { return bare_word(text_of(cell)) == bare_word(title.text); });
            if (found == right.heading.end())
                throw Misreading{"columns", title.span,
                                 fmt::format("this table has no column {}", quote(title.text)),
                                 "leave it out"};
            columns_.push_back(found - right.heading.begin());
        }
        for (const Table::Row& row : right.rows)
            rows_.emplace(key_of([&](std::size_t column) { return right_members(row, column); }), &row);
    }

    std::optional<Mistake> mistake_in(AnswerPiece line) const {
        const AnswerPieces cells = stated_.cells_in(line);
        const auto found =
            rows_.find(key_of([&](std::size_t column) { return stated_members(cells, column); }));
        if (found == rows_.end()) {
            throw Misreading{
                "unknown-row", line.span, "this row is about no rule or state of the automaton",
                "the rules are numbered from 1, and the states are named as in the automaton above"};
        }
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (stated_members(cells, column) == right_members(*found->second, column)) continue;
            Mistake mistake{fmt::format("this entry of the column {} is wrong", title_of(column)),
                            column_rule(title_of(column)), cells[column].span};
            mistake.details["kind"] = "entry";
            mistake.details["column"] = title_of(column);
            return mistake;
        }
        return std::nullopt;
    }

private:
    std::string title_of(std::size_t column) const { return text_of(right_.heading[columns_[column]]); }

    // These columns say which row is meant.
    template <typename MembersOf>
    std::vector<CellMembers> key_of(MembersOf members_of) const {
        std::vector<CellMembers> key;
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            if (columns_[column] == 0 || title_of(column) == "In") key.push_back(members_of(column));
        }
        return key;
    }

    CellMembers right_members(const Table::Row& row, std::size_t column) const {
        const std::string text = text_of(row[columns_[column]]);
        CellMembers members;
        for (const AnswerPiece& member : members_of_set(piece_of(text))) members.emplace(member.text);
        return members;
    }

    CellMembers stated_members(const AnswerPieces& cells, std::size_t column) const {
        const bool has_states = title_of(column) == "State" || title_of(column) == "Fᵢ";
        CellMembers members;
        for (const AnswerPiece& member : members_of_set(cells[column])) {
            const auto state = right_names_.find(member.text);
            if (has_states && member.text != "…") {
                members.insert(state != right_names_.end() ? state->second : "");
            } else {
                members.emplace(member.text == "e" || member.text == ".e" ? "•e" : member.text);
            }
        }
        return members;
    }

    const Table& right_;
    HeadedTable stated_;
    const RightStateNames& right_names_;
    std::vector<std::size_t> columns_;  // Each column of the answer has its place in the right table.
    std::map<std::vector<CellMembers>, const Table::Row*> rows_;
};

}  // namespace

std::vector<AnswerLine> scanner_answer_lines(std::string_view text) {
    return answer_lines(text, {"Joint automaton", "Automaton", "Minimal scanner", "The scanner's table",
                               "Final sets", "States"});
}

bool is_in_joint_table(const AnswerLine& line) {
    return line.heading == "Final sets" || line.heading == "States";
}

bool has_joint_tables(std::string_view text) {
    const std::vector<AnswerLine> lines = scanner_answer_lines(text);
    return std::any_of(lines.begin(), lines.end(), is_in_joint_table);
}

std::optional<Mistake> joint_table_mistake(const std::vector<AnswerLine>& lines,
                                           const Construction& construction,
                                           const RightStateNames& right_names) {
    for (const Figure& figure : construction.figures({.step = construction.last_step(), .is_whole = true})) {
        const auto* table = std::get_if<Table>(&figure.content);
        std::optional<JointTableMarker> marker;
        for (const AnswerLine& line : lines) {
            if (table == nullptr || line.heading != figure.title) continue;
            if (!marker) {
                marker.emplace(*table, line.piece, right_names);
            } else if (std::optional<Mistake> mistake = marker->mistake_in(line.piece)) {
                return mistake;
            }
        }
    }
    return std::nullopt;
}

}  // namespace rcma::lab
