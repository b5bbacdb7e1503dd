// The debugger needs only the source-level information: it works without a derivation, and with variables
// that move between homes, as they do in code that does not follow the templates.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "asm/printer.hpp"
#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/export.hpp"
#include "debugger/diagrams/memory/memory_picture.hpp"
#include "debugger/explain/derivation.hpp"
#include "debugger/explain/register_notes.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "debugger/inspect/values.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

using debug::Home;

Compilation without_derivation(Compilation compiled) {
    const auto program = std::make_shared<Program>(*compiled.program);
    debug::Info& info = program->debug;
    info.nodes.clear();
    info.checks.clear();
    for (debug::InstructionInfo& instruction : info.instructions) instruction.node = debug::none;
    for (debug::Label& label : info.labels) label.node = debug::none;
    for (debug::Function& function : info.functions) function.node = debug::none;
    compiled.program = program;
    return compiled;
}

void go_to(DebugRun& run, StepCount step) {
    run.seek(step);
    run.finish();
}

// Steps until the instruction at `address` is the next to run.
void go_to_address(DebugRun& run, Address address) {
    run.run_to({address});
    run.finish();
    REQUIRE(run.machine().pc == address);
}

// Gives what the JSON's "frames" has: each open call with its line and its variables.
std::string frames_text(const Machine& machine) {
    const debug::Info& info = machine.program.debug;
    std::string text;
    for_each_frame(machine, [&](const Frame& frame) {
        text += fmt::format("{}:{}", frame.function->name, info.sources->line_of(info.span_at(frame.pc)));
        for (const debug::Index index : variables_at(info, frame.pc)) {
            const debug::Variable& variable = info.variables[index];
            text += fmt::format(" {}={}", variable.name, variable_text(machine, frame, variable));
        }
        text += ';';
        return true;
    });
    return text;
}

std::string watched_value(const DebugRun& run, const std::string& text) {
    const Frame frame = innermost_frame(run.machine());
    const Result<WatchExpression> expression = WatchExpression::compile(text, run.watch_scope(), frame.pc);
    if (!expression) return expression.error();
    if (!expression->has_value()) return "a struct";
    const Result<Cell> value = expression->value(run.machine(), frame);
    return value ? std::to_string(*value) : value.error();
}

// Names each register that is the home of a variable, as in "R1=x ".
std::string variables_in_registers(const DebugRun& run) {
    const RegisterNotes notes = register_notes(run.view());
    std::string text;
    for (const auto* set : {&notes.locals, &notes.globals}) {
        for (const RegisterNote& note : *set) {
            if (note.variable != debug::none) text += fmt::format("R{}={} ", note.number, note.text);
        }
    }
    return text;
}

// Gives each text in the picture, followed by a bar.
std::string words_of(const Picture& picture) {
    std::string words;
    for (const Element& element : picture.elements) {
        if (const auto* text = std::get_if<Text>(&element.form)) words += text->text + "|";
    }
    return words;
}

// Gives all that the debugger shows of this moment and that does not come from the templates.
std::string source_level_view(const DebugRun& run) {
    const debug::Info& info = run.program().debug;
    std::string text = fmt::format("step {}\n", run.machine().steps) + frames_text(run.machine()) +
                       backtrace_text(run.machine(), run.index()) + variables_in_registers(run);
    for (const debug::Index index : variables_at(info, innermost_frame(run.machine()).pc))
        text += watched_value(run, info.variables[index].name) + ' ';
    text += words_of(stack_picture(run.view(), {})) + words_of(memory_picture(run.view()));
    for (const Finding& finding : run.findings().all()) text += render(finding.diagnostic, *info.sources);
    return text;
}

// Gives the listing without its labels, whose order at one address follows the derivation.
std::string listing_comments(const Program& program) {
    const std::string listing = listing_text(program);
    std::string comments;
    for (std::size_t at = listing.find("//"); at != std::string::npos; at = listing.find("//", at + 2))
        comments += listing.substr(at, listing.find('\n', at) - at);
    return comments;
}

