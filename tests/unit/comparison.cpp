#include "tests/unit/comparison.hpp"

#include <fmt/core.h>

#include <cstring>

#include "debugger/run/checked_engine.hpp"
#include "vm/engines.hpp"
#include "vm/step_engine.hpp"

namespace rcma::testing {
namespace {

// A machine that has its own console.
struct Run {
    Run(const Program& program, Cell memory) : machine(program, console, {memory, 100'000}) {
        console.input = "7 1 + 2\nA-B:7 word\n";
    }

    std::string difference_from(const Run& other) const {
        return console.output != other.console.output ? "output" : difference(machine, other.machine);
    }

    StringConsole console;
    Machine machine;
};

struct CheckedRun : Run {
    CheckedRun(const ProgramIndex& index, Cell memory)
        : Run(index.program, memory), observer(machine, index) {}

    CheckedRunObserver observer;
};

bool are_alike(const Shadow& a, const Shadow& b) {
    return has_details(a.content) ? a == b : a.content == b.content;
}

std::string shadow_text(const Shadow& shadow) {
    return fmt::format("content {}, origin {}, depth {}, cells {} + {}, key {}",
                       static_cast<int>(shadow.content), shadow.origin, shadow.depth, shadow.begin,
                       shadow.size, shadow.key);
}

std::string findings_text(const CheckedRun& run) {
    const Findings& findings = run.observer.findings();
    std::string text = findings.stop() != nullptr ? "stopped\n" : "";
    for (const Finding& each : findings.all()) {
        text += fmt::format("{} {} {}", each.step, each.cause.value_or(no_limit),
                            render(each.diagnostic, *run.machine.program.debug.sources));
    }
    return text;
}

// These are the parts of the last instruction that anyone looks at.
auto last_instruction(const RunView& run) {
    const Operands& last = run.last_operands();
    const Instruction ir = last.address >= 0 ? run.machine.program.code[last.address] : Instruction{};
    const Shape shape = info(ir.opcode).shape;
    const std::string_view letters = shape == Shape::range ? "" : operand_letters(shape);
    const auto operand = [&](char letter, Cell value) {
        return letters.find(letter) != letters.npos ? value : 0;
    };
    return std::tuple(last.address, last.sp, last.fp, writes_first_operand(shape) ? 0 : operand('i', last.i),
                      operand('j', last.j), operand('k', last.k));
}

std::string observed_difference(CheckedRun& stepped, CheckedRun& traced) {
    if (findings_text(stepped) != findings_text(traced))
        return fmt::format("findings\n{}\nand\n{}\n", findings_text(stepped), findings_text(traced));
    const ObservedState& a = stepped.observer.state();
    const ObservedState& b = traced.observer.state();
    const Machine& machine = stepped.machine;
    for (Register number = machine.registers.lowest(); number <= machine.registers.highest(); ++number) {
        const bool is_same = machine.program.debug.has_source_info
                                 ? are_alike(a.shadows[number], b.shadows[number])
                                 : a.ages[number] == b.ages[number];
        if (!is_same || a.kinds.of_register(number) != b.kinds.of_register(number))
            return fmt::format("what is known of R{}", number);
    }
    for (Cell address = 1; address < machine.store.size(); ++address) {
        Shadow first;
        Shadow second;
        a.shadows.load(first, address);
        b.shadows.load(second, address);
        const std::size_t page = static_cast<std::size_t>(address) / DirtyPages::page_size;
        if (first != second || a.shadows.block(address) != b.shadows.block(address))
            return fmt::format("the shadow of S[{}] ({} and {})", address, shadow_text(first),
                               shadow_text(second));
        if (a.kinds.cells()[address] != b.kinds.cells()[address])
            return fmt::format("the kind of S[{}]", address);
        if (stepped.observer.view().has_just_written({false, address}) !=
            traced.observer.view().has_just_written({false, address}))
            return "what was written last";
        if (a.calls.push_at(address) != b.calls.push_at(address))
            return fmt::format("who pushed S[{}]", address);
        if (stepped.observer.dirty_pages().is_dirty(page) && !traced.observer.dirty_pages().is_dirty(page))
            return "the dirty pages";
    }
    if (a.calls.depth() != b.calls.depth()) return "the depth";
    for (int depth = 0; depth <= a.calls.depth(); ++depth) {
        if (a.calls[depth] != b.calls[depth]) return "the open calls";
    }
    return last_instruction(stepped.observer.view()) == last_instruction(traced.observer.view())
               ? ""
               : "the last instruction";
}

traces::Options eager_options(Engine engine, const Trial& trial) {
    traces::Options options = trace_options(engine);
    options.hot_visits = trial.hot_visits;
    options.max_length = trial.max_length;
    return options;
}

}  // namespace

std::string difference(const Machine& a, const Machine& b) {
    if (a.steps != b.steps) return fmt::format("steps {} and {}", a.steps, b.steps);
    if (a.status != b.status || a.fault.message != b.fault.message)
        return "status: " + a.fault.message + ", " + b.fault.message;
    if (a.pc != b.pc || a.sp != b.sp || a.fp != b.fp) return "PC, SP or FP";
    if (a.registers != b.registers) return "registers";
    if (std::memcmp(&a.store[0], &b.store[0], static_cast<std::size_t>(a.store.size()) * sizeof(Cell)) != 0)
        return "S";
    const auto all = static_cast<std::size_t>(max_memory);
    if (a.heap.bottom() != b.heap.bottom() || a.heap.live_blocks(all) != b.heap.live_blocks(all))
        return "heap";
    // The fast engine does not note an address 0 that is accessed at once, since that access faults.
    if (a.status != Status::faulted && a.zero_is_an_address != b.zero_is_an_address)
        return "the meaning of address 0";
    return a.library == b.library ? "" : "library";
}

Trial random_trial(const Choose& choose, Cell memory, int stop_count, int stride) {
    Trial trial{.memory = memory,
                .hot_visits = 1 + choose(3),
                .max_length = choose(2) == 0 ? 1 + choose(30) : traces::Options().max_length,
                .stops_at_errors = choose(2) == 0};
    for (StepCount stop = 0; stop_count > 0; --stop_count) trial.stops.push_back(stop += choose(stride));
    return trial;
}

std::string engines_difference(const Program& program, const Trial& trial, Tally* tally) {
    Run stepped(program, trial.memory);
    Run fast(program, trial.memory);
    Run interpreted(program, trial.memory);
    Run native(program, trial.memory);
    traces::Engine interpreter(interpreted.machine, {}, eager_options(Engine::fast, trial));
    traces::Engine compiler(native.machine, {}, eager_options(Engine::native, trial));
    for (const StepCount stop : trial.stops) {
        run_steps(stepped.machine, stop);
        run_plain(fast.machine, stop, Engine::fast);
        interpreter.run(stop, [&] { return step(interpreted.machine); });
        compiler.run(stop, [&] { return step(native.machine); });
        for (const auto& [name, run] :
             {std::pair("fast", &fast), {"interpreted", &interpreted}, {"native", &native}}) {
            const std::string found = stepped.difference_from(*run);
            if (!found.empty()) return fmt::format("{}: {} at step {}", name, found, stepped.machine.steps);
        }
    }
    if (tally != nullptr) tally->add(native.machine.steps, compiler.traced_steps());
    return "";
}

std::string checked_difference(const Program& program, const Trial& trial, Engine engine, Tally* tally) {
    const ProgramIndex index(program);
    CheckedRun stepped(index, trial.memory);
    CheckedRun traced(index, trial.memory);
    CheckedEngine checked(traced.machine, traced.observer, eager_options(engine, trial));
    for (const StepCount stop : trial.stops) {
        for (CheckedRun* run : {&stepped, &traced}) {
            run->observer.findings().set_stops_at_errors(trial.stops_at_errors);
            run->observer.findings().pass_stop();
            run->observer.dirty_pages().clean();
        }
        run_steps(stepped.machine, stop, stepped.observer);
        checked.run(stop);
        std::string found = stepped.difference_from(traced);
        if (found.empty()) found = observed_difference(stepped, traced);
        if (!found.empty()) return fmt::format("{} at step {}", found, stepped.machine.steps);
    }
    if (tally == nullptr) return "";
    tally->add(traced.machine.steps, checked.traced_steps());
    for (const Finding& each : traced.observer.findings().all())
        tally->findings.emplace(each.diagnostic.code);
    return "";
}

}  // namespace rcma::testing
