// The call depth of a run over time. A second machine scouts ahead, so the timeline also shows what
// is still to come.
#pragma once

#include "debugger/inspect/program_index.hpp"
#include "debugger/run/changes.hpp"
#include "debugger/run/recorded_console.hpp"
#include "vm/traces/engine.hpp"

namespace rcma {

struct CallSpan {
    StepCount begin = 0;
    StepCount end = no_limit;  // It stays so while the call is open.
    int depth = 0;
    std::string name;
    std::string arguments;  // For example "(3)". Only the user's own compiled functions have these.

    std::string title() const { return name + arguments; }
};

class Timeline {
public:
    Timeline(const ProgramIndex& index, const TypedInput& input, const Changes& changes,
             const MachineOptions& options, const traces::Options& engine);
    Timeline(const Timeline&) = delete;
    Timeline& operator=(const Timeline&) = delete;

    // Scouts at most `budget` steps further, and not far beyond `position`. False if there is nothing to do.
    bool scout(StepCount position, StepCount budget);

    // How many steps are known so far, and whether those are the whole run.
    StepCount length() const { return machine_.steps; }
    bool is_complete() const { return machine_.has_ended(); }
    int max_depth() const { return max_depth_; }

    // Every call, or none if there are too many to tell apart.
    const std::vector<CallSpan>& calls() const { return calls_; }
    // The greatest depth in each stretch of bucket_size() steps.
    const std::vector<int>& depths() const { return depths_; }
    StepCount bucket_size() const { return bucket_size_; }

private:
    // The scout reads the same input as the run, and what it prints is dropped.
    struct SilentConsole : Console {
        explicit SilentConsole(const TypedInput& typed) : input(typed) {}
        int read(std::uint64_t position) override { return input.at(position); }
        bool write(Stream /*stream*/, std::uint64_t /*position*/, std::string_view /*text*/) override {
            return true;
        }

        const TypedInput& input;
    };

    // Traces run through calls only when those are merely counted, and no longer listed with their arguments.
    struct DepthInstrument : traces::Instrument {
        explicit DepthInstrument(Timeline& owner) : timeline(owner) {}
        bool takes(Address address) const override;
        void after(const traces::Site& site) override;

        Timeline& timeline;
    };

    bool take_step();
    void merge_buckets();
    void go_deeper();
    void enter_call();
    void leave_call();
    std::string call_name() const;
    std::string call_arguments() const;

    const ProgramIndex& index_;
    const Changes& changes_;
    SilentConsole console_;
    Machine machine_;
    int depth_ = 0;
    int max_depth_ = 0;
    bool has_too_many_calls_ = false;
    std::vector<CallSpan> calls_;
    std::vector<std::size_t> open_calls_;  // These are indices into calls_.
    std::vector<int> depths_;
    StepCount bucket_size_ = 1;
    DepthInstrument instrument_{*this};
    traces::Engine engine_;
};

}  // namespace rcma
