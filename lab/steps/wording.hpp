// Numbers, lists and sets as the lab's sentences and tables write them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lab/steps/figure.hpp"

namespace rcma::lab {

// Gives "10,000".
std::string number_text(std::size_t number);

std::string joined(const std::vector<std::string>& texts, std::string_view separator);
// Gives "a, b and c". Of a long list it names the first few, and says how many more there are.
std::string listed(const std::vector<std::string>& texts, std::string_view conjunction = "and");

// Gives "{a, b}" or "∅". A sentence has no room for a large set, so that ends in "…".
std::string set_text(const std::vector<std::string>& members);
// The same for a figure, with all members.
Phrases set_phrases(const Phrases& members);

}  // namespace rcma::lab
