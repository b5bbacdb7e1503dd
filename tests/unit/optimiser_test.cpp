// Optimised code does what the literal code does, and its debug information tells the truth.

#include <fmt/core.h>

#include <set>

#include "asm/assembler.hpp"
#include "asm/printer.hpp"
#include "debugger/inspect/values.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/pictures.hpp"
#include "tests/unit/tangled_programs.hpp"
#include "vm/step_engine.hpp"

using namespace rcma;
using namespace rcma::testing;
using optimiser::Pass;
using optimiser::Passes;

namespace {

Compilation optimised_compilation(const std::string& text, Language language = Language::mc) {
    Compilation compiled =
        translate({.name = "a", .text = text, .language = language}, {.settings = {.passes = Passes::all()}});
    REQUIRE(compiled.program);
    return compiled;
}

// What a run shows of itself: how it ends, and the variables of all calls at each `print` and `host`.
struct Record {
    std::string end;
    std::vector<std::vector<std::string>> variables;
    StepCount steps = 0;
};

std::vector<std::string> variable_texts(const Machine& machine) {
    const debug::Info& info = machine.program.debug;
    std::vector<std::string> texts;
    int depth = 0;
    for_each_frame(machine, [&](const Frame& frame) {
        for (const debug::Index index : variables_at(info, frame.pc)) {
            const debug::Variable& variable = info.variables[index];
            texts.push_back(variable.name + "=" + variable_text(machine, frame, variable));
        }
        return ++depth < 3;
    });
    return texts;
}

Record record_of(const Program& program) {
    StringConsole console;
    Machine machine(program, console, {.memory = 100'000});
    Record record;
    while (machine.status == Status::running && machine.steps < 1'000'000) {
        const Opcode opcode = program.code[machine.pc].opcode;
        if (opcode == Opcode::print || opcode == Opcode::host)
            record.variables.push_back(variable_texts(machine));
        step(machine);
    }
    REQUIRE(machine.has_ended());
    const int line = machine.status == Status::faulted && program.debug.has_source_info
                         ? program.debug.sources->line_of(current_span(machine))
                         : machine.exit_status();
    record.end = fmt::format("{}{} {}", console.output, machine.fault.message, line);
    record.steps = machine.steps;
    return record;
}

// Counts the variables that are shown, and gives the first that is shown wrongly.
struct HomeCheck {
    std::string compare(const Record& literal, const Record& optimised) {
        if (literal.variables.size() != optimised.variables.size()) return "the runs differ";
        for (std::size_t stop = 0; stop < literal.variables.size(); ++stop) {
            const std::vector<std::string>& wanted = literal.variables[stop];
            const std::vector<std::string>& found = optimised.variables[stop];
            if (wanted.size() != found.size()) return fmt::format("other scopes at stop {}", stop);
            for (std::size_t number = 0; number < wanted.size(); ++number) {
                const bool is_homeless = found[number].ends_with("(no home)");
                ++(is_homeless ? homeless : shown);
                if (!is_homeless && wanted[number] != found[number])
                    return fmt::format("{} in place of {} at stop {}", found[number], wanted[number], stop);
            }
        }
        return "";
    }

    int shown = 0;
    int homeless = 0;
};

std::string lines_visited(DebugRun& run, Direction direction, int count) {
    std::string lines;
    while (count-- > 0) {
        run.move(Stride::into, direction);
        run.finish();
        lines += fmt::format("{} ", run.program().debug.sources->line_of(current_span(run.machine())));
    }
    return lines;
}

std::string innermost_variables(const DebugRun& run) {
    std::string text;
    for (const std::string& variable : variable_texts(run.machine())) text += variable + " ";
    return text;
}

constexpr const char* sum_of_squares = R"(int square(int x) {
    return x * x;
}
int sum(int n) {
    int step = 1;
    int total = 0;
    for (int i = 0; i < n; i = i + step)
        total = total + square(i);
    return total;
}
print(sum(2));
)";

}  // namespace

TEST_CASE("random programs end alike with all passes, with each alone and with any choice of them") {
    HomeCheck homes;
    std::set<optimiser::Rule> applied;
    for (const unsigned seed : seeds(250)) {
        Random random(seed);
        const std::string text = tangled_program(random.chooser());
        const std::shared_ptr<const Program> literal = program_of(text);
        const Record wanted = record_of(*literal);
        const optimiser::Profile profile = optimiser::train(*literal, "");
        Passes some;
        for (const Pass pass : optimiser::all_passes) some.set(pass, random.below(3) > 0);
        const Pass lone = optimiser::all_passes[seed % optimiser::all_passes.size()];
        for (const Passes passes : {Passes::all(), some, Passes::only(lone)}) {
            const optimiser::Optimised result = optimiser::optimise(*literal, {passes, true, profile});
            const Record found = record_of(result.program);
            REQUIRE_MESSAGE(found.end == wanted.end, "seed ", seed, "\n", text);
            REQUIRE_MESSAGE(homes.compare(wanted, found) == "", "seed ", seed, "\n", text);
            for (const optimiser::Rewrite& rewrite : result.rewrites) {
                REQUIRE(passes.has(pass_of(rewrite.rule)));
                REQUIRE_MESSAGE(rewrite.before != rewrite.after, title_of(rewrite.rule), " in seed ", seed);
                applied.insert(rewrite.rule);
            }
        }
    }
    for (const optimiser::Rule rule : optimiser::all_rules)
        CHECK_MESSAGE(applied.contains(rule), title_of(rule));
    CHECK(homes.shown > homes.homeless);
    CHECK(homes.homeless > 0);
}

