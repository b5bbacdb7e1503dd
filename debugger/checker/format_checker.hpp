// Holds each conversion of a printf or a scanf against the argument that it takes. The compiler warns of the
// same where the format is a literal. This also sees formats that are made at run time, and stops the run
// only where the result would be nonsense.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/observed/call_log.hpp"
#include "text/c_format.hpp"

namespace rcma {

class FormatChecker {
public:
    FormatChecker(const Machine& machine, const CallLog& calls, Findings& findings)
        : machine_(machine), calls_(calls), findings_(findings) {}

    // False if a finding stops the run. `argument` counts from 1.
    bool allows(int argument, const Conversion& conversion, FormatKind kind);

private:
    const Machine& machine_;
    const CallLog& calls_;
    Findings& findings_;
};

}  // namespace rcma
