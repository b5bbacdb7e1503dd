#include "debugger/instruments/pointer_guards.hpp"

#include "vm/footprint.hpp"

namespace rcma {

using traces::constant;
using traces::Value;

PointerGuards::PointerGuards(const Machine& machine, const CallLog& calls, const ShadowMemory& shadows,
                             const Scopes& scopes, TracedShadows& traced, traces::Builder& builder)
    : machine_(machine),
      info_(machine.program.debug),
      calls_(calls),
      shadows_(shadows),
      scopes_(scopes),
      traced_(traced),
      builder_(builder) {}

TracedShadow PointerGuards::address_taken(const traces::Site& site) {
    const debug::Index index = scopes_.variable_taken(site.address);
    if (index == debug::none) return TracedShadows::plain();
    if (info_.variables[index].is_static()) return global(index);
    const debug::Home home = info_.settled_home_at(info_.variables[index], site.address);
    if (home.kind != debug::Home::Kind::in_frame) return TracedShadows::plain();
    return local(site, index, site.fp + home.location);
}

TracedShadow PointerGuards::global(debug::Index variable) {
    if (const auto found = globals_.find(variable); found != globals_.end()) return found->second;
    const Shadow pointer = global_pointer(info_, variable);
    const TracedShadow traced = globals_[variable] = traced_.known(pointer);
    lives_[traced.base] = {{constant(pointer.begin), constant(pointer.size)},
                           std::numeric_limits<int>::min()};
    if (pointer.owner != Owner::literal) writable_.insert(traced.base);
    return traced;
}

TracedShadow PointerGuards::local(const traces::Site& site, debug::Index variable, Value address) {
    const Cell size = info_.types[info_.variables[variable].type].size;
    builder_.require_cells(address, size);
    auto found = std::find_if(frame_pointers_.begin(), frame_pointers_.end(), [&](const FramePointer& each) {
        return each.depth == depth_ && each.variable == variable && each.address == address;
    });
    if (found == frame_pointers_.end()) {
        Shadow* pointer = traced_.keep(Content::pointer, Content::pointer);
        const auto fill = [&calls = calls_, pointer, variable, size](Cell start, Cell) {
            *pointer = frame_pointer(calls, variable, start, size);
        };
        traced_.postpone(pointer, [this, fill, address] { builder_.fill_kept(fill, address); });
        writable_.insert(pointer);
        found = frame_pointers_.insert(found, {depth_, variable, address, pointer});
    }
    if (info_.variables[variable].block.contains(site.address))
        lives_[found->shadow] = {{address, constant(size)}, depth_};
    return {found->shadow};
}

// An address that comes from no object may reach all of S.
Bounds PointerGuards::bounds_of(const traces::Site& site, const TracedShadow& pointer) {
    const Store& S = machine_.store;
    if (TracedShadows::is_plain(pointer)) return {constant(1), constant(S.size() - 1)};
    if (!lives_.contains(pointer.base)) {
        Extent* cells = &builder_.keep(Extent{});
        traced_.fill_if_postponed(pointer.base);
        builder_.check([&S, &shadows = shadows_, &info = info_, &calls = calls_, source = pointer.base, cells,
                        pc = site.address](Cell, Cell) {
            const bool has_object = source->content == Content::pointer;
            *cells = has_object ? Extent{source->begin, source->size} : Extent{1, S.size() - 1};
            return !has_object ||
                   (S.contains(cells->first, cells->count) && shadows.is_alive(*source, info, calls, pc));
        });
        const Bounds bounds{builder_.read(cells->first), builder_.read(cells->count)};
        builder_.assume(bounds.size, {0, S.size()});
        lives_[pointer.base] = {bounds, depth_};
    }
    return pointer.narrowed.value_or(lives_.at(pointer.base).bounds);
}

void PointerGuards::require_inside(const traces::Site& site, const TracedShadow& pointer,
                                   traces::Cells cells) {
    const auto [begin, size] = bounds_of(site, pointer);
    if (size.is_constant()) {
        builder_.require_within(cells.first, begin,
                                constant(std::max<Cell>(size.offset - cells.count + 1, 0)));
    } else {
        builder_.require_within(cells.first, begin, size);
        builder_.require_within(cells.first + (cells.count - 1), begin, size);
    }
    builder_.assume(cells.first, {1, machine_.store.size() - cells.count});
}

void PointerGuards::require_writable(const TracedShadow& pointer) {
    if (TracedShadows::is_plain(pointer) || !writable_.insert(pointer.base).second) return;
    traced_.fill_if_postponed(pointer.base);
    builder_.require_byte(&pointer.base->owner, {}, Owner::nobody, Owner::heap);
}

void PointerGuards::doubt_innermost() {
    std::erase_if(lives_, [&](const auto& each) { return each.second.depth >= depth_; });
}

// While a call waits for its callee it stays at its `call` instruction, so all that was alive remains so.
void PointerGuards::move_on(Address from, Address to) {
    const Flow flow = info(machine_.program.code[from].opcode).flow;
    if (flow == Flow::calls) {
        entered_calls_.push_back(from);
        ++depth_;
        return;
    }
    if (flow == Flow::returns) {
        doubt_innermost();
        std::erase_if(frame_pointers_, [&](const FramePointer& each) { return each.depth >= depth_; });
        --depth_;
        if (entered_calls_.empty()) return doubt_innermost();
        from = entered_calls_.back();
        entered_calls_.pop_back();
    }
    if (!scopes_.have_same_blocks(from, to)) doubt_innermost();
}

}  // namespace rcma