TEST_CASE("optimised code is ordinary code, which assembles from its text") {
    for (const Compilation& compiled : compilations_in("tests/like_gcc")) {
        const Program optimised = optimiser::optimise(*compiled.program, {Passes::all()}).program;
        const Translation assembled = assemble(SourceFile("a.rcma", assembly_text(optimised)));
        REQUIRE(assembled.program);
        CHECK(assembled.program->code == optimised.code);
    }
}

TEST_CASE("the flow graph after each rewrite has that rewrite's lines marked") {
    for (const unsigned seed : seeds(3)) {
        Random random(seed);
        const std::shared_ptr<const Program> literal = program_of(tangled_program(random.chooser()));
        const optimiser::Options options{Passes::all(), true};
        std::size_t done = 0;
        for (const optimiser::Rewrite& rewrite : optimiser::optimise(*literal, options).rewrites) {
            const Pass pass = pass_of(rewrite.rule);
            if (rewrite.function != 0 || pass == Pass::registers || pass == Pass::moves) break;
            const std::optional<optimiser::FlowGraph> graph =
                optimiser::flow_graph(*literal, 0, options, ++done);
            REQUIRE(graph);
            std::multiset<std::string> marked;
            for (const optimiser::ListedBlock& block : graph->blocks) {
                for (const optimiser::ListedLine& line : block.lines) {
                    if (line.is_changed) marked.insert(line.text);
                }
            }
            std::multiset<std::string> written;
            for (const std::string& line : rewrite.after) {
                if (line != "…" && !line.ends_with(':')) written.insert(line);
            }
            CHECK(marked == written);
            CHECK(rewrite.span.known());
            CHECK(rewrite.reason.ends_with('.'));
        }
        CHECK(done > 10);
    }
}

TEST_CASE("optimised code steps by line, forward and back, and a variable without a home says so") {
    DebugRun literal(compilation_of(sum_of_squares));
    CHECK(lines_visited(literal, Direction::forward, 16) == "11 4 5 6 7 8 1 2 8 7 8 1 2 8 7 9 ");
    // Line 5 is a constant now, and line 1 has no move left.
    DebugRun run(optimised_compilation(sum_of_squares));
    CHECK(lines_visited(run, Direction::forward, 6) == "11 4 6 7 8 2 ");
    CHECK(innermost_variables(run) == "x=0 n=2 step=(no home) total=0 i=0 ");
    const MemoryDiagram picture = memory_picture(run.view(), {Level::source});
    CHECK(text_starting(picture, "no home").at.y == text_starting(picture, "step").at.y);
    CHECK(lines_visited(run, Direction::forward, 7) == "8 7 8 2 8 7 9 ");
    CHECK(contains(innermost_variables(run), "total=1 "));
    CHECK(lines_visited(run, Direction::backward, 7) == "7 8 2 8 7 8 2 ");
    run.run_to(run.breakpoints().addresses_of({2}));
    run.finish();
    CHECK(contains(innermost_variables(run), "x=1 "));
}

TEST_CASE("the pictures of optimised code have no flaw and no false arrow") {
    for (Compilation compiled : compilations_in("programs")) {
        if (!compiled.literal) continue;
        compiled.program =
            std::make_shared<Program>(optimiser::optimise(*compiled.literal, {Passes::all()}).program);
        DebugRun run(compiled);
        run.give_input("", /*closes=*/true);
        for (StepCount step = 0; step < 200 && !run.machine().has_ended(); step += 3) {
            run.seek(step);
            run.finish();
            const MemoryDiagram picture = memory_picture(run.view(), {Level::source});
            CHECK(flaw_in(picture) == "");
            CHECK(false_arrow_in(picture, run.view()) == "");
        }
    }
}

TEST_CASE("the debugger runs each optimised example and case as a plain run does, with no findings") {
    for (const char* folder : {"programs", "tests/cases/check", "tests/like_gcc"}) {
        for (Compilation compiled : compilations_in(folder)) {
            if (!compiled.literal) continue;
            compiled.program =
                std::make_shared<Program>(optimiser::optimise(*compiled.literal, {Passes::all()}).program);
            DebugRun run(compiled);
            run.give_input("", /*closes=*/true);
            run.seek(20'000);
            run.finish();
            StringConsole console;
            Machine plain(*compiled.program, console);
            run_steps(plain, run.machine().steps);
            CHECK(run.findings().all().empty());
            CHECK(run.machine().registers == plain.registers);
            CHECK((run.machine().has_ended() || run.machine().steps == 20'000));
        }
    }
}
