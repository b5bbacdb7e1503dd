#include "debugger/run/timeline.hpp"

#include <algorithm>

#include "debugger/inspect/values.hpp"
#include "text/assertion.hpp"
#include "vm/step_engine.hpp"

namespace rcma {
namespace {

// The scout goes no further than the next multiple of this, so that an endless loop lets the window fall
// idle.
constexpr StepCount max_lead = 10'000'000;
constexpr std::size_t max_calls = 5000;
constexpr std::size_t max_buckets = 2048;

}  // namespace

bool Timeline::DepthInstrument::takes(Address address) const {
    const Flow flow = info(timeline.machine_.program.code[address].opcode).flow;
    return timeline.has_too_many_calls_ || (flow != Flow::calls && flow != Flow::returns);
}

void Timeline::DepthInstrument::after(const traces::Site& site) {
    const Flow flow = info(site.ir.opcode).flow;
    if (flow == Flow::calls) builder().perform([this](Cell, Cell) { timeline.go_deeper(); });
    if (flow == Flow::returns) builder().perform([this](Cell, Cell) { timeline.leave_call(); });
}

Timeline::Timeline(const ProgramIndex& index, const TypedInput& input, const Changes& changes,
                   const MachineOptions& options, const traces::Options& engine)
    : index_(index),
      changes_(changes),
      console_(input),
      machine_(index.program, console_, options),
      engine_(machine_, {&instrument_}, engine) {}

bool Timeline::take_step() {
    const Flow flow = info(machine_.program.code[machine_.pc].opcode).flow;
    if (!step(machine_)) return false;
    if (flow == Flow::calls) enter_call();
    if (flow == Flow::returns) leave_call();
    return true;
}

bool Timeline::scout(StepCount position, StepCount budget) {
    const StepCount start = machine_.steps;
    const StepCount goal = std::min((position / max_lead + 1) * max_lead, start + budget);
    // Each round runs at most to the end of one bucket, so that a call always counts for the last bucket.
    while (machine_.steps < goal && !machine_.has_ended()) {
        if (machine_.steps == bucket_size_ * max_buckets) merge_buckets();
        if (machine_.steps == bucket_size_ * depths_.size()) depths_.push_back(depth_);
        changes_.for_each_at(machine_.steps, [&](const Change& change) { change.make(machine_); });
        const StepCount bucket_end = bucket_size_ * depths_.size();
        const bool has_listed_calls = !has_too_many_calls_;
        engine_.run(std::min({goal, bucket_end, changes_.next_after(machine_.steps)}),
                    [&] { return take_step(); });
        if (has_listed_calls && has_too_many_calls_) engine_.forget_traces();
        if (machine_.status == Status::waiting) break;
    }
    return machine_.steps > start;
}

// Makes one bucket of every two, so that a run of any length needs no more than max_buckets.
void Timeline::merge_buckets() {
    RCMA_ASSERT(depths_.size() == max_buckets, "buckets are merged when all are full");
    for (std::size_t bucket = 0; bucket < max_buckets / 2; ++bucket)
        depths_[bucket] = std::max(depths_[2 * bucket], depths_[2 * bucket + 1]);
    depths_.resize(max_buckets / 2);
    bucket_size_ *= 2;
}

void Timeline::go_deeper() {
    max_depth_ = std::max(max_depth_, ++depth_);
    depths_.back() = std::max(depths_.back(), depth_);
}

void Timeline::enter_call() {
    go_deeper();
    if (calls_.size() == max_calls) {
        has_too_many_calls_ = true;
        calls_.clear();
        open_calls_.clear();
    }
    if (has_too_many_calls_) return;
    open_calls_.push_back(calls_.size());
    calls_.push_back({machine_.steps, no_limit, depth_, call_name(), call_arguments()});
}

void Timeline::leave_call() {
    depth_ = std::max(depth_ - 1, 0);
    if (open_calls_.empty()) return;
    calls_[open_calls_.back()].end = machine_.steps;
    open_calls_.pop_back();
}

std::string Timeline::call_name() const {
    const Routine routine = index_.routine_at(innermost_frame(machine_).pc);
    return routine.kind == Routine::Kind::top_level ? "top level" : routine.name;
}

std::string Timeline::call_arguments() const {
    const Frame frame = innermost_frame(machine_);
    if (frame.function == nullptr || frame.function->is_library || frame.function->is_top_level) return {};
    std::string arguments;
    for (const debug::Index number : frame.function->variables) {
        const debug::Variable& variable = machine_.program.debug.variables[number];
        if (!variable.is_parameter || arguments.size() > 60) break;
        // The scout does not know the names of blocks, and a bare address would tell the reader nothing.
        const std::string text = variable_text(machine_, frame, variable);
        const bool is_address = text.starts_with('@') || text.starts_with('{');
        arguments += (arguments.empty() ? "" : ", ") + (is_address ? "…" : text);
    }
    return "(" + arguments + ")";
}

}  // namespace rcma
