// Holds hand-written assembly to the calling convention: the caller saves the local registers that it
// still needs, and restores exactly what it saved.
#pragma once

#include "debugger/checker/call_log.hpp"
#include "debugger/checker/findings.hpp"

namespace rcma {

// When each register was written. `saveloc` and `restoreloc` carry that along with the value.
struct RegisterAges {
    struct Age {
        StepCount written = 0;  // The step's number; 0 for never.
        Address writer = 0;
        Address clobbering_call = -1;

        bool operator==(const Age&) const = default;
    };

    std::vector<Age> registers;  // From the lowest.
    PagedArray<Age> saved;
    PagedArray<StepCount> saved_at;  // At the last cell of each saveloc.
};

class ConventionChecker {
public:
    ConventionChecker(const Machine& machine, const CallLog& calls, RegisterAges& ages, Findings& findings,
                      const std::vector<Register>& named_registers);

    // False if a finding stops the run.
    bool before(const Instruction& ir);
    // Before the call log learns of the instruction.
    void after(const Instruction& ir, Address address);

    const RegisterAges::Age& age_of(Register number) const {
        return ages_.registers[number - machine_.registers.lowest()];
    }

private:
    RegisterAges::Age& age(Register number) { return ages_.registers[number - machine_.registers.lowest()]; }
    bool may_read(Register number) { return age(number).clobbering_call < 0 || report_clobbered(number); }
    bool report_clobbered(Register number);
    bool matches_saveloc(const Instruction& restore);

    const Machine& machine_;
    const CallLog& calls_;
    RegisterAges& ages_;
    Findings& findings_;
    const std::vector<Register>& named_registers_;
};

}  // namespace rcma
