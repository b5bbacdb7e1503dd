// What the trace engine does beside giving the right result: what it leaves out, and how it gets by.

#include "debugger/run/checked_engine.hpp"
#include "tests/unit/comparison.hpp"
#include "tests/unit/support.hpp"
#include "vm/step_engine.hpp"
#include "vm/traces/interpreter.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

// A backend is made by a plain function, so this is how a test talks to the one below.
struct Script {
    std::vector<traces::Backend::Outcome> outcomes;  // The first traces get these, and the rest are added.
    std::vector<std::vector<traces::Operation>> offered;
};
Script script;

class ScriptedBackend : public traces::Backend {
public:
    ScriptedBackend(Machine& machine, traces::Context& context)
        : inner_(traces::make_interpreter(machine, context)) {}

    Outcome add(const traces::Trace& trace) override {
        const std::size_t number = script.offered.size();
        script.offered.push_back(trace.operations);
        const bool is_scripted = number < script.outcomes.size() && script.outcomes[number] != Outcome::added;
        return is_scripted ? script.outcomes[number] : inner_->add(trace);
    }
    void remove(Address head) override { inner_->remove(head); }
    void clear() override { inner_->clear(); }
    void run() override { inner_->run(); }

private:
    std::unique_ptr<traces::Backend> inner_;
};

traces::Options scripted(std::vector<traces::Backend::Outcome> outcomes = {}) {
    script = {std::move(outcomes)};
    return {
        .make_backend = [](Machine& machine, traces::Context& context) -> std::unique_ptr<traces::Backend> {
            return std::make_unique<ScriptedBackend>(machine, context);
        }};
}

// Runs the program under the checker, and gives the share of its steps that traces have taken.
double traced_share(const std::string& text, const traces::Options& options) {
    const auto program = program_of(text);
    StringConsole console;
    Machine machine(*program, console, {10'000});
    const ProgramIndex index(*program);
    CheckedRunObserver observer(machine, index);
    CheckedEngine engine(machine, observer, options);
    engine.run(300'000);
    REQUIRE(machine.steps == 300'000);
    return static_cast<double>(engine.traced_steps()) / 300'000;
}

std::ptrdiff_t guards_in_last_trace() {
    const std::vector<traces::Operation>& operations = script.offered.back();
    return std::count_if(operations.begin(), operations.end(),
                         [](const auto& each) { return each.is_guard(); });
}

}  // namespace

TEST_CASE("a constant index and a temporary need no guard") {
    traced_share("int a[4]; while (1) { a[2] = 3 * 4; a[3] = a[2] + 1; }", scripted());
    CHECK(guards_in_last_trace() == 0);
    traced_share("int a[4]; while (1) a[a[0]] = 0;", scripted());
    CHECK(guards_in_last_trace() > 0);
}

TEST_CASE("a trace is built again after a wrong guess, and then serves both cases") {
    // The first wraps only after it has become hot, and the second first meets a pointer then.
    for (const char* text :
         {"int main() { int x = 0; while (1) x = x + 10000000; }",
          "int main() { int x = 0, *all[2] = {0, &x}, *p; for (int i = 0; ; i++) p = all[i > 200 & i]; }"}) {
        CHECK(traced_share(text, scripted()) > 0.95);
        CHECK(script.offered.size() > 1);
        CHECK(script.offered.size() < 8);
    }
}

TEST_CASE("the run goes on by traces when a backend is full, or the host refuses one in the middle") {
    using Outcome = traces::Backend::Outcome;
    const auto program = project_program("bench/programs/queens.c");
    for (const Outcome outcome : {Outcome::full, Outcome::refused}) {
        StringConsole console;
        Machine stepped(*program, console, {1000});
        Machine traced(*program, console, {1000});
        traces::Engine engine(traced, {}, scripted({Outcome::added, Outcome::added, outcome}));
        run_steps(stepped, 500'000);
        engine.run(500'000, [&] { return step(traced); });
        CHECK(difference(stepped, traced) == "");
        CHECK(engine.traced_steps() > 400'000);
        CHECK((script.offered.size() == 3) == (outcome == Outcome::refused));
    }
}

TEST_CASE("an exception in a helper comes out of the engine, also through native code") {
    struct Throwing : traces::Instrument {
        void after(const traces::Site& /*site*/) override {
            builder().perform([](Cell, Cell) { throw std::bad_alloc(); });
        }
    };
    const auto program = program_of("while (1) {}");
    for (const Engine kind : {Engine::fast, Engine::native}) {
        StringConsole console;
        Machine machine(*program, console, {100});
        Throwing instrument;
        traces::Engine engine(machine, {&instrument}, trace_options(kind));
        CHECK_THROWS_AS(engine.run(100'000, [&] { return step(machine); }), std::bad_alloc);
    }
}
