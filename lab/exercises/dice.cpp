#include "lab/exercises/dice.hpp"

namespace rcma::lab {

// This is SplitMix64, by Steele, Lea and Flood. Neighbouring seeds give unrelated numbers.
std::uint64_t Dice::next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
}

int Dice::between(int least, int most) {
    RCMA_ASSERT(least <= most, "there is something to choose from");
    const auto count = static_cast<std::uint64_t>(std::int64_t{most} - least + 1);
    return static_cast<int>(least + static_cast<std::int64_t>(next() % count));
}

}  // namespace rcma::lab