constexpr const char* moving_source = R"(int g(void) { return 1; }
int main(void) {
    int x = 7, y = 30;
    y += g();
    x = 9;
    return x + y;
}
)";

// This is code for moving_source that no template gives. x is in R2, then in R4, in the frame, nowhere, and
// at last in R-1. y stays in R6. The call saves R4 and R6 in two groups, and not right before its `mark`.
constexpr const char* moving_code = R"(
        loadc R1 _main      //  0
        mark
        call R1
        halt
_g:     loadc R4 0          //  4
        loadc R6 0
        loadc R0 1
        return
_main:  alloc 1             //  8
        loadc R2 7
        loadc R6 30         // 10
        move R4 R2
        saveloc R4 R4       // 12
        saveloc R6 R6
        loadc R1 _g         // 14
        mark
        call R1             // 16
        restoreloc R6 R6
        restoreloc R4 R4    // 18
        loadrc R1 1
        store R1 R4         // 20
        add R6 R6 R0
        loadc R4 99         // 22
        loadc R-1 9
        add R0 R-1 R6       // 24
        return
)";

// The names and types are the compiler's. All that concerns addresses is written by hand.
Compilation moving_program() {
    Compilation compiled = without_derivation(compilation_of(moving_source, Language::c));
    const auto program = std::make_shared<Program>(*program_of(moving_code, Language::assembly));
    debug::Info& info = program->debug;
    const debug::Info& literal = compiled.program->debug;
    info.sources = literal.sources;
    info.has_source_info = true;
    info.types = literal.types;
    info.variables = literal.variables;
    info.functions = literal.functions;
    info.functions.at(0).code = {4, 8};
    info.functions.at(0).body = 4;
    info.functions.at(1).code = {8, 26};
    info.functions.at(1).body = 9;

    const std::map<Address, int> line_from{{4, 1}, {8, 2}, {9, 3}, {11, 4}, {22, 5}, {24, 6}};
    Span span;
    for (Address address = 0; address < program->size(); ++address) {
        const bool starts_line = line_from.contains(address);
        if (starts_line) {
            const std::uint32_t start = (*info.sources)[main_file].line_start(line_from.at(address));
            span = {main_file, start, start + 1};
        }
        info.instructions[address].span = span;
        info.instructions[address].boundary =
            starts_line ? debug::Boundary::statement : debug::Boundary::inside;
    }

    info.home_ranges = {{{10, 12}, {Home::Kind::in_register, 2}},
                        {{12, 21}, {Home::Kind::in_register, 4}},
                        {{21, 22}, {Home::Kind::in_frame, 1}},
                        {{24, 26}, {Home::Kind::in_register, -1}}};
    debug::Variable& x = info.variables.at(0);
    debug::Variable& y = info.variables.at(1);
    x.usual_home = {};
    x.range_count = 4;
    y.usual_home = {Home::Kind::in_register, 6};
    x.scope = y.scope = {9, 26};
    x.block = y.block = {8, 26};
    info.saved_registers = {{.resume = 17, .first = 4, .last = 4, .cells_above = 1},
                            {.resume = 17, .first = 6, .last = 6},
                            {.resume = 18, .first = 4, .last = 4}};
    compiled.program = program;
    return compiled;
}

// Runs to the end, and gives the address of each instruction at which the run stopped for a watchpoint.
std::string watchpoint_stops(DebugRun& run) {
    std::string stops;
    for (run.move(Stride::run), run.finish(); run.stop_reason(); run.move(Stride::run), run.finish())
        stops += fmt::format("{} ", run.view().last_operands().address);
    return stops;
}

}  // namespace

