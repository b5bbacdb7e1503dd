#include "debugger/instruments/memory_instrument.hpp"

#include "vm/footprint.hpp"
#include "vm/library/host.hpp"

namespace rcma {

using traces::constant;

MemoryInstrument::MemoryInstrument(const Machine& machine, const CallLog& calls, ShadowMemory& shadows,
                                   const Scopes& scopes, const DirtyPagesInstrument& dirty_pages)
    : machine_(machine),
      info_(machine.program.debug),
      calls_(calls),
      shadows_(shadows),
      scopes_(scopes),
      dirty_pages_(dirty_pages) {}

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
    cells_.emplace(machine_, shadows_, dirty_pages_, *traced_, builder);
    pointers_.emplace(machine_, calls_, shadows_, scopes_, *traced_, builder);
    previous_.reset();
}

// This has the cases of MemoryChecker::check_and_propagate. It changes only the pending shadows.
void MemoryInstrument::before(const Site& site) {
    const Instruction& ir = site.ir;
    TracedShadows::Pending& pending = traced_->pending();
    switch (ir.opcode) {
    case Opcode::move: pending[ir.i] = copy_of(site); return;
    case Opcode::loadc:
    case Opcode::loadrc: pending[ir.i] = pointers_->address_taken(site); return;
    case Opcode::offset: pending[ir.i] = moved_pointer(site); return;

    case Opcode::load:
        access(site, ir.j, site.read);
        pending[ir.i] = cells_->load(site, site.j, machine_.registers[ir.j], /*must_be_ordinary=*/true);
        return;
    case Opcode::store:
        pointers_->require_writable(access(site, ir.i, site.written));
        use(site, ir.j);
        return;
    case Opcode::copy: return prepare_copy(site);

    case Opcode::saveloc:
        for (Register number = ir.i; number <= ir.j; ++number) guess_plain(site, number);
        return;
    case Opcode::restoreloc:
        for (Register number = ir.i; number <= ir.j; ++number) {
            pending[number] = cells_->load(site, site.sp - (ir.j - number), machine_.sp - (ir.j - number),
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

    case Opcode::host:
        // Only a pure function is translated.
        for (int number = 1; number <= host_function(ir.constant).parameters; ++number) use(site, -number);
        pending[0] = TracedShadows::plain();
        return;

    case Opcode::jumpi: require_same_scope(site); [[fallthrough]];
    case Opcode::jumpz: use(site, ir.i); return;
    case Opcode::jump:
    case Opcode::mark:
    case Opcode::alloc:
    case Opcode::clear: return;

    case Opcode::allocr:
    case Opcode::release:
    case Opcode::print:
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
    if (const std::int32_t size = scopes_.inner_array_size(site.address)) narrow(site, size);
    if (site.written.count > 0) write_cells(site);
    if (site.ir.opcode == Opcode::ret) leave_function(site);
    // A pointer into a frame can be made only while that frame is the innermost.
    if (site.ir.opcode == Opcode::call || site.ir.opcode == Opcode::ret) traced_->fill_pending();
    previous_ = site.address;
}

void MemoryInstrument::arrive(Address address) {
    if (!previous_) return;
    pointers_->move_on(*previous_, address);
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
    const Shadow* source = traced_->in_memory((*traced_)[site.ir.j]);
    if (site.may_guess && shadows_[site.ir.j].content == Content::unused_register) {
        traced_->require({source}, Content::unused_register, Content::unused_register);
        return TracedShadows::plain();
    }
    Shadow* copy = traced_->keep(Content::plain, Content::no_result);
    builder().check([source, copy](Cell, Cell) {
        *copy = *source;
        if (copy->content == Content::unused_register) copy->content = Content::plain;
        // The checker keeps a trail of where such a value has been.
        return copy->content != Content::uninitialised_value;
    });
    return {copy};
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
        pointers_->require_inside(site, pointer, {builder().compute(Opcode::addl, site.j, site.k), 1});
    return pointer;
}

void MemoryInstrument::narrow(const Site& site, Cell size) {
    TracedShadow pointer = (*traced_)[site.ir.i];
    if (TracedShadows::is_plain(pointer)) return;
    const Value address = builder().read(machine_.registers[site.ir.i]);
    traced_->require(pointer, Content::pointer, Content::pointer);
    pointers_->require_inside(site, pointer, {address, size});
    pointer.narrowed = {address, constant(size)};
    traced_->pending()[site.ir.i] = pointer;
}

TracedShadow MemoryInstrument::access(const Site& site, Register pointer, traces::Cells cells) {
    const TracedShadow shadow = use(site, pointer);
    pointers_->require_inside(site, shadow, cells);
    return shadow;
}

void MemoryInstrument::prepare_copy(const Site& site) {
    access(site, site.ir.j, site.read);
    pointers_->require_writable(access(site, site.ir.i, site.written));
    copied_.clear();
    if (site.read.count > traces::max_unrolled_cells) return;
    for (Cell number = 0; number < site.read.count; ++number) {
        const Cell address_now = compute(Opcode::addl, machine_.registers[site.ir.j], number);
        copied_.push_back(cells_->load(site, site.j + number, address_now, /*must_be_ordinary=*/false));
    }
}

void MemoryInstrument::write_cells(const Site& site) {
    const Instruction& ir = site.ir;
    const Value first = site.written.first;
    if (ir.opcode == Opcode::store) return cells_->store(first, (*traced_)[ir.j]);
    if (ir.opcode == Opcode::clear) return cells_->clear(site.written);
    if (ir.opcode == Opcode::copy && copied_.empty()) return cells_->copy(site.written, site.j);
    for (Register number = 0; number < site.written.count; ++number) {
        const TracedShadow shadow = ir.opcode == Opcode::copy      ? copied_[number]
                                    : ir.opcode == Opcode::saveloc ? (*traced_)[ir.i + number]
                                                                   : TracedShadows::plain();
        cells_->store(first + number, shadow);
    }
}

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
            cells_->make_fresh(home.location, info_.types[info_.variables[index].type].size);
        }
    });
}

}  // namespace rcma
