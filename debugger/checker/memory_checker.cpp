#include "debugger/checker/memory_checker.hpp"

#include <map>
#include <utility>

#include "debugger/checker/explanations.hpp"
#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

// Addresses and sizes in S fit 32 bits, which keeps a shadow small.
std::int32_t small(Cell value) {
    return static_cast<std::int32_t>(value);
}

// What was read from the fresh cell at `address` through `pointer`.
Shadow uninitialised_value(const Shadow& pointer, Cell address) {
    Shadow value = pointer.content == Content::pointer ? pointer : Shadow{};
    value.content = Content::uninitialised_value;
    value.begin = small(address);
    value.set_read_at(0);
    value.set_copied_at(0);
    return value;
}

std::string_view code_for_dead(const Shadow& pointer, Access access) {
    if (pointer.owner == Owner::frame) return "dangling";
    return access == Access::free ? "double-free" : "use-after-free";
}

}  // namespace

MemoryChecker::MemoryChecker(Machine& machine, const CallLog& calls, ShadowMemory& shadows,
                             Findings& findings)
    : machine_(machine),
      info_(machine.program.debug),
      calls_(calls),
      shadows_(shadows),
      findings_(findings),
      scopes_(machine.program) {}

// An instruction that faults ends the run, so its shadows may change before it has run.
bool MemoryChecker::check_and_propagate(const Instruction& ir) {
    const Registers& R = machine_.registers;
    const Store& S = machine_.store;
    Shadow& target = shadows_[ir.i];
    switch (ir.opcode) {
    case Opcode::move:
    case Opcode::sext:
    case Opcode::zext:
        // A conversion hands an unset value on as a copy does, but what it leaves of a pointer is a number.
        target = shadows_[ir.j];
        if (target.content == Content::unused_register ||
            (ir.opcode != Opcode::move && !target.is_unusable()))
            target.content = Content::plain;
        if (target.content == Content::uninitialised_value) extend_trail(target, ir);
        return true;
    case Opcode::loadc:
    case Opcode::loadrc:
        target.content = Content::plain;
        if (scopes_.variable_taken(machine_.pc) != debug::none) take_address(ir, machine_.fp, 0);
        return true;
    case Opcode::offset: return is_usable(ir.j) && is_usable(ir.k) && move_address(ir);
    case Opcode::allocr:
        if (!is_usable(ir.j)) return false;
        if (R[ir.j] >= 0 && machine_.can_push(R[ir.j])) take_address(ir, machine_.sp + 1, R[ir.j]);
        return true;

    case Opcode::load: return load(ir);
    case Opcode::store: return store(ir);
    case Opcode::copy:
        if (!may_access(ir.j, ir.constant, Access::read) || !may_access(ir.i, ir.constant, Access::write))
            return false;
        if (S.contains(R[ir.i], ir.constant) && S.contains(R[ir.j], ir.constant))
            shadows_.copy(R[ir.i], R[ir.j], ir.constant);
        return true;
    case Opcode::clear:
        if (S.contains(R[ir.i], ir.constant)) shadows_.fill(R[ir.i], ir.constant, Content::plain);
        return true;

    case Opcode::saveloc:
        for (Register number = ir.i; number <= ir.j; ++number)
            shadows_.store(machine_.sp + 1 + (number - ir.i), shadows_[number]);
        return true;
    case Opcode::restoreloc:
        if (machine_.sp < range_size(ir)) return true;
        for (Register number = ir.i; number <= ir.j; ++number)
            shadows_.load(shadows_[number], machine_.sp - (ir.j - number));
        return true;
    case Opcode::call:
        if (!is_usable(ir.i)) return false;
        [[fallthrough]];
    case Opcode::mark: shadows_.store(machine_.sp + 1, {}); return true;
    case Opcode::ret: return leave_function();

    case Opcode::jumpz:
    case Opcode::jumpi:
    case Opcode::print: return is_usable(ir.i);
    case Opcode::jump:
    case Opcode::halt:
    case Opcode::alloc:
    case Opcode::release:
    case Opcode::host:
        return true;

        // clang-format off
    RCMA_OPERATOR_CASES
        if (!is_usable(ir.j)) return false;
        if (shadows_[ir.k].is_unusable() && info(ir.opcode).shape == Shape::binary && !report_use(shadows_[ir.k]))
            return false;
        target.content = Content::plain;
        return true;
        // clang-format on
    }
    RCMA_UNREACHABLE("every opcode is in the table");
}

