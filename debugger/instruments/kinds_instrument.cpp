#include "debugger/instruments/kinds_instrument.hpp"

namespace rcma {
namespace {

traces::Value value_of(NumberKind kind) {
    return traces::constant(static_cast<Cell>(kind));
}

}  // namespace

void KindsInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    first_.clear();
    now_.clear();
}

traces::Value KindsInstrument::read(const traces::Site& site, const NumberKind* kinds, traces::Value index,
                                    NumberKind now) {
    if (!site.may_guess) return builder().read_byte(kinds, index);
    builder().require_byte(kinds, index, now, now);
    return value_of(now);
}

traces::Value KindsInstrument::of_register(const traces::Site& site, Register number) {
    if (!now_.contains(number))
        now_[number] = first_[number] = read(site, &kinds_.at(number), {}, kinds_.at(number));
    return now_[number];
}

traces::Value KindsInstrument::of_cell(const traces::Site& site, traces::Value address, Cell address_now) {
    builder().require_cells(address);
    return read(site, kinds_.cells().data(), address, kinds_.cells()[address_now]);
}

void KindsInstrument::before(const traces::Site& site) {
    const Instruction& ir = site.ir;
    if (writes_first_operand(info(ir.opcode).shape) || ir.opcode == Opcode::host) {
        const std::optional<NumberKind> fixed = NumberKinds::fixed_result(machine_.program, site.address);
        const traces::Value kind = fixed ? value_of(*fixed)
                                   : ir.opcode == Opcode::move
                                       ? of_register(site, ir.j)
                                       : of_cell(site, site.j, machine_.registers[ir.j]);
        now_[ir.opcode == Opcode::host ? 0 : ir.i] = kind;
    } else if (ir.opcode == Opcode::restoreloc) {
        for (Register number = ir.i; number <= ir.j; ++number)
            now_[number] = of_cell(site, site.sp - (ir.j - number), machine_.sp - (ir.j - number));
    } else if (ir.opcode == Opcode::saveloc) {
        for (Register number = ir.i; number <= ir.j; ++number) of_register(site, number);
    } else if (ir.opcode == Opcode::store) {
        of_register(site, ir.j);
    }
}

void KindsInstrument::after(const traces::Site& site) {
    const Instruction& ir = site.ir;
    const auto [first, count] = site.written;
    NumberKind* const cells = kinds_.cells().data();
    if (ir.opcode == Opcode::store) {
        builder().write_byte(cells, first, now_.at(ir.j));
    } else if (ir.opcode == Opcode::saveloc) {
        for (Register number = ir.i; number <= ir.j; ++number)
            builder().write_byte(cells, first + (number - ir.i), now_.at(number));
    } else if (ir.opcode == Opcode::copy) {
        builder().perform([&kinds = kinds_, size = count](Cell to, Cell from) { kinds.copy(to, from, size); },
                          first, site.j);
    } else if (count == 1) {
        builder().write_byte(cells, first, value_of(NumberKind::integer));
    } else if (count > 1) {
        builder().perform(
            [cells, size = count](Cell to, Cell) { std::fill_n(cells + to, size, NumberKind::integer); },
            first);
    }
}

void KindsInstrument::write_back(traces::Value /*pc*/, const traces::Overwritten& overwritten) {
    for (const auto& [number, kind] : now_) {
        const bool is_unchanged = first_.contains(number) && first_.at(number) == kind;
        if (!is_unchanged && !overwritten.contains(number))
            builder().write_byte(&kinds_.at(0), traces::constant(number), kind);
    }
}

}  // namespace rcma
