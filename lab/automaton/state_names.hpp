// Names for states, where a file's own names cannot serve as they are.
#pragma once

#include <map>
#include <string>

namespace rcma::lab {

// A finite automaton is printed with spaces between its names, and without quotes. So this puts `_` in the
// place of each space, and of the punctuation that would not read back.
std::string printable_name(std::string name);

class UniqueNames {
public:
    // Gives the name, or if that is taken, the name with a prime or a number.
    std::string unique(const std::string& wanted);

private:
    std::map<std::string, int> repeats_;
};

}  // namespace rcma::lab
