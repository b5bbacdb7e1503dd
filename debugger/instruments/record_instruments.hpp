// The instruments that check nothing, and only keep a record of the run up to date.
#pragma once

#include "debugger/observed/observed_state.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

class CallLogInstrument final : public traces::Instrument {
public:
    CallLogInstrument(const Program& program, CallLog& calls) : program_(program), calls_(calls) {}

    void begin(traces::Builder& builder) override;
    void after(const traces::Site& site) override;
    void write_back(traces::Value pc, const traces::Overwritten& overwritten) override;

private:
    void write_pushes();

    const Program& program_;
    CallLog& calls_;
    // The pushes of a `saveloc` and a `mark` wait for their `call`, so that one helper notes all three.
    traces::Value first_waiting_;
    std::vector<Push> waiting_;
};

class DirtyPagesInstrument final : public traces::Instrument {
public:
    explicit DirtyPagesInstrument(DirtyPages& pages) : pages_(pages) {}

    void begin(traces::Builder& builder) override;
    void after(const traces::Site& site) override;

    // Whether the trace has marked the pages of those cells by now.
    bool has_marked(traces::Cells cells) const;

private:
    DirtyPages& pages_;
    std::vector<traces::Cells> marked_;
};

// The last instruction matters only where the run can stop, so most exits need not write it.
class LastInstructionInstrument final : public traces::Instrument {
public:
    explicit LastInstructionInstrument(LastInstruction& last) : last_(last) {}

    void begin(traces::Builder& builder) override;
    void after(const traces::Site& site) override { site_.emplace(site); }
    void write_back(traces::Value pc, const traces::Overwritten& overwritten) override;

private:
    LastInstruction& last_;
    std::optional<traces::Site> site_;
};

}  // namespace rcma
