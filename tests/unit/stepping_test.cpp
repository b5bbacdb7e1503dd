// Stepping by line, breakpoints, watchpoints and findings, in both directions.

#include <fmt/core.h>

#include "debugger/run/debug_run.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

constexpr Direction back = Direction::backward;
constexpr const char* factorial = R"(int fac(int x) {
    if (x <= 0) return 1;
    int rest = fac(x - 1);
    return x * rest;
}
int total = 0;
total = fac(3);
printf("%d", total);
print(total);
)";

struct Debugged : DebugRun {
    explicit Debugged(const std::string& text, Language language = Language::mc)
        : DebugRun(compilation_of(text, language)) {}

    // "line@depth" of where it arrives.
    std::string place() {
        finish();
        return fmt::format("{}@{}", program().debug.sources->line_of(current_span(machine())), depth());
    }

    std::string go(Stride stride, Direction direction = Direction::forward, int times = 1) {
        std::string places;
        while (times-- > 0) {
            move(stride, direction);
            places += place() + (times > 0 ? " " : "");
        }
        return places;
    }

    std::string notice() const { return stop_reason() ? describe(*stop_reason()) : ""; }

    std::string value(const std::string& text) const {
        const Frame frame = innermost_frame(machine());
        const Result<WatchExpression> expression = WatchExpression::compile(text, watch_scope(), frame.pc);
        const Result<Cell> result = expression ? expression->value(machine(), frame) : expression.problem();
        return result ? std::to_string(*result) : result.error();
    }

    Result<Watchpoint> watch(int at_depth, const std::string& text) const {
        return Watchpoint::make(text, watch_scope(), view(), at_depth);
    }
};

}  // namespace

TEST_CASE("into enters calls, but not the library") {
    Debugged run(factorial);
    CHECK(run.go(Stride::into, Direction::forward, 6) == "7@1 1@2 2@2 3@2 1@3 2@3");
    CHECK(run.go(Stride::into, back, 3) == "1@3 3@2 2@2");
    run.run_to(run.breakpoints().addresses_of({8}));
    CHECK(run.place() == "8@1");
    CHECK(run.go(Stride::into) == "9@1");
}

TEST_CASE("over and out respect recursion") {
    Debugged run(factorial);
    run.go(Stride::into, Direction::forward, 4);
    CHECK(run.go(Stride::over) == "4@2");
    CHECK(run.value("rest") == "2");
    CHECK(run.go(Stride::over, back) == "3@2");
    run.go(Stride::into, Direction::forward, 2);
    CHECK(run.go(Stride::out) == "3@2");
    CHECK(run.value("R0") == "2");
    CHECK(run.go(Stride::out, back) == "7@1");
    CHECK(run.program().code[run.machine().pc].opcode == Opcode::call);
}

TEST_CASE("over stops at a breakpoint inside the call, in both directions") {
    Debugged run(factorial);
    run.breakpoints().set_breakpoints({{4, 0, "x == 2"}});
    CHECK(run.go(Stride::over, Direction::forward, 2) == "7@1 4@3");
    CHECK(run.notice() == "Breakpoint: x == 2.");
    run.run_to(run.breakpoints().addresses_of({8}));
    run.finish();
    CHECK(run.go(Stride::over, back) == "4@3");
    CHECK(run.go(Stride::run, back) == "0@0");
}

TEST_CASE("a loop on one line stops at each iteration") {
    Debugged run("int s;\nfor (int k = 0; k < 3; k++) s += k;\nprint(s);");
    run.breakpoints().set_breakpoints({{2, 0, "k == 1"}});
    CHECK(run.go(Stride::run) == "2@1");
    CHECK(run.value("k") == "1");
    CHECK(run.go(Stride::over, Direction::forward, 2) == "2@1 3@1");
}

TEST_CASE("assembly has breakpoints on instructions, and calls to step over") {
    Debugged run(project_file("programs/32_assembly_call.rcma"), Language::assembly);
    run.breakpoints().set_breakpoints({{0, 5, "R-1 > 20 && S[SP] == FP"}});
    CHECK(run.go(Stride::run) == "9@0");
    CHECK(run.go(Stride::over) == "10@0");
    CHECK(run.value("R0 + _twice") == "53");
}

TEST_CASE("a watchpoint on an element or a member is labelled by the cell that it is bound to") {
    DebugRun run(project_compilation("tests/pictures/reverse.c"), {"abcde\n"});
    const auto label_at = [](DebugRun& stopped, int line, const std::string& text) {
        stopped.run_to(stopped.breakpoints().addresses_of({line}));
        stopped.finish();
        return Watchpoint::make(text, stopped.watch_scope(), stopped.view(), 1)->label();
    };
    CHECK(label_at(run, 11, "s[n-1-i]") == "s[4]");
    CHECK(label_at(run, 11, "s[n-1-i]") == "s[3]");
    CHECK(label_at(run, 13, "n") == "n");
    DebugRun list(project_compilation("tests/pictures/dlist.c"));
    CHECK(label_at(list, 15, "p->prev->value") == "#3.value");
    CHECK(label_at(list, 15, "p->prev") == "#3.prev");
}

