// The instruction table, the heap and the assembler.

#include <fmt/core.h>

#include <map>

#include "asm/printer.hpp"
#include "tests/unit/support.hpp"
#include "vm/heap.hpp"
#include "vm/library/host.hpp"

using namespace rcma;
using namespace rcma::testing;

TEST_CASE("docs/machine.md has exactly the instruction table") {
    std::string page = project_file("docs/machine.md");
    std::erase(page, '\\');
    for (const Origin origin : {Origin::lecture, Origin::extension}) {
        std::string table = "|---|---|---|\n";
        for (const OpcodeInfo& each : instruction_table) {
            if (each.origin == origin)
                table += fmt::format("| `{}` | `{}` | {} |\n", form_of(each.opcode), each.effect,
                                     each.explanation);
        }
        CHECK_MESSAGE(contains(page, table + "\n"), table);
    }
}

TEST_CASE("docs/language.md names every library function") {
    const std::string page = project_file("docs/language.md");
    for (Cell number = 0; number < host_function_count(); ++number) {
        const std::string_view name = host_function(number).name;
        if (!name.starts_with("__")) CHECK_MESSAGE(contains(page, name), name);
    }
}

TEST_CASE("heap blocks never overlap, and freed room comes back") {
    Random random(3);
    Heap heap(5000);
    std::map<Cell, Cell> live;
    for (int round = 0; round < 50000; ++round) {
        const Cell size = 1 + random.below(random.below(2) == 0 ? 5 : 300);
        const Cell address = random.below(2) == 0 ? heap.allocate(size, 100) : 0;
        if (address != 0) {
            const auto next = live.lower_bound(address);
            REQUIRE((address > 100 && address + size <= (next == live.end() ? 5000 : next->first)));
            REQUIRE((next == live.begin() || std::prev(next)->first + std::prev(next)->second <= address));
            live[address] = size;
        } else if (const auto victim = live.lower_bound(random.below(5000)); victim != live.end()) {
            heap.free(victim->first);
            live.erase(victim);
        }
    }
    for (const auto& block : live) heap.free(block.first);
    CHECK(heap.allocate(4800, 100) != 0);
}

TEST_CASE("the spellings of the slides are one instruction") {
    const Instruction wanted{Opcode::move, -1, 2};
    for (const char* text : {"move R-1 R2", "MOVE r-1, r2", "move R_{-1} R_2", "move R₋₁ R₂",
                             "move\u00a0R−1 R2;", "a: move R–1 R2 # x", "/* x */ move R-1 R2 // y"}) {
        CHECK_MESSAGE(program_of(text, Language::assembly)->code == std::vector{wanted}, text);
    }
    CHECK(program_of("loadc R1 'a'; loadc R1 -0x10", Language::assembly)->code ==
          std::vector<Instruction>{{Opcode::loadc, 1, 0, 0, 97}, {Opcode::loadc, 1, 0, 0, -16}});
}

TEST_CASE("the assembler names the cause") {
    const std::pair<const char*, const char*> cases[] = {
        {"loadc 3", "stack"},   {"halt ; the end", "//"}, {"jump lop\nloop:", "loop"},
        {"mvoe R1 R2", "move"}, {"a: a: halt", "'a'"},    {"add R1 R2", "add Ri Rj Rk"}};
    for (const auto& [text, cause] : cases) {
        const Translation translation = translate({"test", "", text, {}, Language::assembly});
        REQUIRE(translation.diagnostics.size() == 1);
        Diagnostic placeless = translation.diagnostics[0];
        placeless.span = {};
        const std::string message = render(placeless, *translation.sources);
        CHECK_MESSAGE(contains(message, cause), message);
    }
}
