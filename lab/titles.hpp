// How a construction and a word are named in what the lab writes.
#pragma once

#include "lab/study.hpp"

namespace rcma::lab {

// A word that could not be seen as it is, or not on one line, gets quotes.
std::string shown_word(const std::string& word);

// Gives "Powerset for ends.regex", or with a word "LL(1) on a b: accepted".
std::string title_of(const Study& study, const Topic& topic, const std::optional<std::string>& word,
                     std::optional<bool> accepted);

}  // namespace rcma::lab
