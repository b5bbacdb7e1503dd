#include "vm/native/trace_compiler.hpp"

#include <algorithm>
#include <bit>

#include "vm/native/operators.hpp"

namespace rcma::native {
namespace {

using traces::Action;
using traces::Exit;
using traces::Operation;
using traces::Value;
using x86::rax;
using x86::rcx;
using x86::rdx;

// The caller expects these to be kept. Their number is odd, so with the return address they leave the stack
// aligned for calls; rax is there only for that.
constexpr x86::Gpq saved_registers[] = {x86::rbx, x86::rbp, x86::r12, context_base, store_base, clock, rax};

const std::uint8_t* bytes_of(const Operation& operation) {
    return static_cast<const std::uint8_t*>(operation.data);
}

// The table is indexed by the address in rax.
void jump_to_trace(Emitter& emitter, const World& world) {
    x86::Mem entry = emitter.at(world.traces.data(), sizeof(void*));
    entry.setIndex(rax, 3);
    emitter.jmp(entry);
}

// Emits the operations in a straight line that ends with the last exit. The other exits come after that.
class TraceCompiler {
public:
    TraceCompiler(const traces::Trace& trace, const World& world) : trace_(trace), world_(world) {}

    Code compile() {
        emitter_.bind(head_);
        const Exit& last = trace_.exits.back();
        registers_.begin(trace_.operations, &last, last.pc, {});
        emit_operations(trace_.operations);
        emit_exit(last, registers_.state_for(last), /*goes_on=*/true);

        for (const Stub& stub : stubs_) {
            emitter_.bind(stub.label);
            emit_exit(trace_.exits[stub.exit], stub.state, stub.goes_on);
        }
        for (const Note& note : notes_) {
            emitter_.bind(note.label);
            emitter_.mov(rax, reinterpret_cast<Cell>(note.hand_over));
            emitter_.mov(emitter_.at(&world_.context.hand_over, sizeof(void*)), rax);
            emitter_.jmp(note.stub);
        }
        emitter_.bind(leave_);
        emitter_.jmp(emitter_.at(&world_.traces.back(), sizeof(void*)));
        return emitter_.finish();
    }

private:
    // The code of an exit depends on where its slots are, so guards share it only while those stay.
    struct Stub {
        asmjit::Label label;
        int exit;
        RegisterAllocator::State state;
        bool goes_on;
    };

    // This tells the engine which guard has handed over, and then goes to the stub.
    struct Note {
        asmjit::Label label;
        const traces::HandOver* hand_over;
        asmjit::Label stub;
    };

    asmjit::Label failure_of(const Operation& guard) {
        RegisterAllocator::State state = registers_.state_for(trace_.exits[guard.exit]);
        // Handing over is rare, so it may as well read from memory what is there.
        for (RegisterAllocator::Holding& holding : state) {
            if (guard.hand_over != nullptr && !holding.is_only_copy) holding = {};
        }
        const auto is_same = [&](const Stub& each) { return each.exit == guard.exit && each.state == state; };
        const auto known = std::find_if(stubs_.begin(), stubs_.end(), is_same);
        const Stub& stub = known != stubs_.end()
                               ? *known
                               : stubs_.emplace_back(Stub{emitter_.newLabel(), guard.exit, state,
                                                          guard.hand_over == nullptr});
        if (guard.hand_over == nullptr) return stub.label;
        return notes_.emplace_back(Note{emitter_.newLabel(), guard.hand_over, stub.label}).label;
    }

    void emit_operations(const std::vector<Operation>& operations) {
        for (std::size_t position = 0; position < operations.size(); ++position) {
            registers_.advance_to(position);
            emit(operations[position]);
        }
        registers_.advance_to(operations.size());
    }

    void emit_exit(const Exit& exit, const RegisterAllocator::State& state, bool goes_on) {
        registers_.begin(exit.operations, nullptr, exit.pc, state);
        emit_operations(exit.operations);
        const bool loops = goes_on && exit.pc == traces::constant(trace_.head);
        if (!loops) registers_.copy_to(rax, exit.pc);
        emitter_.add(clock, exit.steps);
        if (loops) {
            emitter_.js(head_);
            registers_.copy_to(rax, exit.pc);
        }
        if (loops || !goes_on) {
            emitter_.jmp(leave_);
            return;
        }
        emitter_.jns(leave_);
        jump_to_trace(emitter_, world_);
    }

    // Gives the register with the slot of the index, if it has one. It may use rax.
    std::optional<x86::Gp> index_register(Value index) {
        if (index.is_constant()) return std::nullopt;
        return registers_.in_register({index.slot}, rax);
    }

    // Gives the operand for so many bytes at `array[index + offset]`.
    template <typename Element>
    x86::Mem element(const Element* array, std::optional<x86::Gp> index, Cell offset, std::uint32_t bytes) {
        x86::Mem place = emitter_.at(array, bytes, compute(Opcode::mull, offset, sizeof(Element)));
        if (index) place.setIndex(*index, std::countr_zero(sizeof(Element)));
        return place;
    }

    template <typename Element>
    void read_element(asmjit::InstId instruction, const Operation& operation, const Element* array) {
        const std::optional<x86::Gp> index = index_register(operation.x);
        const x86::Gp result = registers_.define(operation.result);
        emitter_.emit(instruction, result, element(array, index, operation.x.offset, sizeof(Element)));
    }

