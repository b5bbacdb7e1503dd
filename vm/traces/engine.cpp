#include "vm/traces/engine.hpp"

#include <utility>

#include "vm/traces/interpreter.hpp"
#include "vm/traces/translator.hpp"

namespace rcma::traces {
namespace {

// This keeps the clock within a signed number.
constexpr StepCount max_stretch = StepCount{1} << 60;

// Decides where a trace that is being recorded ends.
class Path {
public:
    explicit Path(Address head, int max_length) : head_(head), max_length_(max_length) {}

    // The trace has just gone from one address to another.
    bool goes_on(const Translator& trace, Opcode opcode, Address from, Address to) {
        if (trace.length() >= max_length_) return false;
        // A short loop is gone round several times, since the later rounds need fewer guards.
        if (to == head_) {
            if (round_length_ == 0) round_length_ = trace.length();
            return trace.open_calls() == 0 && opcode != Opcode::ret &&
                   trace.length() + round_length_ <= max_length_ / 2;
        }
        // Any other loop gets a trace of its own, unless that would leave this one with next to nothing to
        // do.
        const Flow flow = info(opcode).flow;
        return to > from || trace.length() < max_length_ / 6 || flow == Flow::calls || flow == Flow::returns;
    }

private:
    Address head_;
    int max_length_;
    int round_length_ = 0;
};

}  // namespace

Engine::Engine(Machine& machine, Instruments instruments, const Options& options)
    : machine_(machine),
      instruments_(std::move(instruments)),
      options_(options),
      entries_(machine.program.code.size()) {}

void Engine::forget_traces() {
    if (backend_) backend_->clear();
    data_.clear();
    for (Entry& entry : entries_) entry = {.has_failed_guess = entry.has_failed_guess};
}

Handling Engine::handling_at(Address address) {
    std::optional<Handling>& known = entries_[address].handling;
    if (!known)
        known =
            options_.uses_traces ? handling_of(machine_.program, instruments_, address) : Handling::outside;
    return *known;
}

void Engine::run(StepCount limit, const TakeStep& take_step) {
    if (machine_.has_ended()) return;
    machine_.status = Status::running;
    // A trace that begins before the horizon ends well before the limit, and so leaves the step engine time
    // to overwrite the registers that the exit has not written.
    const StepCount margin = options_.max_length + max_lookahead;
    // Traces begin only where the run has jumped to, or where others end.
    bool may_begin = false;
    while (machine_.status == Status::running && machine_.steps < limit) {
        const Address address = machine_.pc;
        Entry& entry = entries_[address];
        const StepCount left = std::min(limit - machine_.steps, max_stretch);
        if (left > margin && entry.has_trace) {
            if (!run_traces(machine_.steps + left - margin, take_step)) return;
            may_begin = true;
        } else if (left > margin && may_begin && can_trace(address) &&
                   ++entry.visits >= options_.hot_visits) {
            entry.visits = 0;
            if (!record_trace(take_step)) return;
        } else {
            if (!take_step()) return;
            may_begin = machine_.pc != address + 1 || !can_trace(address);
        }
    }
}

bool Engine::run_traces(StepCount horizon, const TakeStep& take_step) {
    Context& context = *context_;
    context.pc = machine_.pc;
    context.horizon = static_cast<Cell>(horizon);
    context.clock = static_cast<Cell>(machine_.steps - horizon);
    context.heap_bottom = machine_.heap.bottom();
    context.take_step = &take_step;
    context.hand_over = nullptr;
    const Cell first_clock = context.clock;
    backend_->run();
    if (context.failure) std::rethrow_exception(std::exchange(context.failure, nullptr));
    traced_steps_ += static_cast<StepCount>(context.clock - first_clock);
    if (std::exchange(context.has_stopped, false)) return false;

    machine_.steps = horizon + static_cast<StepCount>(context.clock);
    machine_.pc = static_cast<Address>(context.pc);
    if (context.hand_over == nullptr) return true;

    const HandOver hand_over = *context.hand_over;
    if (hand_over.is_guess) {
        entries_[hand_over.address].has_failed_guess = true;
        remove(hand_over.head);
    }
    for (int step = 0; step < hand_over.steps; ++step) {
        if (!take_step() || machine_.status != Status::running) return false;
    }
    return true;
}

bool Engine::record_trace(const TakeStep& take_step) {
    Translator translator(machine_, *context_, instruments_);
    Path path(machine_.pc, options_.max_length);
    for (;;) {
        const Address address = machine_.pc;
        if (handling_at(address) == Handling::translated) {
            translator.add(!entries_[address].has_failed_guess);
        } else {
            translator.add_step();
        }
        if (!take_step() || machine_.status != Status::running) return false;
        const std::optional<Address> next = translator.next();
        if (next != machine_.pc || !can_trace(machine_.pc) ||
            !path.goes_on(translator, machine_.program.code[address].opcode, address, machine_.pc))
            break;
        // Traces that all ended at their greatest length would begin at ever new places of a long loop.
        if (entries_[machine_.pc].has_trace && translator.length() >= options_.max_length / 2) break;
    }
    add(translator.finish());
    return true;
}

void Engine::add(Trace trace) {
    if (!backend_ && options_.make_backend != nullptr) backend_ = options_.make_backend(machine_, *context_);
    if (!backend_) backend_ = make_interpreter(machine_, *context_);
    switch (backend_->add(trace)) {
    case Backend::Outcome::added:
        entries_[trace.head].has_trace = true;
        data_[trace.head] = std::move(trace.data);
        break;
    case Backend::Outcome::refused: backend_ = make_interpreter(machine_, *context_); [[fallthrough]];
    case Backend::Outcome::full: forget_traces(); break;
    }
}

void Engine::remove(Address head) {
    backend_->remove(head);
    data_.erase(head);
    entries_[head].has_trace = false;
}

}  // namespace rcma::traces
