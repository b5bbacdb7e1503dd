// Follows the kinds of numbers through a trace, as NumberKinds does through single steps. A variable keeps
// its kind, so the trace guesses each kind that it finds, and from there on knows them all.
#pragma once

#include <map>

#include "debugger/observed/number_kinds.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

class KindsInstrument final : public traces::Instrument {
public:
    KindsInstrument(const Machine& machine, NumberKinds& kinds) : machine_(machine), kinds_(kinds) {}

    void begin(traces::Builder& builder) override;
    void before(const traces::Site& site) override;
    void after(const traces::Site& site) override;
    void write_back(traces::Value pc, const traces::Overwritten& overwritten) override;

private:
    traces::Value read(const traces::Site& site, const NumberKind* kinds, traces::Value index,
                       NumberKind now);
    traces::Value of_register(const traces::Site& site, Register number);
    traces::Value of_cell(const traces::Site& site, traces::Value address, Cell address_now);

    const Machine& machine_;
    NumberKinds& kinds_;
    // These are the kinds that registers had when the trace began, as far as it has looked, and have now.
    std::map<Register, traces::Value> first_;
    std::map<Register, traces::Value> now_;
};

}  // namespace rcma