    // Gives the lowest bytes of the value, as the source of a `mov`. It may use rcx.
    asmjit::Operand low_bytes(Value value, std::uint32_t bytes) {
        if (bytes == sizeof(Cell)) return registers_.operand(value, rcx);
        if (value.is_constant()) return asmjit::Imm(sign_extend(value.offset, 8 * bytes));
        const x86::Gp full = registers_.in_register(value, rcx);
        if (bytes == 1) return full.r8();
        return bytes == 2 ? x86::Gp(full.r16()) : x86::Gp(full.r32());
    }

    template <typename Element>
    void write_element(const Operation& operation, const Element* array, std::uint32_t bytes) {
        const asmjit::Operand source = low_bytes(operation.y, bytes);
        const Value x = operation.x;
        if (operation.shift == 0 || x.is_constant()) {
            emitter_.emit(x86::Inst::kIdMov,
                          element(array, index_register(x), x.offset >> operation.shift, bytes), source);
            return;
        }
        registers_.copy_to(rax, x);
        emitter_.sar(rax, operation.shift);
        emitter_.emit(x86::Inst::kIdMov, element(array, rax, 0, bytes), source);
    }

    void require_byte(const Operation& operation) {
        const x86::Mem byte =
            element(bytes_of(operation), index_register(operation.x), operation.x.offset, 1);
        if (operation.least == operation.most || operation.least == 0) {
            emitter_.cmp(byte, operation.most);
            emitter_.j(operation.least == 0 ? x86::CondCode::kA : x86::CondCode::kNE, failure_of(operation));
            return;
        }
        emitter_.movzx(x86::eax, byte);
        emitter_.sub(x86::eax, operation.least);
        emitter_.cmp(x86::eax, operation.most - operation.least);
        emitter_.ja(failure_of(operation));
    }

    void copy_record(const Operation& operation) {
        constexpr std::uint32_t part = 16;
        for (Cell done = 0; done < static_cast<Cell>(traces::record_size); done += part) {
            emitter_.movups(x86::xmm0, emitter_.at(operation.source, part, done));
            emitter_.movups(emitter_.at(operation.data, part, done), x86::xmm0);
        }
    }

    // A helper that only performs gives false if it has thrown. The engine then looks at nothing else.
    void call_helper(const Operation& operation) {
        registers_.copy_to(rax, operation.x);
        registers_.copy_to(rdx, operation.y);
        registers_.prepare_call();
        emitter_.mov(x86::rsi, rax);
        emitter_.lea(x86::rdi, emitter_.at(operation.data, 0));
        emitter_.call(x86::ptr(x86::rdi, offsetof(traces::Helper, run_catching)));
        emitter_.test(x86::al, x86::al);
        emitter_.jz(operation.is_guard() ? failure_of(operation) : leave_);
    }

    void emit(const Operation& operation) {
        const auto failure = [&] { return failure_of(operation); };
        switch (operation.action) {
        case Action::compute: return operators_.compute(operation);
        case Action::compute_exactly: return operators_.compute_exactly(operation, failure);
        case Action::require: return operators_.require(operation, failure);
        case Action::load: return read_element(x86::Inst::kIdMov, operation, world_.store);
        case Action::store: return write_element(operation, world_.store, sizeof(Cell));
        case Action::read_byte: return read_element(x86::Inst::kIdMovzx, operation, bytes_of(operation));
        case Action::write_bytes:
        case Action::write_cell: return write_element(operation, bytes_of(operation), operation.width);
        case Action::require_byte: return require_byte(operation);
        case Action::copy_record: return copy_record(operation);
        case Action::perform:
        case Action::check: return call_helper(operation);
        }
        RCMA_UNREACHABLE("every action has its code");
    }

    const traces::Trace& trace_;
    const World& world_;
    Emitter emitter_{world_};
    RegisterAllocator registers_{emitter_, trace_, world_};
    Operators operators_{emitter_, registers_};
    asmjit::Label head_ = emitter_.newLabel();
    asmjit::Label leave_ = emitter_.newLabel();
    std::vector<Stub> stubs_;
    std::vector<Note> notes_;
};

}  // namespace

Code code_to_enter(const World& world) {
    Emitter emitter(world);
    for (const x86::Gp& each : saved_registers) emitter.push(each);
    emitter.mov(context_base, reinterpret_cast<Cell>(&world.context));
    emitter.mov(store_base, reinterpret_cast<Cell>(world.store));
    emitter.mov(clock, emitter.at(&world.context.clock, sizeof(Cell)));
    emitter.mov(rax, emitter.at(&world.context.pc, sizeof(Cell)));
    jump_to_trace(emitter, world);
    return emitter.finish();
}

Code code_to_leave(const World& world) {
    Emitter emitter(world);
    emitter.mov(emitter.at(&world.context.pc, sizeof(Cell)), rax);
    emitter.mov(emitter.at(&world.context.clock, sizeof(Cell)), clock);
    for (auto each = std::rbegin(saved_registers); each != std::rend(saved_registers); ++each)
        emitter.pop(*each);
    emitter.ret();
    return emitter.finish();
}

Code compile(const traces::Trace& trace, const World& world) {
    return TraceCompiler(trace, world).compile();
}

}  // namespace rcma::native
