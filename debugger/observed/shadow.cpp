#include "debugger/observed/shadow.hpp"

namespace rcma {

ShadowMemory::ShadowMemory(const Machine& machine, DirtyPages& dirty_pages)
    : lowest_(machine.registers.lowest()),
      top_(machine.store.size()),
      registers_(machine.registers.highest() - lowest_ + 1),
      dirty_pages_(&dirty_pages),
      contents_(top_) {
    for (Register number = lowest_; number <= machine.registers.highest(); ++number) {
        if (machine.registers[number] == 0) (*this)[number].content = Content::unused_register;
    }
    const debug::Info& info = machine.program.debug;
    for (const InitialCell& cell : machine.program.data) {
        if (cell.label == debug::none || info.labels[cell.label].kind != debug::Label::Kind::data) continue;
        if (const debug::Variable* target = info.global_at(info.labels[cell.label].address)) {
            store(cell.address,
                  global_pointer(info, static_cast<debug::Index>(target - info.variables.data())));
        }
    }
}

void ShadowMemory::copy(Cell target, Cell source, Cell count) {
    Shadow carried;
    for (Cell done = 0; done < count; ++done) {
        const Cell offset = target < source ? done : count - 1 - done;
        load(carried, source + offset);
        store(target + offset, carried);
    }
}

const FreedRecord* ShadowMemory::freed_record(StepCount key) const {
    for (std::size_t number = 0; number < std::min(freed_count_, max_freed_records); ++number) {
        if (freed_records_[number].key == key) return &freed_records_[number];
    }
    return nullptr;
}

// A loop that goes on after the input has ended fails at each round, so a cell keeps only its latest record.
void ShadowMemory::note_unread(UnreadCells cells) {
    constexpr std::size_t max_records = 256;
    std::erase_if(unread_records_, [&](const UnreadCells& each) { return each.address == cells.address; });
    // It is the first values that were not read that a program goes on to use, so the newest record gives
    // way.
    if (unread_records_.size() == max_records) unread_records_.pop_back();
    unread_records_.push_back(std::move(cells));
}

// A record that is older than the value's frame or block is about an earlier object in the same cells.
const UnreadCells* ShadowMemory::unread_record(const Shadow& value) const {
    const auto found =
        std::find_if(unread_records_.rbegin(), unread_records_.rend(), [&](const UnreadCells& each) {
            return value.begin >= each.address && value.begin - each.address < each.count &&
                   each.step >= value.key;
        });
    return found != unread_records_.rend() ? &*found : nullptr;
}

std::size_t ShadowMemory::bytes_beyond(const ShadowMemory& other) const {
    return registers_.size() * sizeof(Shadow) + details_.bytes_beyond(other.details_) +
           blocks_.bytes_beyond(other.blocks_) + freed_records_.bytes_beyond(other.freed_records_);
}

Shadow global_pointer(const debug::Info& info, debug::Index variable) {
    const std::int32_t start = info.variables[variable].usual_home.location;
    const auto size = static_cast<std::int32_t>(info.types[info.variables[variable].type].size);
    const Owner owner = info.variables[variable].is_string_literal ? Owner::literal : Owner::global;
    return {Content::pointer, owner, variable, 0, start, start, size};
}

Shadow heap_pointer(const HeapBlock& block, Cell address, Cell size) {
    const auto start = static_cast<std::int32_t>(address);
    return {.content = Content::pointer,
            .owner = Owner::heap,
            .origin = block.site,
            .depth = block.number,
            .start = start,
            .begin = start,
            .size = static_cast<std::int32_t>(size),
            .key = block.key};
}

}  // namespace rcma
