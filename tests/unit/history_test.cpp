// Any way through the history gives the state of a fresh run to that step.

#include "debugger/diagrams/export.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/comparison.hpp"
#include "tests/unit/support.hpp"
#include "vm/step_engine.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

constexpr const char* input = "7 1 + 2\nA-B:7 word\n";
constexpr Cell memory = 9000;

std::string output_of(const DebugRun& session) {
    std::string text;
    for (const Passage& passage : session.console().transcript(no_limit).passages)
        text += passage.is_input ? "" : passage.text;
    return text;
}

void check_against_fresh_run(const DebugRun& session) {
    StringConsole console;
    console.input = input;
    Machine fresh(session.program(), console, {memory});
    CheckedRunObserver observer(fresh, session.index());
    observer.findings().set_stops_at_errors(false);
    run_steps(fresh, session.machine().steps + (session.machine().status == Status::faulted ? 1 : 0),
              observer);
    if (session.machine().status == Status::vetoed) fresh.status = Status::vetoed;
    REQUIRE(difference(session.machine(), fresh) == "");
    REQUIRE(output_of(session).size() == console.output.size() + console.error_output.size());
    REQUIRE(output_of(session).starts_with(console.output));
    // The picture shows what the observer has learnt: frames, unset values, pointers, the last instruction.
    REQUIRE(export_picture(session.view(), PictureFormat::svg) ==
            export_picture(observer.view(), PictureFormat::svg));
}

void take_random_command(DebugRun& session, Random& random) {
    const int kind = random.below(10);
    if (kind < 3) session.seek(static_cast<StepCount>(random.below(kind == 0 ? 30000 : 300)));
    if (kind == 3) session.find_writer({true, 0});
    if (kind > 3)
        session.move(static_cast<Stride>(random.below(5)),
                     random.below(2) == 0 ? Direction::forward : Direction::backward);
    // In slices of any size, and often paused on the way.
    for (int slices = 1 + random.below(12); slices > 0; --slices)
        session.work(1 + static_cast<StepCount>(random.below(3000)));
    session.pause();
}

}  // namespace

TEST_CASE("any mix of forward, backward and seek") {
    unsigned seed = 0;
    for (const char* folder : {"programs", "tests/cases/check", "tests/cases/asm", "tests/like_gcc"}) {
        for (const Compilation& compiled : compilations_in(folder)) {
            INFO((*compiled.sources)[main_file].name());
            Random random(++seed);
            // Every other run has checkpoints far enough apart for traces, which are then made at once.
            DebugRunOptions options{{memory},
                                    {.first_interval = seed % 2 == 0 ? 7U : 400U, .checkpoints = 8}};
            options.engine.hot_visits = 1;
            options.engine.max_length = 20;
            DebugRun session(compiled, {input, true}, options);
            session.breakpoints().set_breakpoints({{5 + random.below(20)}});
            for (int command = 0; command < 40; ++command) {
                take_random_command(session, random);
                check_against_fresh_run(session);
            }
        }
    }
}

TEST_CASE("checkpoints are thinned to the budget, and every step stays in reach") {
    const Compilation compiled =
        compilation_of("int a[20000]; for (int k = 0; ; k++) a[k * 997 % 20000] = k;");
    DebugRun session(compiled, {}, {{}, {.first_interval = 1000, .bytes = 2'000'000}});
    session.seek(1'000'000);
    session.finish();
    CHECK(session.history().bytes() <= 2'000'000);
    // Checkpoints remain all along the run, so no replay is longer than a third of it.
    for (const StepCount step : {400'000, 700'000, 1'000'000})
        CHECK(step - session.history().latest(step) < 333'333);
    session.seek(12345);
    session.finish();
    CHECK(session.machine().steps == 12345);
}

TEST_CASE("after a long run to a fault, the first step back replays as little as in a short run") {
    const Compilation compiled = compilation_of("int k = 0;\nwhile (k < 300000)\nk++;\nprint(1 / (k - k));");
    for (const Stride stride : {Stride::instruction, Stride::into}) {
        DebugRun session(compiled, {}, {{}, {.first_interval = 4000, .checkpoints = 4}});
        session.move(Stride::run);
        session.finish();
        REQUIRE(session.state() == RunState::faulted);
        const StepCount end = session.machine().steps;
        session.move(stride, Direction::backward);
        // A step by line replays twice: to find the line, and to go there.
        session.work(4000);
        CHECK(!session.work(4000));
        CHECK(end - session.machine().steps < 10);
    }
}

TEST_CASE("output rewinds, and input is asked for once") {
    DebugRun session(project_compilation("programs/48_reading_input.c"));
    session.move(Stride::run);
    session.finish();
    REQUIRE(session.is_waiting());
    session.give_input("20\n");
    session.finish();
    REQUIRE(session.is_waiting());
    session.give_input("22\n");
    session.finish();
    CHECK(output_of(session) == "Two numbers, please:\n42\n");
    CHECK(session.console().transcript(100).passages.at(1).text == "20\n");
    session.seek(0);
    session.finish();
    CHECK(session.console().transcript(100).passages.empty());
    session.move(Stride::run);
    session.finish();
    CHECK(output_of(session) == "Two numbers, please:\n42\n");
}

TEST_CASE("the timeline scouts ahead, but not for ever") {
    DebugRun session(project_compilation("programs/22_recursion.mc"));
    session.scout(1000);
    CHECK(session.timeline().length() == 80);
    REQUIRE(session.timeline().calls().size() == 5);
    CHECK(session.timeline().calls()[2].title() == "fac(2)");
    CHECK(session.timeline().calls()[2].depth == 3);

    DebugRun endless(compilation_of("void f() {} while (1) f();"));
    CHECK(endless.scout(no_limit / 2));
    CHECK(!endless.scout(1000));
    CHECK(endless.timeline().depths().at(100) == 2);
}
