// Fuzzes the two engines against each other. The input makes every choice of the code generator.

#include <fuzzer/FuzzedDataProvider.h>

#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    FuzzedDataProvider input(data, size);
    const auto stop = input.ConsumeIntegralInRange<StepCount>(0, 2000);
    const std::string text =
        testing::random_assembly([&](int bound) { return input.ConsumeIntegralInRange(0, bound - 1); });
    const auto program = testing::translate_bytes(text, Language::assembly);
    testing::require(program != nullptr, "the random code assembles:\n" + text);
    const std::string found = testing::engines_difference(*program, {stop, stop + 1000}, 256);
    testing::require(found.empty(), "the engines agree: " + found + "\n" + text);
    return 0;
}
