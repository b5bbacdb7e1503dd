// Makes the text of an exercise from a pattern with random choices in it.
#pragma once

#include <map>
#include <string>

#include "lab/exercises/dice.hpp"

namespace rcma::course {

// Each letter has the texts that `$` with that letter may stand for. Those may hold such pairs again, but
// never lead back to their own letter.
using PatternRules = std::map<char, std::vector<std::string>>;

// A capital letter is chosen anew each time. A small one is chosen once, and so may be a name.
std::string filled_pattern(std::string_view pattern, PatternRules rules, lab::Dice& dice);

}  // namespace rcma::course
