#include "debugger/instruments/record_instruments.hpp"

#include <utility>

namespace rcma {

void CallLogInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    waiting_.clear();
}

void CallLogInstrument::after(const traces::Site& site) {
    const Instruction& ir = site.ir;
    const StackUse stack = info(ir.opcode).stack;
    const bool forgets_pushes = stack == StackUse::allocates && !program_.debug.has_source_info;
    const Cell count = CallLog::pushed_cells(ir);
    if (forgets_pushes || (count > 0 && site.sp + 1 != first_waiting_ + std::ssize(waiting_))) {
        write_pushes();
        waiting_.clear();
    }
    if (waiting_.empty()) first_waiting_ = site.sp + 1;
    for (Cell number = 0; number < count; ++number)
        waiting_.push_back(CallLog::push_by(ir, site.address, number));

    if (forgets_pushes) {
        builder().perform(
            [&calls = calls_, &ir](Cell sp, Cell) { calls.note_allocation(sp + 1, sp + 1 + ir.constant); },
            site.sp);
    } else if (stack == StackUse::pops_frame) {
        builder().perform([&calls = calls_](Cell, Cell) { calls.leave(); });
    } else if (stack == StackUse::pushes_pc) {
        builder().perform(
            [&calls = calls_, pushes = std::exchange(waiting_, {}), address = site.address](Cell fp,
                                                                                            Cell steps) {
                calls.note_pushes(fp + 1 - std::ssize(pushes), pushes);
                calls.enter({fp, static_cast<StepCount>(steps), address});
            },
            site.sp + 1, builder().steps() + 1);
    }
}

void CallLogInstrument::write_back(traces::Value /*pc*/, const traces::Overwritten& /*overwritten*/) {
    write_pushes();
}

void CallLogInstrument::write_pushes() {
    if (waiting_.empty()) return;
    builder().perform(
        [&calls = calls_, pushes = waiting_](Cell first, Cell) { calls.note_pushes(first, pushes); },
        first_waiting_);
}

void DirtyPagesInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    marked_.clear();
}

bool DirtyPagesInstrument::has_marked(traces::Cells cells) const {
    return std::any_of(marked_.begin(), marked_.end(), [&](const traces::Cells& marked) {
        const Extent offsets{marked.first.offset, marked.count};
        return marked.first.slot == cells.first.slot && offsets.contains(cells.first.offset) &&
               offsets.contains((cells.first + (cells.count - 1)).offset);
    });
}

void DirtyPagesInstrument::after(const traces::Site& site) {
    traces::Cells cells = site.written;
    if (cells.count == 0 || has_marked(cells)) return;
    if (cells.count > DirtyPages::page_size)
        return builder().perform(
            [&pages = pages_, count = cells.count](Cell first, Cell) { pages.mark(first, count); },
            cells.first);

    // One push is followed by more, so it marks for those too.
    constexpr Cell likely_pushes = 256;
    if (info(site.ir.opcode).stack != StackUse::none) cells.count = std::max(cells.count, likely_pushes);
    // No more than a page of cells lies on the pages of its two ends.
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
    if (site_->ir.opcode == Opcode::host)
        builder().perform([&last = last_](Cell, Cell) { last.begin_host_call(); });
    builder().write_field(operands.address, traces::constant(site_->address));
    if (reads('i')) builder().write_field(operands.i, site_->i);
    if (reads('j')) builder().write_field(operands.j, site_->j);
    if (reads('k')) builder().write_field(operands.k, site_->k);
    builder().write_field(operands.sp, site_->sp);
    builder().write_field(operands.fp, site_->fp);
}

}  // namespace rcma
