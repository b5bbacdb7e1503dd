// Fuzzes the engines against each other. The input makes every choice of the code generator.

#include <fuzzer/FuzzedDataProvider.h>

#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    FuzzedDataProvider input(data, size);
    const testing::Choose choose = [&](int bound) { return input.ConsumeIntegralInRange(0, bound - 1); };
    const bool is_c = choose(8) == 1;
    const testing::Trial trial = testing::random_trial(choose, is_c ? 1000 : 256, 3, 1500);
    const std::string text = is_c ? testing::random_c(choose) : testing::random_assembly(choose);
    const auto program = testing::translate_bytes(text, is_c ? Language::c : Language::assembly);
    testing::require(program != nullptr, "the random code translates:\n" + text);
    testing::require_same_runs(is_c && choose(2) == 1 ? testing::damaged(*program, choose) : *program, trial);
    return 0;
}
