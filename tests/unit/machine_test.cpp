// The instruction table, the library's table, the heap and the assembler.

#include <fmt/core.h>

#include <filesystem>
#include <map>
#include <set>
#include <sstream>

#include "asm/printer.hpp"
#include "tests/unit/support.hpp"
#include "vm/footprint.hpp"
#include "vm/heap.hpp"
#include "vm/library/host.hpp"
#include "vm/step_engine.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

// The names in those rows of the page that read: | `header.h` | `name name name`
std::set<std::string> listed_functions(const std::string& page) {
    constexpr std::string_view before_names = ".h` | `";
    std::set<std::string> names;
    for (auto at = page.find(before_names); at != std::string::npos; at = page.find(before_names, at)) {
        at += before_names.size();
        std::istringstream words(page.substr(at, page.find('`', at) - at));
        for (std::string name; words >> name;) names.insert(name);
    }
    return names;
}

// A function's number of parameters, with "..." after it if it is variadic.
std::string arity(std::ptrdiff_t parameters, bool is_variadic) {
    return fmt::format("{}{}", parameters, is_variadic ? "..." : "");
}

// Counts the commas of a parameter list, except those of a parameter that is a function.
std::string arity_of_list(std::string_view list) {
    if (list == "void") return arity(0, false);
    int depth = 0;
    int commas = 0;
    for (const char character : list) {
        if (character == '(') ++depth;
        if (character == ')') --depth;
        if (character == ',' && depth == 0) ++commas;
    }
    return list.ends_with("...") ? arity(commas, true) : arity(commas + 1, false);
}

// Adds the functions that a file of compiler/library/ declares or defines, unless they are static. Each
// starts a line there, and its parameter list is the last thing before the next semicolon or brace.
void add_functions(const std::string& text, std::map<std::string, std::string>& arities) {
    for (std::size_t start = 0; start < text.size(); start = text.find('\n', start) + 1) {
        const std::string head = text.substr(start, text.find_first_of(";{", start) - start);
        const std::size_t open = head.find('(');
        const bool starts_with_letter = std::isalpha(static_cast<unsigned char>(text[start])) != 0;
        if (!starts_with_letter || open == std::string::npos || head.starts_with("typedef") ||
            head.starts_with("static"))
            continue;
        const std::size_t name = head.find_last_of(" *", open) + 1;
        arities[head.substr(name, open - name)] =
            arity_of_list(head.substr(open + 1, head.rfind(')') - open - 1));
    }
}

std::map<std::string, std::string> functions_in_library(std::string_view ending) {
    std::map<std::string, std::string> arities;
    for (const auto& file : std::filesystem::recursive_directory_iterator(RCMA_ROOT "/compiler/library")) {
        if (file.path().extension() == ending)
            add_functions(project_file(file.path().lexically_relative(RCMA_ROOT).string()) + '\n', arities);
    }
    return arities;
}

// Gives the instruction operands with which it does not fault in the machine of the test below.
Instruction example_of(const OpcodeInfo& about) {
    Instruction ir{.opcode = about.opcode};
    for (const char letter : operand_letters(about.shape)) {
        if (is_register_letter(letter)) {
            register_operand(ir, letter) = 1 + letter - 'i';
        } else {
            ir.constant = letter == 'f' ? *find_host_function("abs") : 3;
        }
    }
    return ir;
}

}  // namespace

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

TEST_CASE("each instruction changes exactly what its line of the table says") {
    constexpr Cell memory = 40;
    for (const OpcodeInfo& about : instruction_table) {
        INFO(about.mnemonic);
        CHECK(about.is_operator() == !about.symbol.empty());
        const Instruction ir = example_of(about);
        const Program program{.code = std::vector(200, ir), .lowest_register = -1, .highest_register = 3};
        StringConsole console;
        Machine machine(program, console,
                        {.memory = memory, .presets = {{-1, {-4}}, {1, {11}}, {2, {5}}, {3, {2}}}});
        for (Cell address = 1; address < memory; ++address) machine.store[address] = 100 + address;
        machine.sp = 20;
        machine.fp = 16;
        const MachineState before = machine;
        const Footprint footprint = footprint_of(ir, Operands::of(machine, ir));
        REQUIRE(step(machine));

        for (Register number = -1; number <= 3; ++number)
            CHECK((machine.registers[number] != before.registers[number]) ==
                  footprint.registers_written.contains(number));
        for (Cell address = 1; address < memory; ++address)
            CHECK((machine.store[address] != 100 + address) == footprint.cells_written.contains(address));
        CHECK((machine.sp != before.sp) == (about.stack != StackUse::none));
        CHECK(machine.has_ended() == (about.flow == Flow::halts));
        const bool falls_through =
            about.flow == Flow::next || about.flow == Flow::branches || about.flow == Flow::halts;
        CHECK((machine.pc == 1) == falls_through);
    }
}

TEST_CASE("docs/language.md lists exactly the library's functions") {
    const std::map<std::string, std::string> declared = functions_in_library(".h");
    const std::set<std::string> listed = listed_functions(project_file("docs/language.md"));
    const std::string math = project_file("compiler/library/math.h");
    for (const auto& each : declared) {
        const std::string& name = each.first;
        const bool is_form_of_listed = contains(math, " " + name + "(") &&
                                       (name.back() == 'f' || name.back() == 'l') &&
                                       listed.contains(name.substr(0, name.size() - 1));
        if (!name.starts_with("__") && !is_form_of_listed)
            CHECK_MESSAGE(listed.contains(name), name, " is not listed");
    }
    for (const std::string& name : listed) CHECK_MESSAGE(declared.contains(name), name, " does not exist");
}

TEST_CASE("the headers declare exactly the functions that exist, each with its parameters") {
    std::map<std::string, std::string> declared = functions_in_library(".h");
    std::map<std::string, std::string> implemented = functions_in_library(".c");
    for (Cell number = 0; number < host_function_count(); ++number) {
        const HostFunction& function = host_function(number);
        const bool is_new =
            implemented.emplace(function.name, arity(function.parameters, function.is_variadic)).second;
        CHECK_MESSAGE(is_new, function.name, " is implemented twice");
    }
    for (const auto& each : declared)
        CHECK_MESSAGE(implemented.contains(each.first), each.first, " is not implemented");
    for (const auto& each : implemented) {
        INFO(each.first, " must be declared with the parameters that it takes");
        CHECK(declared[each.first] == each.second);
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
