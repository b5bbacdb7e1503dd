// Fuzzes the assembler, and everything that takes its programs.

#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    if (const auto program = testing::translate_bytes(testing::text_of(data, size), Language::assembly)) {
        listing_text(*program);
        testing::exercise(*program, size % 97);
    }
    return 0;
}
