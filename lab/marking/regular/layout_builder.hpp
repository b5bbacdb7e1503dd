// What the readers of a table and of a graph share. All of these may throw a LineMistake.
#pragma once

#include "lab/marking/regular/automaton_layouts.hpp"

namespace rcma::lab {

struct LayoutBuilder {
    std::string_view text;
    LaidOutAutomaton result;

    WrittenNames labels_in(AnswerPiece piece) const;
    // Gives the name of the one state in a cell, or else the set of those that it lists.
    WrittenName state_in(AnswerPiece cell) const;
    WrittenName add_state(AnswerPiece name, bool is_start, bool is_final);
    void add_edge(const WrittenName& from, const WrittenNames& labels, AnswerPiece to, Span span);
};

// Each gives nothing if the lines have another layout.
std::optional<LaidOutAutomaton> read_graph_layout(std::string_view text,
                                                  const std::vector<AnswerLine>& lines);
std::optional<LaidOutAutomaton> read_table_layout(std::string_view text, const std::vector<AnswerLine>& lines,
                                                  Diagnostics& diagnostics);

}  // namespace rcma::lab
