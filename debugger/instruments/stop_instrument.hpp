// Keeps out of the traces each step after which a command of the debugger might end.
#pragma once

#include "debugger/instruments/stops.hpp"
#include "debugger/observed/call_log.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

class StopInstrument final : public traces::Instrument {
public:
    // The traces must be forgotten if the stops change, unless only one depth has replaced another.
    StopInstrument(const Program& program, const CallLog& calls, const Stops& stops)
        : program_(program), calls_(calls), stops_(stops) {}

    bool takes(Address address) const override;
    void before(const traces::Site& site) override;

private:
    const Program& program_;
    const CallLog& calls_;
    const Stops& stops_;
};

}  // namespace rcma
