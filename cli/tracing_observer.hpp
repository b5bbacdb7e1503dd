// The observer of a run that the command line wants to know more about than its end: for --trace and
// --profile, and for the kinds of the numbers that --json shows. It passes each instruction on to the
// checker, if there is one.
#pragma once

#include "debugger/run/checked_run_observer.hpp"

namespace rcma::cli {

class TracingObserver final : private HostObserver {
public:
    TracingObserver(const Machine& machine, CheckedRunObserver* checker, bool traces);

    bool before(const Instruction& ir);
    bool after(const Instruction& ir, Address address);
    HostObserver* host_observer() { return checker_ != nullptr ? checker_->host_observer() : this; }

    // How often the instruction at each address has run.
    const std::vector<StepCount>& counts() const { return counts_; }
    const NumberKinds& kinds() const { return checker_ != nullptr ? checker_->view().kinds : own_kinds_; }

private:
    void wrote(Cell address, Cell count, Cell source, NumberKind kind) override {
        own_kinds_.note_host_write(address, count, source, kind);
    }
    void print_trace_line(Address address) const;

    const Machine& machine_;
    CheckedRunObserver* checker_;
    bool traces_;
    std::vector<StepCount> counts_;
    NumberKinds own_kinds_;  // The checker follows the kinds too, so these serve only without it.
    Operands operands_;
};

}  // namespace rcma::cli
