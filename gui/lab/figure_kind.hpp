// The one difference between figures that matters to the window.
#pragma once

#include "lab/steps/figure.hpp"

namespace rcma::gui {

// It is a table or a listing, and not a graph or a tree.
inline bool is_made_of_rows(const lab::Figure& figure) {
    return std::holds_alternative<lab::Table>(figure.content) ||
           std::holds_alternative<lab::Listing>(figure.content);
}

}  // namespace rcma::gui