// A moved pointer keeps its object. That also tells the null pointer from `a - 1` for the first global,
// which the machine cannot do once it has seen the latter; see MachineState::zero_is_an_address.
bool MemoryChecker::move_address(const Instruction& ir) {
    const Shadow& source = shadows_[ir.j];
    if (source.content == Content::pointer || source.is_unusable()) {
        shadows_[ir.i] = source;
        return true;
    }
    const Cell address = machine_.registers[ir.j];
    const Cell moved = compute(Opcode::offset, address, machine_.registers[ir.k]);
    const bool is_null = address == 0 && source.content != Content::moved_to_zero;
    if (is_null && moved != 0) return machine_.fail_access(0);
    if (source.content == Content::given_null) {
        shadows_[ir.i] = source;
        return true;
    }
    shadows_[ir.i].content = moved == 0 && !is_null ? Content::moved_to_zero : Content::plain;
    return true;
}

bool MemoryChecker::load(const Instruction& ir) {
    const Cell address = machine_.registers[ir.j];
    if (!may_access(ir.j, 1, Access::read)) return false;
    if (!machine_.store.contains(address)) return true;
    if (shadows_.content(address) == Content::fresh_cell) {
        shadows_[ir.i] = uninitialised_value(shadows_[ir.j], address);
    } else {
        shadows_.load(shadows_[ir.i], address);
    }
    if (shadows_[ir.i].content == Content::uninitialised_value) extend_trail(shadows_[ir.i], ir);
    return true;
}

bool MemoryChecker::store(const Instruction& ir) {
    const Registers& R = machine_.registers;
    // A zero may be the one that closes a string, which an explanation would want to know.
    if (!may_access(ir.i, 1, R[ir.j] == 0 ? Access::write_string : Access::write)) return false;
    if (!machine_.store.contains(R[ir.i])) return true;
    if (shadows_[ir.j].content != Content::uninitialised_value) {
        shadows_.store(R[ir.i], shadows_[ir.j]);
        return true;
    }
    Shadow copied = shadows_[ir.j];
    extend_trail(copied, ir);
    shadows_.store(R[ir.i], copied);
    return true;
}

// Notes where the user's own code reads an uninitialised value, or puts it into a variable or a cell. The
// copy that brings it to a parameter is made by the call.
void MemoryChecker::extend_trail(Shadow& value, const Instruction& ir) const {
    const debug::Function* function = info_.function_at(machine_.pc);
    if (function == nullptr || function->is_library) return;
    const auto is_variable = [&](Register number) { return number > 0 && number < function->first_free; };
    if (machine_.pc < function->body) {
        value.set_copied_at(call_site());
    } else if (ir.opcode == Opcode::store || is_variable(ir.i)) {
        value.set_copied_at(machine_.pc);
    } else if (ir.opcode == Opcode::load || is_variable(ir.j)) {
        value.set_read_at(machine_.pc);
    }
}

bool MemoryChecker::leave_function() {
    // The exit status is a use of the outermost function's result.
    if (calls_.depth() == 1 && !is_usable(0)) return false;
    if (info_.instructions[machine_.pc].lacks_result)
        shadows_[0] = missing_result(machine_.pc, machine_.steps);
    // Only a frame with cells can be pointed to, so only its end is worth a record.
    if (scopes_.has_frame_cells(machine_.pc))
        shadows_.note_freed({calls_[calls_.depth()].step, machine_.steps, machine_.pc});
    return true;
}

// `address` is FP, or the start of a variable-length array of that `size`.
void MemoryChecker::take_address(const Instruction& ir, Cell address, Cell size) {
    const debug::Index index = scopes_.variable_taken(machine_.pc);
    const debug::Variable& variable = info_.variables[index];
    if (variable.is_static()) {
        shadows_[ir.i] = global_pointer(info_, index);
        return;
    }
    if (ir.opcode == Opcode::allocr) {
        shadows_.fill(address, size, Content::fresh_cell);
    } else {
        const debug::Home home = info_.settled_home_at(variable, machine_.pc);
        // Without cells in the frame there are no bounds to hold the address to.
        if (home.kind != debug::Home::Kind::in_frame) return;
        address = compute(Opcode::addl, address, home.location);
        size = info_.types[variable.type].size;
    }
    shadows_[ir.i] = frame_pointer(calls_, index, address, size);
}

void MemoryChecker::narrow(Register number, std::int32_t size) {
    Shadow& pointer = shadows_[number];
    const Cell address = machine_.registers[number];
    // An array that is itself out of bounds must not make its cells reachable.
    if (pointer.content != Content::pointer || address < pointer.begin ||
        address > Cell{pointer.begin} + pointer.size - size)
        return;
    pointer.begin = small(address);
    pointer.size = size;
}

// An array gets fresh cells from its `allocr`, and a variable without a home has nothing to lose.
void MemoryChecker::enter_scopes(Flow flow, Address from) {
    scopes_.for_each_entered(flow, from, machine_.pc, [&](debug::Index index, const debug::Home& home) {
        if (home.kind == debug::Home::Kind::in_register && machine_.registers.contains(home.location)) {
            shadows_[home.location] = unset_variable(index, machine_.steps);
        } else if (home.kind == debug::Home::Kind::in_frame) {
            shadows_.make_fresh(machine_.fp, home.location, info_.types[info_.variables[index].type].size);
        }
    });
}

