// A practice as figures, so that it is drawn, pointed at and exported as any construction is.
#pragma once

#include "lab/practice.hpp"

namespace rcma::lab {

// It has one step, which shows the practice as it is whenever its figures are asked for.
Built practice_figures(std::shared_ptr<const Practice> practice);

// Gives the number of the blank that a part of those figures stands for.
std::optional<std::size_t> blank_meant(Subject subject);

}  // namespace rcma::lab
