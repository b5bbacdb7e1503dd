#include "debugger/instruments/memory_instrument.hpp"

#include <numeric>
#include <utility>

#include "vm/footprint.hpp"

namespace rcma {

using traces::constant;

MemoryInstrument::MemoryInstrument(const Machine& machine, const CallLog& calls, ShadowMemory& shadows,
                                   const Scopes& scopes)
    : machine_(machine),
      info_(machine.program.debug),
      calls_(calls),
      shadows_(shadows),
      scopes_(scopes),
      regions_(machine.program.code.size() + 1) {
    for (const debug::Variable& variable : info_.variables) {
        if (variable.is_static() || !info_.has_cells(variable)) continue;
        regions_[variable.block.begin] = regions_[variable.block.end] = 1;
    }
    std::partial_sum(regions_.begin(), regions_.end(), regions_.begin());
}

bool MemoryInstrument::takes(Address address) const {
    return scopes_.inner_array_size(address) == 0 ||
           writes_first_operand(info(machine_.program.code[address].opcode).shape);
}

bool MemoryInstrument::may_stop_at(Address address) const {
    return info(machine_.program.code[address].opcode).is_operator();
}

void MemoryInstrument::begin(traces::Builder& builder) {
    Instrument::begin(builder);
    traced_.emplace(shadows_, builder);
    pointers_.clear();
    previous_.reset();
}

// This has the cases of MemoryChecker::check_and_propagate. It changes only the pending shadows.
void MemoryInstrument::before(const Site& site) {
    const Instruction& ir = site.ir;
    TracedShadows::Pending& pending = traced_->pending();
    switch (ir.opcode) {
    case Opcode::move: pending[ir.i] = copy_of(site); return;
    case Opcode::loadc:
    case Opcode::loadrc: pending[ir.i] = address_taken(site); return;
    case Opcode::offset: pending[ir.i] = moved_pointer(site); return;

    case Opcode::load:
        require_inside(site, use(site, ir.j), site.read);
        pending[ir.i] = load(site, site.j, machine_.registers[ir.j], /*must_be_ordinary=*/true);
        return;
    case Opcode::store:
        require_writable(site);
        use(site, ir.j);
        return;
    case Opcode::copy: require_inside(site, use(site, ir.j), site.read); return require_writable(site);

    case Opcode::saveloc:
        for (Register number = ir.i; number <= ir.j; ++number) guess_plain(site, number);
        return;
    case Opcode::restoreloc:
        for (Register number = ir.i; number <= ir.j; ++number) {
            pending[number] = load(site, site.sp - (ir.j - number), machine_.sp - (ir.j - number),
                                   /*must_be_ordinary=*/false);
        }
        return;
    case Opcode::call:
        // The callee must be known, for the scopes that it opens.
        use(site, ir.i);
        return builder().require({Opcode::eq, site.i, constant(machine_.registers[ir.i])});
    case Opcode::ret:
        // The outermost function's result is used as the exit status.
        return builder().check([&calls = calls_](Cell, Cell) { return calls.depth() > 1; });

    case Opcode::jumpi: require_same_scope(site); [[fallthrough]];
    case Opcode::jumpz: use(site, ir.i); return;
    case Opcode::jump:
    case Opcode::mark:
    case Opcode::alloc:
    case Opcode::clear: return;

    case Opcode::allocr:
    case Opcode::release:
    case Opcode::print:
    case Opcode::host:
    case Opcode::halt: break;

    case Opcode::sext:
    case Opcode::zext:
        // clang-format off
    RCMA_OPERATOR_CASES
        use(site, ir.j);
        if (info(ir.opcode).shape == Shape::binary) use(site, ir.k);
        pending[ir.i] = TracedShadows::plain();
        return;
        // clang-format on
    }
    RCMA_UNREACHABLE("the instruction has a translation");
}

void MemoryInstrument::after(const Site& site) {
    const Instruction& ir = site.ir;
    const Cell count = site.written.count;
    if (const std::int32_t size = scopes_.inner_array_size(site.address))
        traced_->pending()[ir.i] = narrowed(site, (*traced_)[ir.i], size);

    if (ir.opcode == Opcode::store) {
        store(site.i, (*traced_)[ir.j]);
    } else if (ir.opcode == Opcode::saveloc) {
        for (Register number = ir.i; number <= ir.j; ++number)
            store(site.written.first + (number - ir.i), (*traced_)[number]);
    } else if (ir.opcode == Opcode::mark || ir.opcode == Opcode::call) {
        store(site.written.first, TracedShadows::plain());
    } else if (ir.opcode == Opcode::copy) {
        builder().perform([&shadows = shadows_, count](Cell to, Cell from) { shadows.copy(to, from, count); },
                          site.i, site.j);
    } else if (ir.opcode == Opcode::clear) {
        builder().perform(
            [&shadows = shadows_, count](Cell to, Cell) { shadows.fill(to, count, Content::plain); }, site.i);
    } else if (ir.opcode == Opcode::ret) {
        leave_function(site);
    }

    if (ir.opcode == Opcode::call || ir.opcode == Opcode::ret) {
        traced_->doubt_lives();
        std::erase_if(pointers_, [&](const auto& each) { return !info_.variables[each.first].is_static(); });
    }
    previous_ = site.address;
}

void MemoryInstrument::arrive(Address address) {
    if (!previous_) return;
    if (regions_[*previous_] != regions_[address]) traced_->doubt_lives();
    enter_scopes(address, traced_->pending());
    previous_.reset();
}

// If only the run can tell the address, the instruction is one that enters no scope.
void MemoryInstrument::write_back(Value pc, const traces::Overwritten& overwritten) {
    TracedShadows::Pending pending = traced_->pending();
    if (previous_ && pc.is_constant() && machine_.program.has_instruction(pc.offset))
        enter_scopes(static_cast<Address>(pc.offset), pending);
    traced_->write_back(pending, overwritten);
}

// Using values.

// A shadow that is known to be plain need not be copied anywhere.
void MemoryInstrument::guess_plain(const Site& site, Register number) {
    if (site.may_guess && shadows_[number].content == Content::plain)
        traced_->require((*traced_)[number], Content::plain, Content::plain);
}

TracedShadow MemoryInstrument::use(const Site& site, Register number) {
    guess_plain(site, number);
    traced_->require((*traced_)[number], Content::plain, Content::given_null);
    return (*traced_)[number];
}

// After each call R0 is copied, even if the function has given no result, or has never written R0.
TracedShadow MemoryInstrument::copy_of(const Site& site) {
    if (shadows_[site.ir.j].is_ordinary()) return use(site, site.ir.j);
    const Shadow* source = traced_->settled((*traced_)[site.ir.j]);
    if (site.may_guess && shadows_[site.ir.j].content == Content::unused_register) {
        traced_->require({source}, Content::unused_register, Content::unused_register);
        return TracedShadows::plain();
    }
    Shadow* copy = &builder().keep(Shadow{});
    builder().check([source, copy](Cell, Cell) {
        *copy = *source;
        if (copy->content == Content::unused_register) copy->content = Content::plain;
        // The checker keeps a trail of where such a value has been.
        return copy->content != Content::uninitialised_value;
    });
    return {copy};
}

// Pointers.

TracedShadow MemoryInstrument::address_taken(const Site& site) {
    const debug::Index index = scopes_.variable_taken(site.address);
    if (index == debug::none) return TracedShadows::plain();
    const debug::Variable& variable = info_.variables[index];
    const debug::Home home = info_.settled_home_at(variable, site.address);
    if (!variable.is_static() && home.kind != debug::Home::Kind::in_frame) return TracedShadows::plain();

    const Cell size = info_.types[variable.type].size;
    const Value address = variable.is_static() ? constant(home.location) : site.fp + home.location;
    builder().require_cells(address, size);
    const auto [place, is_new] = pointers_.try_emplace(index);
    if (is_new && variable.is_static()) {
        place->second = traced_->known(global_pointer(info_, index));
    } else if (is_new) {
        Shadow* pointer = &builder().keep(Shadow{});
        builder().check(
            [&calls = calls_, pointer, index, size](Cell start, Cell) {
                *pointer = frame_pointer(calls, index, start, size);
                return true;
            },
            address);
        place->second = {pointer};
    }
    TracedShadows::Facts& facts = traced_->facts(place->second.base);
    facts = {.least = Content::pointer,
             .most = Content::pointer,
             .is_writable = !variable.is_string_literal,
             .is_static = variable.is_static()};
    if (variable.is_static() || variable.block.contains(site.address))
        facts.bounds = {address, constant(size)};
    return place->second;
}

// An ordinary shadow stays as it is, provided that the address neither leaves 0 nor reaches it. The machine's
// own guards see to that, until 0 counts as an address. From then on only a pointer is safe.
TracedShadow MemoryInstrument::moved_pointer(const Site& site) {
    const Instruction& ir = site.ir;
    use(site, ir.k);
    const TracedShadow pointer = use(site, ir.j);
    if (machine_.zero_is_an_address) traced_->require(pointer, Content::pointer, Content::pointer);

    // Most pointers are moved to a cell of their object, which is then accessed. One guard serves both.
    const Shadow& now = shadows_[ir.j];
    const Cell moved = compute(Opcode::offset, machine_.registers[ir.j], machine_.registers[ir.k]);
    if (site.may_guess && now.content == Content::pointer && Extent{now.begin, now.size}.contains(moved) &&
        shadows_.is_alive(now, info_, calls_, site.address))
        require_inside(site, pointer, {builder().compute(Opcode::addl, site.j, site.k), 1});
    return pointer;
}

TracedShadow MemoryInstrument::narrowed(const Site& site, TracedShadow pointer, Cell size) {
    if (TracedShadows::is_plain(pointer)) return pointer;
    const Value address = builder().read(machine_.registers[site.ir.i]);
    traced_->require(pointer, Content::pointer, Content::pointer);
    require_inside(site, pointer, {address, size});
    pointer.narrowed = {address, constant(size)};
    return pointer;
}

// Guards that the pointer's object is alive. An address that comes from no object may reach all of S.
Bounds MemoryInstrument::bounds_of(const Site& site, const TracedShadow& pointer) {
    const Store& S = machine_.store;
    if (TracedShadows::is_plain(pointer)) return {constant(1), constant(S.size() - 1)};
    std::optional<Bounds>& bounds = traced_->facts(pointer.base).bounds;
    if (!bounds) {
        Extent* cells = &builder().keep(Extent{});
        builder().check([this, &S, source = pointer.base, cells, pc = site.address](Cell, Cell) {
            const bool has_object = source->content == Content::pointer;
            *cells = has_object ? Extent{source->begin, source->size} : Extent{1, S.size() - 1};
            return !has_object ||
                   (S.contains(cells->first, cells->count) && shadows_.is_alive(*source, info_, calls_, pc));
        });
        bounds = {builder().read(cells->first), builder().read(cells->count)};
        builder().assume(bounds->size, {0, S.size()});
    }
    return pointer.narrowed.value_or(*bounds);
}

void MemoryInstrument::require_inside(const Site& site, const TracedShadow& pointer, traces::Cells cells) {
    const auto [begin, size] = bounds_of(site, pointer);
    if (size.is_constant()) {
        builder().require_within(cells.first, begin,
                                 constant(std::max<Cell>(size.offset - cells.count + 1, 0)));
    } else {
        builder().require_within(cells.first, begin, size);
        builder().require_within(cells.first + (cells.count - 1), begin, size);
    }
    builder().assume(cells.first, {1, machine_.store.size() - cells.count});
}

void MemoryInstrument::require_writable(const Site& site) {
    const TracedShadow pointer = use(site, site.ir.i);
    require_inside(site, pointer, site.written);
    if (TracedShadows::is_plain(pointer) || std::exchange(traced_->facts(pointer.base).is_writable, true))
        return;
    builder().require_byte(&pointer.base->owner, {}, Owner::nobody, Owner::heap);
}

// The shadows of cells.

TracedShadow MemoryInstrument::load(const Site& site, Value address, Cell address_now,
                                    bool must_be_ordinary) {
    builder().require_cells(address);
    if (site.may_guess && shadows_.content(address_now) == Content::plain) {
        builder().require_byte(shadows_.contents().data(), address, Content::plain, Content::plain);
        return TracedShadows::plain();
    }
    Shadow* loaded = &builder().keep(Shadow{});
    builder().check(
        [&shadows = shadows_, loaded, must_be_ordinary](Cell from, Cell) {
            shadows.load(*loaded, from);
            return !must_be_ordinary || loaded->is_ordinary();
        },
        address);
    if (must_be_ordinary) traced_->facts(loaded).most = Content::given_null;
    return {loaded};
}

void MemoryInstrument::store(Value address, const TracedShadow& shadow) {
    if (TracedShadows::is_plain(shadow))
        return builder().write_byte(shadows_.contents().data(), address,
                                    constant(static_cast<Cell>(Content::plain)));
    builder().perform([&shadows = shadows_, source = traced_->settled(shadow)](
                          Cell to, Cell) { shadows.store(to, *source); },
                      address);
}

// Calls and scopes.

void MemoryInstrument::require_same_scope(const Site& site) {
    builder().check(
        [this, from = site.address](Cell to, Cell) {
            return machine_.program.has_instruction(to) && scopes_.are_same(from, static_cast<Address>(to));
        },
        site.i + site.ir.constant);
}

// The call log must not yet know of the `return`.
void MemoryInstrument::leave_function(const Site& site) {
    if (info_.instructions[site.address].lacks_result) {
        TracedShadow& result = traced_->pending()[0] = traced_->known(missing_result(site.address, 0));
        result.key = builder().steps();
    }
    if (!scopes_.has_frame_cells(site.address)) return;
    builder().perform(
        [this, pc = site.address](Cell steps, Cell) {
            shadows_.note_freed({calls_[calls_.depth()].step, static_cast<StepCount>(steps), pc});
        },
        builder().steps());
}

void MemoryInstrument::enter_scopes(Address to, TracedShadows::Pending& pending) {
    const Flow flow = info(machine_.program.code[*previous_].opcode).flow;
    scopes_.for_each_entered(flow, *previous_, to, [&](debug::Index index, const debug::Home& home) {
        if (home.kind == debug::Home::Kind::in_register && machine_.registers.contains(home.location)) {
            TracedShadow& unset = pending[home.location] = traced_->known(unset_variable(index, 0));
            unset.key = builder().steps();
        } else if (home.kind == debug::Home::Kind::in_frame) {
            const Cell size = info_.types[info_.variables[index].type].size;
            builder().perform([&shadows = shadows_, distance = home.location, size](
                                  Cell fp, Cell) { shadows.make_fresh(fp, distance, size); },
                              builder().read(machine_.fp));
        }
    });
}

}  // namespace rcma
