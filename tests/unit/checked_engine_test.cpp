// A checked run by traces finds what the step engine finds, stops where it stops, and knows what it knows.

#include "debugger/diagrams/export.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/comparison.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

void compare_checked(const Program& program, const Trial& trial, Tally& tally) {
    REQUIRE(checked_difference(program, trial, Engine::fast, &tally) == "");
    REQUIRE(checked_difference(program, trial, Engine::native, &tally) == "");
}

// Gives the same command to any number of runs.
std::function<void(DebugRun&)> random_command(Random& random, const Program& program) {
    constexpr const char* watchable[] = {"a",        "total",     "kept", "p",   "local", "global[1]",
                                         "block[2]", "node->key", "R0",   "R-1", "S[60]", "pairs",
                                         "s",        "here",      "*q",   "n"};
    const int kind = random.below(12);
    const int number = random.below(20000);
    const Direction direction = random.below(3) == 0 ? Direction::backward : Direction::forward;
    const std::string text = watchable[random.below(static_cast<int>(std::size(watchable)))];
    const Address address = random.below(program.size());
    return [=](DebugRun& run) {
        const Result<Watchpoint> watched = Watchpoint::make(text, run.watch_scope(), run.view(), run.depth());
        BreakpointTable& table = run.breakpoints();
        if (kind == 0) run.seek(static_cast<StepCount>(number));
        if (kind == 1) run.run_to({address}, direction);
        if (kind == 2 && watched) run.find_writer(*watched);
        if (kind == 3)
            table.set_breakpoints(
                {{.line = 7 + number % 25, .condition = number % 3 == 0 ? "total % 2" : ""}});
        if (kind == 4 && watched)
            table.add_watchpoint(number % 2 == 0 ? *watched
                                                 : watched->carried_over(run.watch_scope(), false));
        if (kind == 5) {
            table.set_breakpoints({});
            while (!table.watchpoints().empty()) table.remove_watchpoint(0);
        }
        if (kind == 6) (void)run.change_value(text + " = 3", run.depth());
        if (kind > 6) run.move(kind < 10 ? static_cast<Stride>(kind - 6) : Stride::run, direction);
        for (int slice = 0; slice < 8; ++slice) run.work(1500);
        run.pause();
        run.scout(3000);
    };
}

}  // namespace

TEST_CASE("random assembly with wild jumps") {
    Tally tally;
    for (const unsigned seed : seeds(4000)) {
        Random random(seed);
        const std::string text = random_assembly(random.chooser());
        INFO("seed ", seed, "\n", text);
        compare_checked(*program_of(text, Language::assembly), random_trial(random.chooser(), 256, 5, 900),
                        tally);
    }
    CHECK(tally.traced_steps > tally.steps / 2);
    CHECK(tally.findings == std::set<std::string>{"clobbered", "overflow", "unbalanced"});
}

TEST_CASE("random programs in C with every kind of mistake, whole and damaged") {
    Tally tally;
    for (const unsigned seed : seeds(600)) {
        Random random(seed);
        const std::string text = random_c(random.chooser());
        INFO("seed ", seed, "\n", text);
        const auto program = program_of(text, Language::c);
        for (const Program& each : {*program, damaged(*program, random.chooser())})
            compare_checked(each, random_trial(random.chooser(), seed % 8 == 0 ? 5000 : 600, 8, 2500), tally);
    }
    CHECK(tally.traced_steps > tally.steps / 2);
    for (const char* code : {"uninitialised", "out-of-bounds", "use-after-free", "double-free", "dangling",
                             "read-only", "missing-return", "overflow"})
        CHECK_MESSAGE(tally.findings.contains(code), code);
}

TEST_CASE("the gallery, the cases and the benchmarks") {
    Random random(1);
    Tally tally;
    for (const char* folder : {"programs", "tests/cases", "tests/like_gcc", "bench/programs"}) {
        for (const auto& program : programs_in(folder)) {
            INFO((*program->debug.sources)[main_file].name());
            if (program->data_size > 300'000) continue;
            compare_checked(*program, random_trial(random.chooser(), program->data_size + 5000, 3, 20000),
                            tally);
        }
    }
    CHECK(tally.traced_steps > tally.steps / 2);
}

TEST_CASE("commands end at the same step, with breakpoints, watchpoints and changed values") {
    std::set<StopReason::Kind> reasons;
    for (const unsigned seed : seeds(120)) {
        Random random(seed);
        const std::string text = random_c(random.chooser());
        INFO("seed ", seed, "\n", text);
        const Compilation compiled = compilation_of(text, Language::c);
        DebugRunOptions options{
            {5000}, {.first_interval = 700, .checkpoints = 8}, trace_options(Engine::step)};
        DebugRun stepped(compiled, {}, options);
        options.engine = trace_options(seed % 2 == 0 ? Engine::fast : Engine::native);
        options.engine.hot_visits = 1;
        options.engine.max_length = 60;
        DebugRun traced(compiled, {}, options);
        for (int count = 0; count < 30; ++count) {
            INFO("command ", count);
            const auto command = random_command(random, *compiled.program);
            command(stepped);
            command(traced);
            REQUIRE(difference(stepped.machine(), traced.machine()) == "");
            REQUIRE(stepped.findings().all().size() == traced.findings().all().size());
            REQUIRE(stepped.stop_reason().has_value() == traced.stop_reason().has_value());
            if (traced.stop_reason()) reasons.insert(traced.stop_reason()->kind);
            REQUIRE(stepped.timeline().length() == traced.timeline().length());
        }
        REQUIRE(export_picture(stepped.view(), PictureFormat::svg) ==
                export_picture(traced.view(), PictureFormat::svg));
    }
    for (const StopReason::Kind kind :
         {StopReason::Kind::breakpoint, StopReason::Kind::watchpoint, StopReason::Kind::writer_found})
        CHECK(reasons.contains(kind));
}

TEST_CASE("the timeline has the same depths, also when there are too many calls to list") {
    const Compilation compiled = project_compilation("bench/programs/fib.c");
    DebugRun stepped(compiled, {}, {.engine = trace_options(Engine::step)});
    stepped.scout(3'000'000);
    REQUIRE(stepped.timeline().calls().empty());
    for (const Engine engine : {Engine::fast, Engine::native}) {
        DebugRun traced(compiled, {}, {.engine = trace_options(engine)});
        traced.scout(3'000'000);
        CHECK(traced.timeline().depths() == stepped.timeline().depths());
        CHECK(traced.timeline().max_depth() == stepped.timeline().max_depth());
    }
}

TEST_CASE("an overflow that a changed value has made the run forget is found again") {
    DebugRun run(compilation_of("int x = 0; for (int i = 0; i < 9000; i++) x = x + 1000000;"));
    for (int round = 0; round < 2; ++round) {
        run.move(Stride::run);
        run.finish();
        REQUIRE(run.findings().all().size() == 1);
        run.seek(5000);
        run.finish();
        REQUIRE(run.change_value("x = 1", run.depth()));
        REQUIRE(run.findings().all().empty());
    }
}
