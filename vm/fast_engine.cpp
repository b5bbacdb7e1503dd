#include "vm/fast_engine.hpp"

#include <algorithm>

#include "vm/fast/rules.hpp"
#include "vm/step_engine.hpp"

namespace rcma {
namespace {

using namespace fast;

// Keeps the fuel within a signed number.
constexpr StepCount max_stretch = StepCount{1} << 60;

// The handler of an entry on its second visit. It puts the best rule in its own place.
void choose_handler(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp) {
    const auto address = static_cast<Address>(ip - context.code);
    context.code[address].run = handler_for(context.program, address);
    dispatch(ip, context, fuel, store, sp, fp);
}

// Every entry starts with this handler. Only code that runs twice is worth matching against the rules.
void first_visit(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp) {
    context.code[ip - context.code].run = choose_handler;
    leave(ip, context, fuel, store, sp, fp);
}

// Runs groups until one meets something for the step engine. `room` steps may pass before the last
// jump that is taken.
void run_groups(Machine& machine, Context& context, StepCount room) {
    const Fuel fuel = static_cast<Fuel>(room) + machine.pc;
    context.heap_bottom = machine.heap.bottom();
    context.zero_is_an_address = machine.zero_is_an_address;
    context.cursor = {context.code + machine.pc, fuel, machine.sp, machine.fp};
    do {
        const Cursor at = context.cursor;
        context.goes_on = false;
        at.ip->run(at.ip, context, at.fuel, &machine.store[0], at.sp, at.fp);
    } while (context.goes_on);

    const auto pc = static_cast<Address>(context.cursor.ip - context.code);
    // Fuel less the address is the number of steps that are left, so its change is the steps taken.
    machine.steps += static_cast<StepCount>(fuel - context.cursor.fuel + pc - machine.pc);
    machine.pc = pc;
    machine.sp = context.cursor.sp;
    machine.fp = context.cursor.fp;
}

}  // namespace

void run_fast(Machine& machine, StepCount limit) {
    if (machine.has_ended()) return;
    machine.status = Status::running;
    const Program& program = machine.program;
    std::vector<Entry> entries = decode(program, machine.registers, first_visit);
    Context context{.program = program,
                    .code = entries.data(),
                    .code_size = program.size(),
                    .data_size = program.data_size,
                    .last_cell = machine.store.size() - 1};

    // The fuel is looked at only where a jump is taken, and never runs out by more than this.
    const StepCount margin = 2 * (entries.size() + max_threaded_jumps);
    while (machine.status == Status::running && machine.steps < limit) {
        const StepCount left = std::min(limit - machine.steps, max_stretch);
        if (left > margin) run_groups(machine, context, left - margin);
        step(machine);
    }
}

}  // namespace rcma
