// Runs a program by traces where it is hot, and by the step engine elsewhere.
//
// The step engine runs code until it has come to the same place often enough. The way that it takes from
// there then becomes a trace. Where the program often leaves a trace, the next one begins.
#pragma once

#include <unordered_map>

#include "vm/traces/backend.hpp"
#include "vm/traces/code_facts.hpp"
#include "vm/traces/options.hpp"

namespace rcma::traces {

class Engine {
public:
    Engine(Machine& machine, Instruments instruments, const Options& options);

    // Runs until the machine has taken `limit` steps in all, or stops. The last steps before the limit are
    // always taken by `take_step`, and so is each instruction that an instrument does not take.
    void run(StepCount limit, const TakeStep& take_step);
    // Call this if an instrument would now decide otherwise.
    void forget_traces();

    // So many steps have been taken by traces, and not by the step engine.
    StepCount traced_steps() const { return traced_steps_; }

private:
    struct Entry {
        std::uint16_t visits = 0;
        std::optional<Handling> handling;  // It is found out when the run first comes here.
        bool has_trace = false;
        bool has_failed_guess = false;
    };

    Handling handling_at(Address address);
    bool can_trace(Address address) { return handling_at(address) != Handling::outside; }
    // These two give false if the run has stopped.
    bool run_traces(StepCount horizon, const TakeStep& take_step);
    bool record_trace(const TakeStep& take_step);
    void add(Trace trace);
    void remove(Address head);

    Machine& machine_;
    Instruments instruments_;
    Options options_;
    std::unique_ptr<Context> context_ = std::make_unique<Context>();
    std::unique_ptr<Backend> backend_;  // It is made for the first trace, so a short run needs none.
    std::vector<Entry> entries_;
    std::unordered_map<Address, std::unique_ptr<TraceData>> data_;
    StepCount traced_steps_ = 0;
};

}  // namespace rcma::traces