TEST_CASE("going back by line stops at the same steps as going on did") {
    DebugRun run(project_compilation("tests/pictures/tree_with_parents.c"));
    std::vector<StepCount> stops;
    for (; run.state() == RunState::paused; run.move(Stride::into), run.finish())
        stops.push_back(run.machine().steps);
    REQUIRE(stops.size() > 50);
    for (; !stops.empty(); stops.pop_back()) {
        run.move(Stride::into, Direction::backward);
        run.finish();
        REQUIRE(run.machine().steps == stops.back());
    }
}

TEST_CASE("a watched variable belongs to its own call") {
    Debugged run(factorial);
    run.go(Stride::into, Direction::forward, 4);
    run.breakpoints().add_watchpoint(*run.watch(run.depth(), "rest"));
    CHECK(run.go(Stride::run) == "4@2");
    CHECK(run.value("rest") == "2");
    run.breakpoints().add_watchpoint(*run.watch(run.depth(), "total"));
    CHECK(run.go(Stride::run) == "7@1");
    CHECK(run.value("total") == "6");
    CHECK(run.go(Stride::run, back) == "4@2");
    CHECK(run.watch(2, "x + 1").error() == "'x + 1' is no variable, register or cell");
}

TEST_CASE("who wrote this") {
    Debugged run("int a[2];\nint b;\nsscanf(\"5\", \"%d\", &a[1]);\na[0] = 1;\nprint(a[1]);");
    run.go(Stride::run);
    const StepCount end = run.machine().steps;
    run.find_writer(run.watch(0, "b")->locate(run.view())->place);
    run.finish();
    CHECK(run.machine().steps == end);
    CHECK(run.notice() == "Nothing has written there yet.");
    run.find_writer(run.watch(0, "a[1]")->locate(run.view())->place);
    CHECK(run.place() == "3@2");
    CHECK(run.value("a[1]") == "0");
    run.go(Stride::instruction);
    CHECK(run.value("a[1]") == "5");
}

TEST_CASE("a condition is checked where its breakpoint is") {
    const Debugged run("struct { int a; } s;\nint c = 2;\nreturn c + s.a;");
    CHECK(run.breakpoints().check_condition({3, 0, "nope > 1"}).error() ==
          "there is no variable 'nope' here");
    CHECK(run.breakpoints().check_condition({3, 0, "s"}).error() ==
          "a condition must be a number or a pointer");
    CHECK(run.breakpoints().check_condition({3, 0, "c > 1"}));
}

TEST_CASE("from a fault, one steps back") {
    Debugged run("int d = 1;\nd = d - 1;\nprint(1 / d);");
    CHECK(run.go(Stride::run) == "3@1");
    CHECK(run.machine().status == Status::faulted);
    CHECK(run.go(Stride::into, back, 2) == "3@1 2@1");
    CHECK(run.value("d") == "1");
}

TEST_CASE("a finding stops the run once, and leads to its cause") {
    Debugged run(project_file("programs/54_use_after_free.c"), Language::c);
    CHECK(run.go(Stride::run) == "11@1");
    REQUIRE(run.findings().stop() != nullptr);
    const StepCount cause = run.findings().stop()->cause.value();
    run.go(Stride::run);
    CHECK(run.machine().exit_status() == 2);
    run.seek(cause);
    CHECK(run.place() == "8@1");
}

TEST_CASE("a stop says which breakpoint or watchpoint it is due to") {
    using Kind = StopReason::Kind;
    Debugged run("int d = 0;\nd = 1;\nd = 2;\nd = 3;\nprint(d);");
    run.breakpoints().set_breakpoints({{2, 0, "1 / d"}, {3}});
    run.go(Stride::run);
    CHECK(run.stop_reason().value().kind == Kind::broken_condition);
    CHECK(run.notice() == "Breakpoint: cannot tell whether 1 / d: it divides by zero.");
    run.go(Stride::run);
    CHECK(run.stop_reason().value().kind == Kind::breakpoint);
    CHECK(run.stop_reason().value().breakpoint.line == 3);
    CHECK(run.notice() == "Breakpoint.");

    run.breakpoints().set_breakpoints({});
    run.breakpoints().add_watchpoint(*run.watch(run.depth(), "d"));
    run.go(Stride::run);
    CHECK(run.stop_reason().value().kind == Kind::watchpoint);
    CHECK(run.notice() == "Watchpoint: d was written.");
    run.breakpoints().remove_watchpoint(0);
    run.go(Stride::run);
    CHECK(run.state() == RunState::ended);
    CHECK(!run.stop_reason());
    run.go(Stride::run, back);
    CHECK(run.notice() == "This is the start of the run.");
}

TEST_CASE("a run goes through its states") {
    Debugged run("int main() {\nint d, unset;\nscanf(\"%d\", &d);\nd = d * unset;\nreturn 1 / d;\n}");
    CHECK(run.state() == RunState::paused);
    run.move(Stride::run);
    CHECK(run.state() == RunState::running);
    run.finish();
    CHECK(run.state() == RunState::waiting_for_input);
    run.give_input("0\n");
    CHECK(run.state() == RunState::running);
    run.finish();
    CHECK(run.state() == RunState::stopped_by_checker);
    run.go(Stride::run);
    CHECK(run.state() == RunState::faulted);
    run.go(Stride::into, back);
    CHECK(run.state() == RunState::paused);
}