TEST_CASE("without its derivation, a compiled program is debugged just the same") {
    std::string codes;
    for (const Compilation& compiled : compilations_in("programs")) {
        if (!compiled.program->debug.has_source_info) continue;
        const Compilation stripped = without_derivation(compiled);
        REQUIRE(compiled.program->debug.has_derivation());
        REQUIRE(!stripped.program->debug.has_derivation());
        CHECK(listing_comments(*stripped.program) == listing_comments(*compiled.program));

        DebugRun with(compiled);
        DebugRun without(stripped);
        const auto move_both = [&](Stride stride, Direction direction) {
            for (DebugRun* run : {&with, &without}) {
                run->move(stride, direction);
                run->finish();
            }
            REQUIRE(source_level_view(without) == source_level_view(with));
            REQUIRE(register_notes(without.view()).counter == 0);
        };
        for (int count = 0; count < 30; ++count) move_both(Stride::instruction, Direction::forward);
        for (int count = 0; count < 12; ++count) move_both(Stride::into, Direction::forward);
        CHECK(contains(words_of(whole_picture(without.view())), "Global: result, arguments"));
        move_both(Stride::out, Direction::forward);
        move_both(Stride::over, Direction::backward);
        move_both(Stride::run, Direction::forward);
        for (const Finding& finding : without.findings().all()) codes += finding.diagnostic.code + " ";
    }
    for (const char* code : {"uninitialised", "out-of-bounds", "dangling", "use-after-free"})
        CHECK_MESSAGE(contains(codes, code), code);
}

TEST_CASE(
    "a parameter is where the caller put it until the body starts, and an array exists from its allocr") {
    DebugRun run(without_derivation(compilation_of(R"(struct pair { int a, b; };
int f(int n, struct pair p) { int v[n]; v[0] = p.b; return v[0]; }
int main(void) { struct pair q = {3, 4}; return f(1, q); })",
                                                   Language::c)));
    const debug::Info& info = run.program().debug;
    const debug::Function& f = info.functions.at(0);
    const auto homes_at = [&](Address address) {
        std::string text;
        for (const debug::Index index : f.variables)
            text += home_text(info.home_at(info.variables[index], address)) + " ";
        return text;
    };
    CHECK(homes_at(f.body - 1) == "R-1 S[R-2] S[R1] ");
    CHECK(homes_at(f.body) == "R3 FP+1 S[R1] ");
    CHECK(environment_text(info, f.variables) == "ρ = {n ↦ R3, p ↦ FP+1, v ↦ S[R1]}");
    CHECK(info.sources->text_of(f.definition).ends_with("return v[0]; }"));

    go_to_address(run, f.code.begin);
    CHECK(frames_text(run.machine()) == "f:2 n=1 p={a = 3, b = 4};main:3 q={a = 3, b = 4};");
    const std::vector<Instruction>& code = run.program().code;
    const auto allocr = std::find_if(code.begin(), code.end(),
                                     [](const Instruction& ir) { return ir.opcode == Opcode::allocr; });
    go_to_address(run, static_cast<Address>(allocr - code.begin()));
    CHECK(watched_value(run, "v[0]") == "'v' does not exist yet");
    go_to_address(run, f.code.end - 2);
    CHECK(watched_value(run, "v[0]") == "4");
}

TEST_CASE("a variable that moves is found in each of its homes, and says so where it has none") {
    DebugRun run(moving_program());
    const auto seen_at = [&](Address address) {
        go_to_address(run, address);
        return frames_text(run.machine()) + " " + variables_in_registers(run) + watched_value(run, "x + y");
    };
    CHECK(seen_at(11) == "main:4 x=7 y=30; R2=x R6=y 37");
    CHECK(seen_at(12) == "main:4 x=7 y=30; R4=x R6=y 37");
    // g has overwritten both registers.
    go_to_address(run, 7);
    CHECK(frames_text(run.machine()) == "g:1;main:4 x=7 y=30;");
    CHECK(contains(words_of(stack_picture(run.view(), {})), "saved R4 (x)"));
    CHECK(seen_at(17) == "main:4 x=7 y=30; 37");
    CHECK(seen_at(18) == "main:4 x=7 y=30; R6=y 37");
    CHECK(register_notes(run.view()).locals.at(3).text == "x (to be restored)");
    CHECK(seen_at(21) == "main:4 x=7 y=30; R6=y 37");
    CHECK(contains(words_of(stack_picture(run.view(), {})), "|x|"));
    CHECK(seen_at(23) == "main:5 x=(no home) y=31; R6=y 'x' has no home here");
    CHECK(!contains(words_of(whole_picture(run.view())), "|x|"));
    CHECK(seen_at(24) == "main:6 x=9 y=31; R6=y R-1=x 40");
    go_to(run, 100);
    CHECK(run.machine().registers[0] == 40);
    CHECK(run.findings().all().empty());
    CHECK(contains(
        listing_text(run.program()),
        "ρ = {x ↦ R2 at 10…11 | R4 at 12…20 | FP+1 at 21…21 | R-1 at 24…25 | else nowhere, y ↦ R6}"));
}

