// Finds the known name that a misspelt one most likely meant.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace rcma {

class NearestName {
public:
    explicit NearestName(std::string_view misspelt);

    void consider(std::string_view candidate);
    // "did you mean 'total'?", if a candidate was near enough.
    std::optional<std::string> hint() const;

private:
    std::string misspelt_;
    std::string best_;
    std::size_t best_distance_;
};

}  // namespace rcma
