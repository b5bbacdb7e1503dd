// The memory checker's findings in a first-year student's words: what happened, to which variable,
// and where its cause lies.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/observed/call_log.hpp"
#include "debugger/observed/shadow.hpp"
#include "vm/library/host.hpp"

namespace rcma {

// The blocks from one call that were never freed.
struct Leak {
    Address site = 0;
    StepCount first_key = 0;
    Cell blocks = 0;
    Cell cells = 0;
};

Finding explain_uninitialised(const Machine& machine, const Shadow& value);
Finding explain_no_result(const Machine& machine, const Shadow& value);
Finding explain_dead(const Machine& machine, const CallLog& calls, const Shadow& pointer,
                     const FreedRecord* freed, Access access);
Finding explain_out_of_bounds(const Machine& machine, const Shadow& pointer, Cell address, Cell count,
                              Access access);
Finding explain_leak(const Machine& machine, const Leak& leak);

}  // namespace rcma
