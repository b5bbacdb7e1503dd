#include "debugger/instruments/convention_instrument.hpp"

#include "vm/footprint.hpp"

namespace rcma {

bool ConventionInstrument::takes(Address address) const {
    const OpcodeInfo& about = info(program_.code[address].opcode);
    return about.shape != Shape::range && about.flow != Flow::returns;
}

bool ConventionInstrument::may_stop_at(Address address) const {
    return footprint_of(program_.code[address], {}).registers_read[0].count > 0;
}

void ConventionInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    writes_.clear();
}

// Only a `return` marks registers as clobbered, so those that the trace has written are not.
void ConventionInstrument::before(const traces::Site& site) {
    for (const Extent& operand : footprint_of(site.ir, {}).registers_read) {
        const auto number = static_cast<Register>(operand.first);
        if (operand.count > 0 && !writes_.contains(number))
            builder().require_byte(&ages_[number].is_clobbered, {}, false, false);
    }
}

void ConventionInstrument::after(const traces::Site& site) {
    const Extent written = footprint_of(site.ir, {}).registers_written;
    if (written.count > 0)
        writes_[static_cast<Register>(written.first)] = {builder().steps() + 1, site.address};
}

void ConventionInstrument::write_back(traces::Value /*pc*/, const traces::Overwritten& overwritten) {
    for (const auto& [number, write] : writes_) {
        if (overwritten.contains(number)) continue;
        RegisterAges::Age& age = ages_[number];
        builder().write_field(age.written, write.step);
        builder().write_field(age.writer, traces::constant(write.writer));
        builder().write_byte(&age.is_clobbered, {}, traces::constant(0));
        builder().write_field(age.clobbering_call, traces::constant(0));
    }
}

}  // namespace rcma
