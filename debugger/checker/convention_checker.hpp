// Holds hand-written assembly to the calling convention: the caller saves the local registers that it
// still needs, and restores exactly what it saved.
#pragma once

#include "debugger/checker/findings.hpp"
#include "debugger/observed/call_log.hpp"
#include "debugger/observed/register_ages.hpp"

namespace rcma {

class ConventionChecker {
public:
    ConventionChecker(const Machine& machine, const CallLog& calls, RegisterAges& ages, Findings& findings,
                      const std::vector<Register>& named_registers);

    // False if a finding stops the run.
    bool before(const Instruction& ir);
    // The call log must not yet know of the instruction, so that a `return` still finds its call open.
    void after(const Instruction& ir, Address address);

private:
    RegisterAges::Age& age(Register number) { return ages_[number]; }
    bool may_read(Register number) { return !age(number).is_clobbered || report_clobbered(number); }
    void save_ages(const Instruction& save);
    void restore_ages(const Instruction& restore, const RegisterAges::Age& just_written);
    void mark_clobbered();
    bool report_clobbered(Register number);
    bool matches_saveloc(const Instruction& restore);

    const Machine& machine_;
    const CallLog& calls_;
    RegisterAges& ages_;
    Findings& findings_;
    const std::vector<Register>& named_registers_;
};

}  // namespace rcma
