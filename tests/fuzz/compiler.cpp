// Fuzzes the compiler, and everything that takes its programs. The input's length picks the language.

#include "compiler/dumps/dumps.hpp"
#include "compiler/semantics/analysis.hpp"
#include "debugger/explain/derivation.hpp"
#include "tests/fuzz/exercise.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace rcma;
    const Language language = size % 4 == 0 ? Language::mc : Language::c;
    const auto source = decode_source("fuzz", testing::text_of(data, size), language);
    if (!source) return 0;
    const Compilation compiled = testing::checked_translation(*source);
    // The tree and the scopes must be there also after errors.
    compiler::tree_dot(*compiled.analysis);
    const compiler::Location middle{main_file, static_cast<std::uint32_t>(size / 2)};
    compiled.analysis->module().names.visible_at(middle);
    compiled.analysis->module().names.symbol_at(middle, *compiled.sources);
    if (!compiled.program) return 0;
    testing::exercise(*compiled.program, size % 397);
    derivation_text(*compiled.program);
    compiler::symbol_text(*compiled.program);
    compiler::source_text(*compiled.analysis);
    return 0;
}
