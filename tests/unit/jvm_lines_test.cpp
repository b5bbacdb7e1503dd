// The JVM's code as data, which the window shows beside the source. jvm_test.py tests the code itself.

#include "compiler/jvm/jvm.hpp"
#include "tests/unit/support.hpp"

namespace rcma::testing {

TEST_CASE("each line of a class knows its source, and whether it is an instruction") {
    const Compilation compiled = compilation_of("int g;\nswitch (g) { case 1: g = g * 2; }");
    std::string lines;
    for (const jvm::Line& line : jvm::translate(*compiled.analysis).lines) {
        if (!line.span.known() || line.text.starts_with(".method")) continue;
        const std::string_view source = compiled.sources->text_of(line.span);
        lines += line.text + (line.is_instruction ? " runs for " : " is for ") + std::string(source) + "\n";
    }
    CHECK(lines ==
          ".field static g I is for g\n"
          "    getstatic utg/mcc/bytecode/A/g I runs for g\n"
          "    tableswitch 1 1 runs for switch (g)\n"
          "        L0 is for switch (g)\n"
          "        default : L1 is for switch (g)\n"
          "L0: is for case 1\n"
          "    getstatic utg/mcc/bytecode/A/g I runs for g\n"
          "    ldc 2 runs for 2\n"
          "    imul runs for g * 2\n"
          "    putstatic utg/mcc/bytecode/A/g I runs for g = g * 2\n"
          "L1: is for switch (g)\n");
}

TEST_CASE("a source with errors gives those, and no lines") {
    const Compilation compiled = translate({.name = "a.mc", .text = "x = 1;", .language = Language::mc});
    const jvm::Class result = jvm::translate(*compiled.analysis);
    CHECK(result.lines.empty());
    REQUIRE(result.diagnostics.size() == 1);
    CHECK(result.diagnostics[0].code == "undeclared");
}

}  // namespace rcma::testing
