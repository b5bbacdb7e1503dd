// Predicting an instruction, and changing a value by hand.

#include "debugger/explain/prediction.hpp"
#include "tests/unit/pictures.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

void arrive(DebugRun& run, StepCount step) {
    run.seek(step);
    run.finish();
}

std::string verdict_on(DebugRun& run, StepCount step, const std::string& text) {
    arrive(run, step);
    const Result<Prediction> prediction = Prediction::make(text, run.watch_scope(), run.view());
    if (!prediction) return prediction.error();
    arrive(run, step + 1);
    const Verdict verdict = prediction->judge(run.view());
    CHECK(verdict.is_right == (verdict.text == "Right."));
    return verdict.text;
}

std::string output_at_end(DebugRun& run) {
    run.move(Stride::run);
    run.finish();
    std::string text;
    for (const Passage& passage : run.console().transcript(1000).passages) text += passage.text;
    return text;
}

}  // namespace

TEST_CASE("a prediction must name all that changes, and nothing false") {
    DebugRun run(project_compilation("programs/22_recursion.mc"));
    // Step 21 is `saveloc R1 R2` with SP = 4, step 23 the call, and step 59 the innermost return.
    CHECK(verdict_on(run, 20, "S[5] = 3, S[6] = 3, SP = 6") == "Right.");
    CHECK(verdict_on(run, 20, " sp=SP+2; s[5]=x;s[6]=R2, FP = 4, PC = 20,") == "Right.");
    CHECK(verdict_on(run, 20, "SP = 5") == "Wrong: SP is 6, not 5.");
    CHECK(verdict_on(run, 20, "SP = 6, S[5] = 3") == "Not all: you left out S[6] = 3.");
    CHECK(verdict_on(run, 22, "nothing") == "Wrong: you left out S[8] = 22, SP = 8, FP = 8, PC = 4.");
    CHECK(verdict_on(run, 58, "PC = 22, SP = 14, FP = 12") == "Right.");
    CHECK(verdict_on(run, 58, "PC = 22, SP = 14, FP = 12, R1 = 7") == "Wrong: R1 is 0, not 7.");
    CHECK(verdict_on(run, 20, "6") == "write a place and its value, as in x = 5 or R2 = 6");
    CHECK(contains(verdict_on(run, 20, "y = 1"), "no variable 'y'"));
    CHECK(verdict_on(run, 20, "x + 1 = 1") == "'x + 1' is no variable, register or cell");
}

TEST_CASE("predictions in assembly, of a jump that is not taken, and of floating point") {
    DebugRun run(compilation_of("loadc R1 1\njumpz R1 end\nloadc R2 1.5\nloadc R2 2.0\nend: halt",
                                Language::assembly));
    CHECK(verdict_on(run, 1, "Nothing") == "Right.");
    CHECK(verdict_on(run, 1, "PC = end") == "Wrong: PC is 2, not end.");
    CHECK(verdict_on(run, 2, "R2 = 1.5") == "Right.");
    CHECK(verdict_on(run, 2, "R2 = 1") == "Wrong: R2 is 1.5, not 1.");
    CHECK(verdict_on(run, 3, "R2 = 2") == "Right.");
}

TEST_CASE("a changed value holds from its step on, also in every replay, until it is undone") {
    const Compilation compiled =
        compilation_of("int sum = 0;\nfor (int k = 0; k < 100; k++)\nsum += k;\nprint(sum);");
    DebugRun run(compiled, {}, {{}, {.first_interval = 7, .checkpoints = 8}});
    CHECK(output_at_end(run) == "4950\n");
    CHECK(run.change_value("sum = 1", run.depth()).error() == "the run has ended; step back first");
    arrive(run, 0);
    run.run_to(run.breakpoints().addresses_of({3}));
    run.finish();
    const StepCount branch = run.machine().steps;
    REQUIRE(run.change_value("k = 98", run.depth()));
    REQUIRE(run.change_value("sum = k + 2", run.depth()));
    CHECK(output_at_end(run) == "297\n");
    while (run.scout(1000)) {
    }
    CHECK(run.timeline().length() == run.machine().steps);
    for (const StepCount step : {StepCount{0}, branch - 1, branch, branch + 9}) {
        arrive(run, step);
        CHECK(output_at_end(run) == "297\n");
    }

    // A change at an earlier step makes a new branch, on which the later ones never were.
    arrive(run, 0);
    REQUIRE(run.change_value("R1 = 7", 0));
    CHECK(run.changes().size() == 1);
    CHECK(output_at_end(run) == "4950\n");
    arrive(run, branch);
    REQUIRE(run.change_value("k = 99", run.depth()));
    CHECK(output_at_end(run) == "99\n");
    run.undo_changes();
    CHECK(run.machine().steps == 0);
    CHECK(output_at_end(run) == "4950\n");
}

TEST_CASE("a change can avert a fault or a finding, and is converted to its variable's type") {
    DebugRun run(compilation_of(
        "#include <stdio.h>\nint main(void) { int d = 0, unset; unsigned char c = 0; float f = 0;\n"
        "printf(\"%d \", unset + 1);\nputchar('!');\nprintf(\"%d %d %g\", 6 / d, c, f); }",
        Language::c));
    CHECK(output_at_end(run) == "");
    REQUIRE(run.state() == RunState::stopped_by_checker);
    run.move(Stride::into, Direction::backward);
    run.finish();
    REQUIRE(run.change_value("unset = 4", 1));
    CHECK(run.findings().all().empty());
    CHECK(output_at_end(run) == "5 !");
    REQUIRE(run.state() == RunState::faulted);
    run.move(Stride::into, Direction::backward);
    run.finish();
    for (const char* change : {"d = 2.9", "c = 257", "f = 1 / 4.0"}) REQUIRE(run.change_value(change, 1));
    CHECK(output_at_end(run) == "5 !3 1 0.25");
}

TEST_CASE("a pointer that is changed by hand is checked like any other") {
    Stopped run(project_compilation("tests/pictures/dlist.c"), 14);
    CHECK(run.change_value("tail = #9", 1).error() == "the heap has no block '#9' now");
    CHECK(run.change_value("*tail = 1", 1).error() == "'*tail' has several parts; name one of them");
    CHECK(run.change_value("#4.size = 1", 1).error() == "#4 has no part '.size'");
    REQUIRE(run.change_value("tail->prev = #2", 1));
    REQUIRE(run.change_value("#4.prev = #1", 1));
    CHECK(run.view().shadow_of({.number = run.machine().registers[2] + 1}).block_number() == 1);
    CHECK(output_at_end(run) == "40\n10\n");
}
