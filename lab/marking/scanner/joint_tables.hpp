// Marks the two tables that are printed under a scanner's joint automaton: its final sets, and the leaves of
// its states.
#pragma once

#include <map>

#include "lab/marking/regular/misreading.hpp"

namespace rcma::lab {

// Gives the lines of an answer about a scanner's automaton, each with the heading of its figure.
std::vector<AnswerLine> scanner_answer_lines(std::string_view text);
bool is_in_joint_table(const AnswerLine& line);
bool has_joint_tables(std::string_view text);

// `right_names` gives the construction's name for each state of the answer. It may throw a Misreading.
std::optional<Mistake> joint_table_mistake(
    const std::vector<AnswerLine>& lines, const Construction& construction,
    const std::map<std::string, std::string, std::less<>>& right_names);

}  // namespace rcma::lab
