// The memory checker's findings in a first-year student's words: what happened, to which variable,
// and where its cause lies.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/observed/run_view.hpp"
#include "vm/library/host.hpp"

namespace rcma {

// The blocks from one call that were never freed.
struct Leak {
    Address site = 0;
    StepCount first_key = 0;
    Cell blocks = 0;
    Cell cells = 0;
};

// The subject of a message: the library function that is running, or else "this".
std::string actor(const Machine& machine);

// `unread` tells of a call that was to give the value, and may be null.
Finding explain_uninitialised(const Machine& machine, const Shadow& value, const UnreadCells* unread);
// `value` is that of the first cell that is not set.
Finding explain_unclosed_string(const Machine& machine, const Shadow& value);
Finding explain_no_result(const Machine& machine, const Shadow& value);
Finding explain_dead(const Machine& machine, const CallLog& calls, const Shadow& pointer,
                     const FreedRecord* freed, Access access);
Finding explain_out_of_bounds(const Machine& machine, const Shadow& pointer, Cell address, Cell count,
                              Access access);
Finding explain_read_only(const Machine& machine, const Shadow& pointer);
Finding explain_leak(const Machine& machine, const Leak& leak);
Finding explain_unclosed_file(const Machine& machine, const OpenStream& stream);

// The machine's fault, with all that watching the run can add: which pointer was null, and why.
Finding explain_fault(const RunView& run);

}  // namespace rcma
