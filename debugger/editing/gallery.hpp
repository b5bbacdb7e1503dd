// The example programs of programs/, built in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rcma {

struct Example {
    std::string name;  // Of its file.
    std::string_view chapter;
    std::string_view title;  // Its first line.
    std::string_view text;
};

// In the order of their numbers.
std::vector<Example> gallery();

}  // namespace rcma
