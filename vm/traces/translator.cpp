#include "vm/traces/translator.hpp"

#include <cstring>
#include <utility>

#include "vm/footprint.hpp"
#include "vm/library/host_call.hpp"
#include "vm/step_engine.hpp"
#include "vm/traces/code_facts.hpp"

namespace rcma::traces {
namespace {

// One guard asks for so many more cells of stack than it needs, which then serve the pushes that follow.
constexpr Cell spare_room = 64;

}  // namespace

Translator::Translator(Machine& machine, Context& context, const Instruments& instruments)
    : machine_(machine),
      context_(context),
      instruments_(instruments),
      builder_(machine.pc, context, machine.store.size()),
      pc_(constant(machine.pc)) {
    begin();
}

// From here on, the trace knows nothing of the machine but what always holds.
void Translator::begin() {
    builder_.assume(builder_.read(machine_.sp), {machine_.program.data_size, machine_.store.size() - 1});
    builder_.assume(builder_.read(context_.heap_bottom), {0, machine_.store.size()});
    known_room_.reset();
    for (OpenCall& call : open_calls_) call.fp.reset();
    for (Instrument* each : instruments_) each->begin(builder_);
}

std::optional<Address> Translator::next() const {
    if (!pc_.is_constant()) return std::nullopt;
    return static_cast<Address>(pc_.offset);
}

// The footprint says which cells the instruction touches. Asked with all addresses at 0, it gives their
// distances from the real address, which here is a value.
Site Translator::site_of(const Instruction& ir, bool may_guess) {
    Site site{ir,
              machine_.pc,
              may_guess,
              read(ir.i),
              read(ir.j),
              read(ir.k),
              builder_.read(machine_.sp),
              builder_.read(machine_.fp)};
    const Footprint footprint = footprint_of(ir, {});
    const StackUse stack = info(ir.opcode).stack;
    const Value source = stack == StackUse::none ? site.j : stack == StackUse::pops_frame ? site.fp : site.sp;
    const Value target = stack == StackUse::none ? site.i : site.sp;
    site.read = {source + footprint.cells_read.first, footprint.cells_read.count};
    site.written = {target + footprint.cells_written.first, footprint.cells_written.count};
    return site;
}

void Translator::add(bool may_guess) {
    const Address address = machine_.pc;
    RCMA_ASSERT(pc_ == constant(address), "the trace has come to where the machine is");
    for (Instrument* each : instruments_) each->arrive(address);
    // Guards share one exit for as long as they can. But where a guess has failed, handing over may be
    // frequent, and should not make the step engine repeat what came before.
    if (!builder_.can_hand_over() || !may_guess) builder_.hand_over_by(add_exit(pc_));
    builder_.blame(address, may_guess);

    const Site site = site_of(machine_.program.code[address], may_guess);
    pc_ = constant(address + 1);
    for (Instrument* each : instruments_) each->before(site);
    translate(site);
    for (Instrument* each : instruments_) each->after(site);
    builder_.count_step();
    if (site.ir.opcode == Opcode::jumpz) branch(site);
}

void Translator::add_step() {
    const Address address = machine_.pc;
    builder_.write_all([&] {
        for (Instrument* each : instruments_) each->write_back(pc_, {});
    });
    builder_.hand_over_by(builder_.add_exit(
        pc_, [] {}, [](const Cell* /*location*/) { return false; }));
    builder_.blame(address, /*is_guess=*/false);
    // If nothing observes the run, a library function can be called without the step engine.
    const Instruction& ir = machine_.program.code[address];
    const HostFunction* function =
        ir.opcode == Opcode::host && instruments_.empty() ? &host_function(ir.constant) : nullptr;
    builder_.check(
        [&machine = machine_, &context = context_, address, function](Cell clock, Cell) {
            machine.pc = address;
            machine.steps = static_cast<StepCount>(context.horizon + clock);
            const bool has_happened =
                function != nullptr ? step_to_host(machine, *function) : (*context.take_step)();
            context.has_stopped = !has_happened || machine.status != Status::running;
            context.heap_bottom = machine.heap.bottom();
            return !context.has_stopped;
        },
        builder_.read(context_.clock) + builder_.length());
    builder_.forget_all();
    builder_.count_step();
    pc_ = constant(address + 1);
    begin();
}

int Translator::add_exit(Value pc) {
    Overwritten overwritten;
    if (pc.is_constant() && machine_.program.has_instruction(pc.offset))
        overwritten = overwritten_from(machine_.program, instruments_, static_cast<Address>(pc.offset));
    const auto fill = [&] {
        for (Instrument* each : instruments_) each->write_back(pc, overwritten);
    };
    return builder_.add_exit(pc, fill, [&](const Cell* location) {
        return std::none_of(overwritten.registers.begin(), overwritten.registers.end(),
                            [&](Register number) { return location == &machine_.registers[number]; });
    });
}

Trace Translator::finish() {
    add_exit(pc_);
    return builder_.finish();
}

void Translator::translate(const Site& site) {
    const Instruction& ir = site.ir;
    switch (ir.opcode) {
    case Opcode::loadc: return write(ir.i, constant(ir.constant));
    case Opcode::move: return write(ir.i, site.j);
    case Opcode::loadrc: return write(ir.i, site.fp + ir.constant);
    case Opcode::sext:
    case Opcode::zext: return write(ir.i, builder_.compute(ir.opcode, site.j, constant(ir.constant)));
    case Opcode::offset: return offset(site);

    case Opcode::load: return write(ir.i, builder_.load(site.j));
    case Opcode::store: return builder_.store(site.i, {site.j});
    case Opcode::copy: return copy(site);
    case Opcode::clear: return clear(site);

    case Opcode::jump: pc_ = constant(ir.constant); return;
    case Opcode::jumpz: return;  // Its exit must come after the instruments have seen it.
    case Opcode::jumpi: return go_to(site.i + ir.constant, 0);

    case Opcode::alloc:
        require_room(site, ir.constant);
        return builder_.write(machine_.sp, site.sp + ir.constant);
    case Opcode::saveloc: return save(site);
    case Opcode::restoreloc: return restore(site);
    case Opcode::mark: return push(site, {site.fp});
    case Opcode::call: return call(site);
    case Opcode::ret: return return_to_caller(site);
    case Opcode::host: return call_pure_function(site);

    case Opcode::halt:
    case Opcode::allocr:
    case Opcode::release:
    case Opcode::print:
        break;

        // clang-format off
    RCMA_OPERATOR_CASES
        return operate(site);
        // clang-format on
    }
    RCMA_UNREACHABLE("the instruction has a translation");
}

void Translator::operate(const Site& site) {
    const Opcode opcode = site.ir.opcode;
    const OpcodeInfo& about = info(opcode);
    if (divides_by_zero(opcode, 0)) {
        constexpr Cell greatest_int = std::numeric_limits<std::int32_t>::max();
        const Cell now = machine_.registers[site.ir.k];
        if (site.may_guess && now > 0 && now <= greatest_int) {
            builder_.require_within(site.k, constant(1), constant(greatest_int));
        } else {
            const Cell bits = about.number_type == NumberType::int32 ? 32 : 64;
            builder_.require(
                {Opcode::neq, builder_.compute(Opcode::sext, site.k, constant(bits)), constant(0)});
        }
    }
    write(site.ir.i, builder_.compute(opcode, site.j, about.shape == Shape::binary ? site.k : Value{}));
}

// The step engine must see an address that leaves 0 or reaches it, until 0 counts as an address.
void Translator::offset(const Site& site) {
    const Value moved = builder_.compute(Opcode::addl, site.j, site.k);
    write(site.ir.i, moved);
    if (site.k == constant(0)) return;

    const Registers& R = machine_.registers;
    const Store& S = machine_.store;
    if (site.may_guess && S.contains(R[site.ir.j]) &&
        S.contains(compute(Opcode::offset, R[site.ir.j], R[site.ir.k]))) {
        // Asking for more, that both are cells, makes the guard of the access that follows needless.
        if (site.k.is_constant() && site.k.offset > 0 && site.k.offset < S.size())
            builder_.require_cells(site.j, site.k.offset + 1);
        builder_.require_cells(site.j);
        builder_.require_cells(moved);
    } else if (machine_.zero_is_an_address && !machine_.program.selects_member(site.address)) {
        builder_.require_byte(&machine_.zero_is_an_address, {}, true, true);
    } else {
        builder_.require({Opcode::neq, site.j, constant(0)});
        builder_.require({Opcode::neq, moved, constant(0)});
    }
}

void Translator::copy(const Site& site) {
    const Cell count = site.ir.constant;
    builder_.require_cells(site.j, count);
    builder_.require_cells(site.i, count);
    if (count <= max_unrolled_cells) {
        std::vector<Value> cells;
        for (Cell number = 0; number < count; ++number) cells.push_back(builder_.load(site.j + number));
        return builder_.store(site.i, cells);
    }
    const auto bytes = static_cast<std::size_t>(count) * sizeof(Cell);
    builder_.perform([cells = &machine_.store[0], bytes](
                         Cell target, Cell source) { std::memmove(cells + target, cells + source, bytes); },
                     site.i, site.j);
    builder_.forget_cells(site.written);
}

void Translator::clear(const Site& site) {
    const Cell count = site.ir.constant;
    builder_.require_cells(site.i, count);
    if (count <= max_unrolled_cells) return builder_.store(site.i, std::vector(count, constant(0)));
    builder_.perform(
        [cells = &machine_.store[0], count](Cell target, Cell) { std::fill_n(cells + target, count, 0); },
        site.i);
    builder_.forget_cells(site.written);
}

void Translator::branch(const Site& site) {
    const bool jumps = machine_.registers[site.ir.i] == 0;
    const Value target = constant(site.ir.constant);
    const Value other = jumps ? std::exchange(pc_, target) : target;
    builder_.branch(site.i, jumps, [&] { return add_exit(other); });
}

// Many functions have only one caller, and many pointers only one function. If the trace guesses that a
// target stays as it is now, it can go on there.
void Translator::guess(const Site& site, Value value, Cell now) {
    if (site.may_guess) builder_.require({Opcode::eq, value, constant(now)});
}

void Translator::go_to(Value target, Address least) {
    builder_.require_within(target, constant(least), constant(machine_.program.size() - least));
    pc_ = builder_.resolved(target);
}

void Translator::require_room(const Site& site, Cell count) {
    const Value top = site.sp + count;
    if (count == 0 || (known_room_ && known_room_->slot == top.slot && known_room_->offset >= top.offset))
        return;
    known_room_ = top + (site.may_guess ? spare_room : 0);
    builder_.require({Opcode::le, *known_room_, builder_.read(context_.heap_bottom)});
}

void Translator::push(const Site& site, const std::vector<Value>& values) {
    require_room(site, std::ssize(values));
    builder_.store(site.sp + 1, values);
    builder_.write(machine_.sp, site.sp + std::ssize(values));
}

void Translator::save(const Site& site) {
    std::vector<Value> values;
    for (Register number = site.ir.i; number <= site.ir.j; ++number) values.push_back(read(number));
    push(site, values);
}

void Translator::restore(const Site& site) {
    const Instruction& ir = site.ir;
    const Value below = site.sp - range_size(ir);
    builder_.require({Opcode::geq, below, constant(machine_.program.data_size)});
    for (Register number = ir.i; number <= ir.j; ++number)
        write(number, builder_.load(site.read.first + (number - ir.i)));
    builder_.write(machine_.sp, below);
}

void Translator::call(const Site& site) {
    guess(site, site.i, machine_.registers[site.ir.i]);
    go_to(site.i, machine_.program.has_label_at_zero ? 0 : 1);
    push(site, {constant(site.address + 1)});
    builder_.write(machine_.fp, site.sp + 1);
    open_calls_.push_back({site.address + 1, site.fp});
}

void Translator::call_pure_function(const Site& site) {
    const HostFunction& function = host_function(site.ir.constant);
    Cell* const result = &builder_.keep(Cell{});
    builder_.check(
        [&machine = machine_, &function, result](Cell first, Cell second) {
            const std::optional<Cell> value = pure_result(machine, function, first, second);
            *result = value.value_or(0);
            return value.has_value();
        },
        function.parameters > 0 ? read(-1) : Value{}, function.parameters > 1 ? read(-2) : Value{});
    write(0, builder_.read(*result));
}

// The program may have overwritten its return address or its old FP, so even those of the trace's own call
// are guarded.
void Translator::return_to_caller(const Site& site) {
    builder_.require({Opcode::geq, site.fp, constant(machine_.program.data_size + 2)});
    if (!known_room_ || known_room_->slot != site.fp.slot || known_room_->offset < site.fp.offset)
        builder_.require({Opcode::le, site.fp, builder_.read(context_.heap_bottom)});
    const Value resume = builder_.load(site.fp);
    Value old_fp = builder_.load(site.fp - 1);
    if (!open_calls_.empty()) {
        const OpenCall call = open_calls_.back();
        open_calls_.pop_back();
        builder_.require({Opcode::eq, resume, constant(call.resume)});
        if (call.fp) builder_.require({Opcode::eq, old_fp, *call.fp});
        old_fp = call.fp.value_or(old_fp);
    } else if (machine_.store.contains(machine_.fp)) {
        guess(site, resume, machine_.store[machine_.fp]);
    }
    go_to(resume, 0);
    builder_.write(machine_.sp, site.fp - 2);
    builder_.write(machine_.fp, old_fp);
}

}  // namespace rcma::traces
