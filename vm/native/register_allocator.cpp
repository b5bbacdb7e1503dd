#include "vm/native/register_allocator.hpp"

#include <algorithm>
#include <utility>

namespace rcma::native {

using traces::Action;
using traces::no_slot;
using traces::Slot;
using traces::Value;

namespace {

constexpr std::size_t real_register_count = 14;

x86::Xmm real_register(std::size_t turn) {
    return x86::xmm(2 + turn % real_register_count);
}

}  // namespace

RegisterAllocator::RegisterAllocator(Emitter& emitter, const traces::Trace& trace, const World& world)
    : emitter_(emitter), trace_(trace), world_(world), uses_(trace.slots.size()) {}

void RegisterAllocator::note_use(Value value, int position) {
    if (value.is_constant()) return;
    std::vector<int>& uses = uses_[value.slot];
    if (uses.empty() || uses.back() != position) uses.push_back(position);
}

void RegisterAllocator::note_uses(const traces::Exit& exit, int position) {
    for (const traces::Operation& operation : exit.operations) {
        note_use(operation.x, position);
        note_use(operation.y, position);
    }
    note_use(exit.pc, position);
}

void RegisterAllocator::begin(const std::vector<traces::Operation>& operations, const traces::Exit* last,
                              Value pc, const State& state) {
    for (std::vector<int>& uses : uses_) uses.clear();
    calls_.clear();
    int position = 0;
    for (const traces::Operation& operation : operations) {
        note_use(operation.x, position);
        note_use(operation.y, position);
        if (operation.is_guard()) note_uses(trace_.exits[operation.exit], position);
        if (operation.action == Action::check || operation.action == Action::perform)
            calls_.push_back(position);
        ++position;
    }
    if (last != nullptr) note_uses(*last, position);
    note_use(pc, position);
    state_ = state;
    real_copies_.clear();
}

RegisterAllocator::State RegisterAllocator::state_for(const traces::Exit& exit) const {
    State state = state_;
    for (Holding& holding : state) {
        const auto uses_it = [&](const traces::Operation& each) {
            return each.x.slot == holding.slot || each.y.slot == holding.slot;
        };
        if (exit.pc.slot != holding.slot &&
            std::none_of(exit.operations.begin(), exit.operations.end(), uses_it))
            holding = {};
    }
    return state;
}

int RegisterAllocator::next_use(Slot slot, int from) const {
    if (slot == no_slot) return never;
    const auto found = std::lower_bound(uses_[slot].begin(), uses_[slot].end(), from);
    return found != uses_[slot].end() ? *found : never;
}

void RegisterAllocator::empty(std::size_t number, int needed_from) {
    const Holding held = std::exchange(state_[number], {});
    if (held.is_only_copy && next_use(held.slot, needed_from) != never)
        emitter_.mov(place_of(held.slot), pool[number]);
}

// Only what is needed from that position on has to be kept.
std::size_t RegisterAllocator::take_register(Slot slot, int needed_from) {
    const auto call = std::lower_bound(calls_.begin(), calls_.end(), needed_from);
    const bool outlives_call = call != calls_.end() && next_use(slot, *call) != never;
    std::optional<std::size_t> best;
    for (std::size_t turn = 0; turn < pool.size(); ++turn) {
        const std::size_t number = outlives_call ? pool.size() - 1 - turn : turn;
        if (in_use_[number]) continue;
        if (!best || next_use(state_[number].slot, needed_from) > next_use(state_[*best].slot, needed_from))
            best = number;
    }
    RCMA_ASSERT(best, "an operation needs fewer registers than there are");
    empty(*best, needed_from);
    state_[*best].slot = slot;
    in_use_[*best] = true;
    return *best;
}

std::optional<x86::Gp> RegisterAllocator::find(Slot slot) {
    if (trace_.slots[slot] == &world_.context.clock) return clock;
    for (std::size_t number = 0; number < pool.size(); ++number) {
        if (state_[number].slot != slot) continue;
        in_use_[number] = true;
        return pool[number];
    }
    return std::nullopt;
}

std::optional<x86::Gp> RegisterAllocator::cached(Slot slot) {
    if (std::optional<x86::Gp> found = find(slot)) return found;
    if (next_use(slot, position_ + 1) == never) return std::nullopt;
    const x86::Gp& target = pool[take_register(slot, position_)];
    emitter_.mov(target, place_of(slot));
    return target;
}

void RegisterAllocator::copy_to(const x86::Gp& target, Value value) {
    if (value.is_constant()) {
        emitter_.mov(target, value.offset);
        return;
    }
    const std::optional<x86::Gp> held = cached(value.slot);
    if (!held) emitter_.mov(target, place_of(value.slot));
    const x86::Gp source = held.value_or(target);
    if (value.offset == 0) {
        if (source != target) emitter_.mov(target, source);
    } else if (fits_immediate(value.offset)) {
        emitter_.lea(target, x86::ptr(source, static_cast<std::int32_t>(value.offset)));
    } else {
        emitter_.mov(far_address, value.offset);
        emitter_.lea(target, x86::ptr(source, far_address));
    }
}

x86::Gp RegisterAllocator::in_register(Value value, const x86::Gp& scratch) {
    if (!value.is_constant() && value.offset == 0) {
        if (const std::optional<x86::Gp> held = cached(value.slot)) return *held;
    }
    copy_to(scratch, value);
    return scratch;
}

asmjit::Operand RegisterAllocator::operand(Value value, const x86::Gp& scratch) {
    if (value.is_constant() && fits_immediate(value.offset)) return asmjit::Imm(value.offset);
    return in_register(value, scratch);
}

x86::Gp RegisterAllocator::define(Slot slot) {
    in_use_ = {};
    const std::size_t number = take_register(slot, position_ + 1);
    state_[number].is_only_copy = true;
    return pool[number];
}

x86::Xmm RegisterAllocator::add_real_copy(Slot slot, NumberType type) {
    real_copies_.emplace_back(Value{slot}, type);
    return real_register(real_copies_.size() - 1);
}

std::optional<x86::Xmm> RegisterAllocator::real_copy_of(Value value, NumberType type) const {
    const std::size_t count = real_copies_.size();
    for (std::size_t turn = count - std::min(count, real_register_count); turn < count; ++turn) {
        if (real_copies_[turn] == std::pair(value, type)) return real_register(turn);
    }
    return std::nullopt;
}

void RegisterAllocator::prepare_call() {
    real_copies_.clear();
    for (std::size_t number = 0; number < changed_by_calls; ++number) empty(number, position_);
}

}  // namespace rcma::native
