#include "cli/tracing_observer.hpp"

#include <fmt/core.h>

#include "cli/common/arguments.hpp"
#include "cli/common/exit_status.hpp"
#include "debugger/explain/effects.hpp"

namespace rcma::cli {

TracingObserver::TracingObserver(const Machine& machine, CheckedRunObserver* checker, bool traces)
    : machine_(machine),
      checker_(checker),
      traces_(traces),
      counts_(machine.program.code.size()),
      own_kinds_(machine) {}

bool TracingObserver::before(const Instruction& ir) {
    operands_ = Operands::of(machine_, ir);
    return checker_ == nullptr || checker_->before(ir);
}

bool TracingObserver::after(const Instruction& ir, Address address) {
    ++counts_[address];
    if (checker_ != nullptr) {
        checker_->after(ir, address);
    } else {
        own_kinds_.note(machine_, ir, operands_);
    }
    if (traces_) print_trace_line(address);
    return true;
}

void TracingObserver::print_trace_line(Address address) const {
    const std::string line = fmt::format("{:>6} {:>5}  {:<22} {}\n", machine_.steps, address,
                                         instruction_text(machine_.program, address),
                                         effect_text(machine_, kinds(), operands_, true));
    // What the instruction has printed must come before its line, where both go to one terminal.
    machine_.console.flush();
    if (std::fputs(line.c_str(), stderr) < 0)
        throw Stop{exit_status::unwritable, "unwritable", "cannot write the trace"};
}

}  // namespace rcma::cli
