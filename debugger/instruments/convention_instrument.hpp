// The convention checker's part of a trace. It follows the ages of registers through the instructions that
// compute. Saving, restoring and returning are where that checker does its work, so they stay with it.
#pragma once

#include <map>

#include "debugger/observed/register_ages.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

class ConventionInstrument final : public traces::Instrument {
public:
    ConventionInstrument(const Program& program, RegisterAges& ages) : program_(program), ages_(ages) {}

    bool takes(Address address) const override;
    bool may_stop_at(Address address) const override;
    void begin(traces::Builder& builder) override;
    void before(const traces::Site& site) override;
    void after(const traces::Site& site) override;
    void write_back(traces::Value pc, const traces::Overwritten& overwritten) override;

private:
    struct Write {
        traces::Value step;
        Address writer;
    };

    const Program& program_;
    RegisterAges& ages_;
    std::map<Register, Write> writes_;  // These are the last writes of the trace that is being built.
};

}  // namespace rcma
