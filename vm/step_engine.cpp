#include "vm/step_engine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "text/diagnostic.hpp"
#include "vm/arithmetic.hpp"

// Each function here checks all that can go wrong before it changes anything, and gives false if
// the instruction did not happen.

namespace rcma {
namespace {

[[gnu::cold]] bool fail_jump(Machine& m, std::string_view kind, Cell target) {
    return m.fail(FaultCode::bad_jump, fmt::format("{} to address {}, but the code is at 0 to {}", kind,
                                                   target, m.program.size() - 1));
}

[[gnu::cold]] bool fail_pop(Machine& m, Cell count) {
    return m.fail(
        FaultCode::stack_underflow,
        fmt::format("cannot pop {}: the stack holds {}", counted(count, "cell"), m.sp - m.program.data_size));
}

[[gnu::cold]] bool fail(Machine& m, FaultCode code, const char* message) {
    return m.fail(code, message);
}

template <Opcode opcode>
bool operate(Machine& m, const Instruction& ir) {
    Registers& R = m.registers;
    if (divides_by_zero(opcode, R[ir.k])) return fail(m, FaultCode::division_by_zero, "division by zero");
    R[ir.i] = compute(opcode, R[ir.j], R[ir.k]);
    return true;
}

// Without the fault, `p->next` with a null `p` would quietly read S[1]. MachineState::zero_is_an_address
// says why the fault is not for every 0.
bool offset(Machine& m, Register target, Cell address, Cell distance) {
    const Cell moved = compute(Opcode::offset, address, distance);
    const bool leaves_zero = address == 0 && moved != 0;
    if (leaves_zero && (!m.zero_is_an_address || m.program.selects_member(m.pc - 1))) return m.fail_access(0);
    if (address != 0 && moved == 0) m.zero_is_an_address = true;
    m.registers[target] = moved;
    return true;
}

bool jump(Machine& m, Cell target) {
    if (!m.is_target(target, m.fp)) return fail_jump(m, "jump", target);
    m.pc = static_cast<Address>(target);
    return true;
}

bool save(Machine& m, const Instruction& ir) {
    if (!m.can_push(range_size(ir))) return m.fail_push(range_size(ir));
    std::copy_n(&m.registers[ir.i], range_size(ir), &m.store[m.sp] + 1);
    m.sp += range_size(ir);
    return true;
}

bool restore(Machine& m, const Instruction& ir) {
    if (m.sp - range_size(ir) < m.program.data_size) return fail_pop(m, range_size(ir));
    m.sp -= range_size(ir);
    std::copy_n(&m.store[m.sp] + 1, range_size(ir), &m.registers[ir.i]);
    return true;
}

bool mark(Machine& m) {
    if (!m.can_push(1)) return m.fail_push(1);
    m.store[++m.sp] = m.fp;
    return true;
}

bool call(Machine& m, Cell target) {
    if (target == 0 && !m.program.has_label_at_zero)
        return fail(m, FaultCode::null, "call of a null pointer");
    if (!m.is_target(target, m.sp + 1)) return fail_jump(m, "call", target);
    if (!m.can_push(1)) return m.fail_push(1);
    m.store[++m.sp] = m.pc;
    m.fp = m.sp;
    m.pc = static_cast<Address>(target);
    return true;
}

bool return_to_caller(Machine& m) {
    if (m.fp == 0) return fail(m, FaultCode::stack_underflow, "return, but no function was called");
    if (m.fp < 0 || m.fp >= m.heap.bottom()) {
        return fail(m, FaultCode::bad_address,
                    "return, but FP points outside the stack; was it overwritten?");
    }
    if (m.fp - 2 < m.program.data_size) {
        return fail(m, FaultCode::stack_underflow, "return, but the frame has no old FP; is a mark missing?");
    }
    if (!m.is_target(m.store[m.fp], m.store[m.fp - 1])) return fail_jump(m, "return", m.store[m.fp]);
    m.pc = static_cast<Address>(m.store[m.fp]);
    m.sp = m.fp - 2;
    m.fp = m.store[m.sp + 1];
    return true;
}

bool allocate(Machine& m, Cell count) {
    if (count < 0) return fail(m, FaultCode::bad_address, "an array cannot have a negative length");
    if (!m.can_push(count)) return m.fail_push(count);
    m.sp += count;
    return true;
}

bool release(Machine& m, Cell address) {
    if (address <= m.program.data_size || address > m.sp + 1) {
        return fail(m, FaultCode::stack_underflow, "release of an address that is not on the stack");
    }
    m.sp = address - 1;
    return true;
}

bool accessible(Machine& m, Cell address, Cell count = 1) {
    return m.store.contains(address, count) || m.fail_access(address, count);
}

[[gnu::noinline]] bool print(Machine& m, Cell value) {
    m.write(Stream::output, std::to_string(value) + '\n');
    return true;
}

bool execute(Machine& m, const Instruction& ir, HostObserver* host_observer) {
    Registers& R = m.registers;
    Store& S = m.store;

    switch (ir.opcode) {
    case Opcode::loadc: R[ir.i] = ir.constant; return true;
    case Opcode::move: R[ir.i] = R[ir.j]; return true;

    case Opcode::jump: return jump(m, ir.constant);
    case Opcode::jumpz: return R[ir.i] != 0 || jump(m, ir.constant);
    case Opcode::jumpi: return jump(m, compute(Opcode::addl, ir.constant, R[ir.i]));

    case Opcode::saveloc: return save(m, ir);
    case Opcode::restoreloc: return restore(m, ir);
    case Opcode::mark: return mark(m);
    case Opcode::call: return call(m, R[ir.i]);
    case Opcode::ret: return return_to_caller(m);
    case Opcode::halt: m.status = Status::halted; return true;

    case Opcode::load:
        if (!accessible(m, R[ir.j])) return false;
        R[ir.i] = S[R[ir.j]];
        return true;
    case Opcode::store:
        if (!accessible(m, R[ir.i])) return false;
        S[R[ir.i]] = R[ir.j];
        return true;
    case Opcode::copy:
        if (!accessible(m, R[ir.j], ir.constant) || !accessible(m, R[ir.i], ir.constant)) return false;
        std::memmove(&S[R[ir.i]], &S[R[ir.j]], static_cast<std::size_t>(ir.constant) * sizeof(Cell));
        return true;
    case Opcode::clear:
        if (!accessible(m, R[ir.i], ir.constant)) return false;
        std::fill_n(&S[R[ir.i]], ir.constant, 0);
        return true;

    case Opcode::offset: return offset(m, ir.i, R[ir.j], R[ir.k]);
    case Opcode::loadrc: R[ir.i] = compute(Opcode::addl, m.fp, ir.constant); return true;
    case Opcode::alloc: return allocate(m, ir.constant);
    case Opcode::allocr:
        if (!allocate(m, R[ir.j])) return false;
        R[ir.i] = m.sp - R[ir.j] + 1;
        return true;
    case Opcode::release: return release(m, R[ir.i]);

    case Opcode::print: return print(m, R[ir.i]);
    case Opcode::host: return call_host(m, ir.constant, host_observer);

    case Opcode::sext: R[ir.i] = sign_extend(R[ir.j], ir.constant); return true;
    case Opcode::zext:
        R[ir.i] = zero_extend(R[ir.j], ir.constant);
        return true;

// Each operator of the table gets a case of its own, so that compute() need not switch a second time.
#define RCMA_OPERATE(name, ...) \
    case Opcode::name: return operate<Opcode::name>(m, ir);
        RCMA_INSTRUCTIONS(RCMA_OPERATE, RCMA_SKIP_LINE)
#undef RCMA_OPERATE
    }
    RCMA_UNREACHABLE("every opcode is in the table");
}

// Exercises are fragments with no halt, so the end of the code is a proper end outside any call.
[[gnu::cold]] void run_past_the_end(Machine& m) {
    if (m.status != Status::running) return;
    m.status = Status::halted;
    if (m.fp != 0) m.fail(FaultCode::bad_jump, "the code ends inside a function; is a return missing?");
}

}  // namespace

bool step(Machine& machine, HostObserver* host_observer) {
    const Instruction& ir = machine.program.code[machine.pc];
    machine.pc++;
    if (!execute(machine, ir, host_observer)) {
        machine.pc--;
        return false;
    }
    machine.steps++;
    if (machine.pc == machine.program.size()) run_past_the_end(machine);
    return true;
}

}  // namespace rcma