TEST_CASE("a watchpoint follows a variable from home to home") {
    DebugRun run(moving_program());
    go_to_address(run, 9);
    const Watchpoint watchpoint = *Watchpoint::make("x", run.watch_scope(), run.view(), 1);
    CHECK(watchpoint.locate(run.view()).error() == "no home here");
    run.breakpoints().add_watchpoint(watchpoint.carried_over(run.watch_scope(), true));
    // Neither g's use of R4, nor `restoreloc`, nor a later use of an old home is a write to x.
    CHECK(watchpoint_stops(run) == "9 11 20 23 ");
}

TEST_CASE("a watchpoint goes with its name when two variables swap theirs") {
    const auto stops_after_edit = [](const char* edited) {
        DebugRun before(compilation_of("int main(void) { int a = 1, b = 2; b = 3; return a; }", Language::c));
        go_to_address(before, 8);
        DebugRun after(compilation_of(edited, Language::c));
        REQUIRE(after.program().code == before.program().code);
        after.breakpoints().add_watchpoint(Watchpoint::make("a", before.watch_scope(), before.view(), 1)
                                               ->carried_over(after.watch_scope(), true));
        return watchpoint_stops(after);
    };
    CHECK(stops_after_edit("int main(void) { int a = 1, c = 2; c = 3; return a; }") == "5 ");
    CHECK(stops_after_edit("int main(void) { int b = 1, a = 2; a = 3; return b; }") == "7 9 ");
}

TEST_CASE("a watchpoint goes with its name when two members swap theirs") {
    const DebugRun before(
        compilation_of("struct { int x, y; } s; int main(void) { s.x = 1; s.y = 2; }", Language::c));
    const DebugRun after(
        compilation_of("struct { int y, x; } s; int main(void) { s.y = 1; s.x = 2; }", Language::c));
    REQUIRE(after.program().code == before.program().code);
    const Watchpoint watchpoint = *Watchpoint::make("s.x", before.watch_scope(), before.view(), 0);
    CHECK(watchpoint.locate(before.view())->place.number == 1);
    CHECK(watchpoint.carried_over(after.watch_scope(), true).locate(after.view())->place.number == 2);
}

TEST_CASE("a finding in the library names the function that the program has called") {
    DebugRun run(compilation_of(R"(#include <stdlib.h>
int same(const void *a, const void *b) { return 0; }
int main(void) { int a[3] = {0}; qsort(a, 8, sizeof a[0], same); })",
                                Language::c));
    run.move(Stride::run);
    run.finish();
    REQUIRE(run.program().debug.function_at(run.machine().pc)->is_internal);
    CHECK(run.findings().all().at(0).diagnostic.message ==
          "qsort reads element 4 of 'a', which has only elements 0 to 2");
}

TEST_CASE("a function may have the name of the top level") {
    const std::string text = derivation_text(*program_of("int top(int x) { return x << 1; }\ntop(1);"));
    CHECK(contains(text, "// top: ρ = {x ↦ R1}"));
    CHECK(contains(text, "// top level: ρ = {}"));
    CHECK(debug::Construct::binary("<<").caption() == "e1 << e2");
}
