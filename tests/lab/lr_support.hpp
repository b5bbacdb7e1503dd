// What the tests of the LR parsers share.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "tests/lab/support.hpp"

namespace rcma::lab::test::lr {

using Lines = std::vector<std::string>;

// This is the grammar of the lecture's chapter on LR parsers.
constexpr char sums[] = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | int\n";

Study grammar_study(const std::string& text);
SharedGrammar analysed_grammar(const std::string& text);

// Gives the figure as the window shows it.
Figure shown_figure(const Construction& construction, std::string_view name, const Viewpoint& viewpoint);
std::string heading_of(const Figure& table);
// Gives the states and then the edges of a graph that have the mark.
std::string marked_in(const Figure& graph, Mark mark);
// Gives the cells of a step's strip, with commas between them.
std::string strip_of(const Construction& construction, std::size_t step, std::size_t strip);

Fact facts_of(const Study& study, std::string_view topic);
// It is like JSON without the quotes.
std::string fact_text(const Fact& fact);

}  // namespace rcma::lab::test::lr
