// Fuzzes the compiler, and everything that takes its programs. The input's length picks the language.

#include "debugger/explain/derivation.hpp"
#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    const Language language = size % 4 == 0 ? Language::mc : Language::c;
    const auto program = testing::translate_bytes(testing::text_of(data, size), language);
    if (!program) return 0;
    testing::exercise(*program, size % 397);
    derivation_text(*program);
    const auto dump = static_cast<Dump>(1 + size % 5);
    compile((*program->debug.sources)[main_file], {.language = language, .dump = dump});
    return 0;
}
