#include "debugger/instruments/stop_instrument.hpp"

#include "vm/footprint.hpp"

namespace rcma {

bool StopInstrument::takes(Address address) const {
    if (stops_.has_address(address)) return false;
    const Footprint footprint = footprint_of(program_.code[address], {});
    if (stops_.after_any_cell && footprint.cells_written.count > 0) return false;
    if (stops_.after_any_register && footprint.registers_written.count > 0) return false;
    return std::none_of(stops_.written.begin(), stops_.written.end(), [&](const Place& place) {
        return place.is_register && footprint.registers_written.contains(place.number);
    });
}

void StopInstrument::before(const traces::Site& site) {
    const auto [first, count] = site.written;
    for (const Place& place : stops_.written) {
        if (place.is_register || count == 0) continue;
        // The two overlap if the first cell that is written lies in the place, or less than `count` before
        // it.
        const traces::Value distance = first - (place.number - (count - 1));
        builder().require(
            {Opcode::leu, distance, traces::constant(place.count + count - 1), /*truth=*/false});
    }
    if (stops_.depth >= 0 && info(site.ir.opcode).flow == Flow::returns)
        builder().check([this](Cell, Cell) { return calls_.depth() - 1 > stops_.depth; });
}

}  // namespace rcma
