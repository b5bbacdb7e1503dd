// The part of a large automaton that is drawn in the place of the whole.
#pragma once

#include <span>

#include "lab/steps/construction.hpp"

namespace rcma::lab {

struct Link {
    std::size_t from = 0;
    std::size_t to = 0;
};

// Gives the centre and the states that are nearest to it, by edges in either direction, in rising order.
// They are few enough to be read on a projector.
std::vector<std::size_t> neighbourhood(std::size_t centre, std::size_t state_count,
                                       std::span<const Link> edges);

// Gives "around q17, of 350 states".
std::string neighbourhood_note(std::string_view centre, std::size_t state_count);

// Cuts a figure's graph to the neighbourhood of the chosen state, or else of `centre`, and says so in the
// note. A small graph stays as it is, and so does any if the viewpoint is whole.
void cut_to_neighbourhood(Figure& figure, std::size_t centre, const Viewpoint& viewpoint);

}  // namespace rcma::lab