bool MemoryChecker::report_use(const Shadow& value) {
    if (value.content == Content::no_result)
        return findings_.error("missing-return", [&] { return explain_no_result(machine_, value); });
    return findings_.error("uninitialised", [&] {
        return explain_uninitialised(machine_, value, shadows_.unread_record(value));
    });
}

bool MemoryChecker::may_reach(const Shadow& pointer, Cell address, Cell count, Access access) {
    if (pointer.content != Content::pointer) return true;
    if (!is_alive(pointer)) {
        return findings_.error(code_for_dead(pointer, access), [&] {
            return explain_dead(machine_, calls_, pointer, shadows_.freed_record(pointer.key), access);
        });
    }
    const bool is_inside = address >= pointer.begin && count <= Cell{pointer.begin} + pointer.size - address;
    if (is_inside && pointer.owner == Owner::literal &&
        (access == Access::write || access == Access::write_string))
        return findings_.error("read-only", [&] { return explain_read_only(machine_, pointer); });
    if (is_inside || access == Access::free) return true;
    return findings_.error("out-of-bounds",
                           [&] { return explain_out_of_bounds(machine_, pointer, address, count, access); });
}

// A string that lacks its end runs into fresh cells first, and only then out of its array.
bool MemoryChecker::allows(Access access, Pointer pointer, Cell count) {
    const Shadow source = pointer.argument > 0 ? shadows_[-pointer.argument] : Shadow{};
    const bool uses_values = access == Access::read || access == Access::read_string;
    return (!uses_values || are_set(access, source, pointer.address, count)) &&
           may_reach(source, pointer.address, count, access);
}

// Looks only at the cells that the pointer may reach, since the others are a finding of another kind.
bool MemoryChecker::are_set(Access access, const Shadow& pointer, Cell address, Cell count) {
    const bool has_bounds = pointer.content == Content::pointer;
    if (!machine_.store.contains(address, count) ||
        (has_bounds && (!is_alive(pointer) || address < pointer.begin)))
        return true;
    const Cell end = std::min(address + count, has_bounds ? Cell{pointer.begin} + pointer.size : max_memory);
    for (Cell cell = address; cell < end; ++cell) {
        if (shadows_.content(cell) < Content::fresh_cell) continue;
        Shadow value = uninitialised_value(pointer, cell);
        if (shadows_.content(cell) != Content::fresh_cell) {
            shadows_.load(value, cell);
        } else if (access == Access::read_string && cell > address) {
            return findings_.error("uninitialised", [&] { return explain_unclosed_string(machine_, value); });
        }
        return report_use(value);
    }
    return true;
}

void MemoryChecker::left_unread(Cell address, Cell count, const std::string& reason) {
    if (!machine_.store.contains(address) || shadows_.content(address) != Content::fresh_cell) return;
    shadows_.note_unread({address, count, machine_.steps, call_site(), actor(machine_), reason});
}

void MemoryChecker::wrote(Cell address, Cell count, Cell source) {
    if (source != 0) {
        shadows_.copy(address, source, count);
    } else {
        shadows_.fill(address, count, Content::plain);
    }
}

void MemoryChecker::allocated(Cell address, Cell size, Keeper keeper) {
    shadows_.add_block(address, {machine_.steps + 1, call_site(), keeper == Keeper::library});
    shadows_.fill(address, size, Content::fresh_cell);
    new_block_ = heap_pointer(shadows_.block(address), address, size);
}

void MemoryChecker::freed(Cell address) {
    shadows_.note_freed({std::exchange(shadows_.edit_block(address).key, 0), machine_.steps, call_site()});
}

void MemoryChecker::returned(Pointer result) {
    shadows_[0] = std::exchange(new_block_, {});
    if (result.argument > 0 && result.address != 0) shadows_[0] = shadows_[-result.argument];
    const debug::Function* function = result.address == 0 ? info_.function_at(machine_.pc - 1) : nullptr;
    if (function != nullptr && info_.types[function->result_type].kind == debug::Type::Kind::pointer)
        shadows_[0] = {.content = Content::given_null, .origin = call_site(), .key = machine_.steps};
}

void MemoryChecker::report_leaks() {
    std::map<Address, Leak> leaks;
    for (const Heap::Block& block : machine_.heap.live_blocks(static_cast<std::size_t>(max_memory))) {
        const HeapBlock& record = shadows_.block(block.address);
        if (record.is_kept_by_library) continue;
        Leak& leak = leaks.try_emplace(record.site, Leak{record.site, record.key}).first->second;
        leak.first_key = std::min(leak.first_key, record.key);
        leak.blocks += 1;
        leak.cells += block.size;
    }
    for (const auto& entry : leaks) findings_.add_warning("leak", explain_leak(machine_, entry.second));
}

}  // namespace rcma
