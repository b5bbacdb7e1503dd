#include "debugger/instruments/record_instruments.hpp"

namespace rcma {

void CallLogInstrument::after(const traces::Site& site) {
    const Instruction& ir = site.ir;
    const StackUse stack = info(ir.opcode).stack;
    if (stack == StackUse::allocates && !program_.debug.has_source_info) {
        builder().perform(
            [&calls = calls_, &ir](Cell sp, Cell) { calls.note_allocation(sp + 1, sp + 1 + ir.constant); },
            site.sp);
    } else if (stack == StackUse::pops_frame || (stack != StackUse::none && site.written.count > 0)) {
        builder().perform(
            [&calls = calls_, &ir, address = site.address](Cell sp, Cell steps) {
                calls.note(ir, address, sp, static_cast<StepCount>(steps));
            },
            site.sp + site.written.count, builder().steps() + 1);
    }
}

void DirtyPagesInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    marked_.clear();
}

void DirtyPagesInstrument::after(const traces::Site& site) {
    traces::Cells cells = site.written;
    const auto covers_them = [&](const traces::Cells& marked) {
        const Extent offsets{marked.first.offset, marked.count};
        return marked.first.slot == cells.first.slot && offsets.contains(cells.first.offset) &&
               offsets.contains((cells.first + (cells.count - 1)).offset);
    };
    if (cells.count == 0 || std::any_of(marked_.begin(), marked_.end(), covers_them)) return;
    if (cells.count > DirtyPages::page_size)
        return builder().perform(
            [&pages = pages_, count = cells.count](Cell first, Cell) { pages.mark(first, count); },
            cells.first);

    // One push is followed by more. Cells that are no more than a page lie on the pages of their two ends.
    if (info(site.ir.opcode).stack != StackUse::none) cells.count = DirtyPages::page_size / 8;
    const auto mark = [&](traces::Value cell) {
        builder().write_byte(pages_.marks(), cell, traces::constant(1), DirtyPages::page_bits);
    };
    mark(cells.first);
    if (cells.count > 1) mark(cells.first + (cells.count - 1));
    marked_.push_back(cells);
}

void LastInstructionInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    site_.reset();
}

void LastInstructionInstrument::write_back(traces::Value /*pc*/, const traces::Overwritten& overwritten) {
    if (!site_ || overwritten.has_step) return;
    Operands& operands = last_.operands();
    const Shape shape = info(site_->ir.opcode).shape;
    const auto reads = [&](char letter) {
        return shape != Shape::range && operand_letters(shape).find(letter) != std::string_view::npos &&
               (letter != 'i' || !writes_first_operand(shape));
    };
    builder().write_field(operands.address, traces::constant(site_->address));
    if (reads('i')) builder().write_field(operands.i, site_->i);
    if (reads('j')) builder().write_field(operands.j, site_->j);
    if (reads('k')) builder().write_field(operands.k, site_->k);
    builder().write_field(operands.sp, site_->sp);
    builder().write_field(operands.fp, site_->fp);
}

}  // namespace rcma
