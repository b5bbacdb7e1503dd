// Which part of something long a step shows.
#pragma once

#include <functional>

#include "lab/steps/construction.hpp"

namespace rcma::lab {

// The numbers [begin, end) of `total`.
struct Excerpt {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t total = 0;

    // Gives "rows 61 to 120 of 350", or nothing if these are all.
    std::string note(std::string_view units = "rows") const;
};

// Gives the rows to show so that row `focus` is among them. They turn like pages, so most steps move nothing.
Excerpt rows_around(std::size_t focus, std::size_t total, const Viewpoint& viewpoint);

// Gives the cells around cell `focus`, with "…" for each end that is cut. It asks only for those that it
// shows. The pointers count in the whole row, and one that is out of sight stands at that end.
Strip strip_around(Strip empty, std::size_t focus, std::size_t total,
                   const std::function<Phrase(std::size_t)>& cell);

}  // namespace rcma::lab
