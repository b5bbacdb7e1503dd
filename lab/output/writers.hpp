// The writers of the five formats. output.cpp chooses among them.
#pragma once

#include "lab/output/output.hpp"

namespace rcma::lab {

using Output = Result<std::string, Refusal>;

std::string text_output(const Construction& construction, const OutputRequest& request);
std::string latex_output(const Construction& construction, const OutputRequest& request,
                         GraphLayouts& layouts);
Output dot_output(const Construction& construction, const OutputRequest& request);
std::string svg_output(const Construction& construction, const OutputRequest& request, GraphLayouts& layouts);
Output slides_output(const Construction& construction, const OutputRequest& request, GraphLayouts& layouts);

// Gives the figures that the request asks for. Their order is the same at every step.
std::vector<Figure> asked_figures(const Construction& construction, const OutputRequest& request,
                                  const Viewpoint& viewpoint);
// The same for a page. A figure that is too large to be drawn legibly has the part that the window would
// show.
std::vector<Figure> printable_figures(const Construction& construction, const OutputRequest& request);

// A run leaves the automaton and its table as they were, and its result should not drown in them. So this
// drops those of a run's figures that are as at its start.
std::vector<Figure> changed_figures(const Construction& construction, std::vector<Figure> figures);

std::vector<std::string> text_lines(const Figure& figure);
// A control character from the user's file must not steer the terminal, nor end a comment's line.
std::string harmless_line(std::string line);

// A picture shrinks to fit the room, which is in points.
std::string latex_figure(const Figure& figure, GraphLayouts& layouts, Point room);
// The preamble gets what figures need, and then the additions.
std::string latex_document(const std::string& additions, const std::string& body);

// Gives "Actions (rows 1 to 60 of 350)".
std::string heading_of(const Figure& figure);

// Gives a row for each step up to that one: its number, its strips, and its sentence.
Table steps_table(const Construction& construction, std::size_t last_step);

}  // namespace rcma::lab
