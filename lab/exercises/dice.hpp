// Random choices that are the same on every machine, which those of the standard library are not.
//
// C++ leaves open in which order a call's arguments and an operator's operands are evaluated, and compilers
// differ. So no expression may throw the dice twice.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "text/assertion.hpp"

namespace rcma::lab {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    // Both ends are included.
    int between(int least, int most);
    int below(std::size_t count) { return between(0, static_cast<int>(count) - 1); }
    bool one_in(int count) { return between(1, count) == 1; }

    template <typename Value>
    Value one_of(const std::vector<Value>& values) {
        return values[below(values.size())];
    }

    template <typename Value>
    void shuffle(std::vector<Value>& values) {
        for (std::size_t count = values.size(); count > 1; --count)
            std::swap(values[count - 1], values[below(count)]);
    }

private:
    std::uint64_t next();

    std::uint64_t state_;
};

}  // namespace rcma::lab
