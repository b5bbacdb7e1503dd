#include "vm/native/operators.hpp"

#include <bit>

namespace rcma::native {
namespace {

using traces::Operation;
using traces::Value;
using x86::CondCode;
namespace Inst = x86::Inst;
using x86::rax;
using x86::rcx;
using x86::rdx;
using x86::xmm0;
using x86::xmm1;

// A cell holds an int, and the bits of a float, with the sign extended.
bool gives_32_bits(Opcode opcode) {
    const OpcodeInfo& about = info(opcode);
    return about.number_type == NumberType::int32 || about.computation == Computation::to_int ||
           about.result_kind() == NumberKind::float32;
}

// Gives the register by the name that has the width of the instruction's integers.
x86::Gp sized(const x86::Gp& full, Opcode opcode) {
    return info(opcode).number_type == NumberType::int32 ? x86::Gp(full.r32()) : full;
}

Cell compute_in_cpp(Cell x, Opcode opcode) {
    return rcma::compute(opcode, x, 0);
}

}  // namespace

void Operators::compute(const Operation& operation) {
    if (operation.opcode == Opcode::addl) {
        const x86::Gp x = registers_.in_register(operation.x, rax);
        const x86::Gp y = registers_.in_register(operation.y, rcx);
        emitter_.lea(registers_.define(operation.result), x86::ptr(x, y));
        return;
    }
    compute_in_rax(operation);
    const x86::Gp result = registers_.define(operation.result);
    if (gives_32_bits(operation.opcode)) {
        emitter_.movsxd(result, x86::eax);
    } else {
        emitter_.mov(result, rax);
    }
}

// The operands of `add` may have any 64 bits, so even that is computed with all of them.
void Operators::compute_exactly(const Operation& operation, const Failure& failure) {
    Operation wide = operation;
    wide.opcode = long_opcode(info(operation.opcode).computation);
    compute_in_rax(wide);
    const asmjit::Label wraps = failure();
    emitter_.jo(wraps);
    if (gives_32_bits(operation.opcode)) {
        emitter_.movsxd(rcx, x86::eax);
        emitter_.cmp(rax, rcx);
        emitter_.jne(wraps);
    }
    emitter_.mov(registers_.define(operation.result), rax);
}

void Operators::require(const Operation& operation, const Failure& failure) {
    const CondCode holds = compare(operation);
    emitter_.j(operation.truth ? x86::negateCond(holds) : holds, failure());
}

CondCode Operators::compare(const Operation& operation) {
    constexpr std::pair<Opcode, CondCode> conditions[] = {
        {Opcode::le, CondCode::kL},   {Opcode::gr, CondCode::kG},         {Opcode::eq, CondCode::kE},
        {Opcode::neq, CondCode::kNE}, {Opcode::leq, CondCode::kLE},       {Opcode::geq, CondCode::kGE},
        {Opcode::leu, CondCode::kB},  {Opcode::logical_not, CondCode::kE}};
    for (const auto& [opcode, condition] : conditions) {
        if (opcode != operation.opcode) continue;
        const x86::Gp x = registers_.in_register(operation.x, rax);
        emitter_.emit(Inst::kIdCmp, x, registers_.operand(operation.y, rcx));
        return condition;
    }
    RCMA_ASSERT(kind_of(info(operation.opcode).number_type) != NumberKind::integer, "it compares reals");
    compute_in_rax(operation);
    emitter_.test(x86::eax, x86::eax);
    return CondCode::kNE;
}

void Operators::compute_in_rax(const Operation& operation) {
    const Value x = operation.x;
    const Value y = operation.y;
    const NumberType type = info(operation.opcode).number_type;
    switch (operation.opcode) {
    case Opcode::add:
    case Opcode::addl: return combine(Inst::kIdAdd, operation);
    case Opcode::sub:
    case Opcode::subl: return combine(Inst::kIdSub, operation);
    case Opcode::mul:
    case Opcode::mull: return combine(Inst::kIdImul, operation);
    case Opcode::bit_and: return combine(Inst::kIdAnd, operation);
    case Opcode::bit_or: return combine(Inst::kIdOr, operation);
    case Opcode::bit_xor: return combine(Inst::kIdXor, operation);
    case Opcode::neg: return combine(Inst::kIdSub, {.y = x});
    case Opcode::shl:
    case Opcode::shll: return shift(Inst::kIdShl, operation);
    case Opcode::shr:
    case Opcode::shrl: return shift(Inst::kIdSar, operation);
    case Opcode::shru: return shift(Inst::kIdShr, operation);
    case Opcode::div:
    case Opcode::mod:
    case Opcode::divl:
    case Opcode::modl:
    case Opcode::divu:
    case Opcode::modu: return divide(operation);
    case Opcode::sext:
    case Opcode::zext: return narrow(operation);
    case Opcode::move: return registers_.copy_to(rax, x);

    case Opcode::le:
    case Opcode::gr:
    case Opcode::eq:
    case Opcode::neq:
    case Opcode::leq:
    case Opcode::geq:
    case Opcode::leu:
    case Opcode::logical_not:
        emitter_.set(compare(operation), x86::al);
        emitter_.movzx(x86::eax, x86::al);
        return;

    case Opcode::addf: return combine_reals(Inst::kIdAddss, operation);
    case Opcode::subf: return combine_reals(Inst::kIdSubss, operation);
    case Opcode::mulf: return combine_reals(Inst::kIdMulss, operation);
    case Opcode::divf: return combine_reals(Inst::kIdDivss, operation);
    case Opcode::addd: return combine_reals(Inst::kIdAddsd, operation);
    case Opcode::subd: return combine_reals(Inst::kIdSubsd, operation);
    case Opcode::muld: return combine_reals(Inst::kIdMulsd, operation);
    case Opcode::divd: return combine_reals(Inst::kIdDivsd, operation);
    case Opcode::negf:
    case Opcode::negd:
        registers_.copy_to(rax, x);
        emitter_.btc(rax, type == NumberType::float32 ? 31 : 63);
        return;

    case Opcode::lef:
    case Opcode::led: return compare_reals(x86::CmpImm::kLT, x, y, type);
    case Opcode::grf:
    case Opcode::grd: return compare_reals(x86::CmpImm::kLT, y, x, type);
    case Opcode::leqf:
    case Opcode::leqd: return compare_reals(x86::CmpImm::kLE, x, y, type);
    case Opcode::geqf:
    case Opcode::geqd: return compare_reals(x86::CmpImm::kLE, y, x, type);
    case Opcode::eqf:
    case Opcode::eqd: return compare_reals(x86::CmpImm::kEQ, x, y, type);
    case Opcode::neqf:
    case Opcode::neqd: return compare_reals(x86::CmpImm::kNEQ, x, y, type);

    case Opcode::itof: return convert(Inst::kIdCvtsi2ss, operation);
    case Opcode::itod: return convert(Inst::kIdCvtsi2sd, operation);
    case Opcode::ftod: return convert(Inst::kIdCvtss2sd, operation);
    case Opcode::dtof: return convert(Inst::kIdCvtsd2ss, operation);
    case Opcode::dtoi:
    case Opcode::dtol:
        load_real(xmm0, x, type);
        emitter_.cvttsd2si(operation.opcode == Opcode::dtoi ? x86::Gp(x86::eax) : x86::Gp(rax), xmm0);
        return;
    case Opcode::utof:
    case Opcode::utod:
    case Opcode::dtou:
        return call_compute(operation);

        // clang-format off
    case Opcode::loadc: case Opcode::jump: case Opcode::jumpz: case Opcode::jumpi: case Opcode::saveloc:
    case Opcode::restoreloc: case Opcode::mark: case Opcode::call: case Opcode::ret: case Opcode::halt:
    case Opcode::load: case Opcode::store: case Opcode::loadrc: case Opcode::offset: case Opcode::alloc:
    case Opcode::allocr: case Opcode::release: case Opcode::copy: case Opcode::clear: case Opcode::print:
    case Opcode::host:
        break;
        // clang-format on
    }
    RCMA_UNREACHABLE("the opcode is one that a trace computes with");
}

// The lower half of these results depends only on the lower halves of the operands, so an int needs no
// instructions of its own.
void Operators::combine(asmjit::InstId instruction, const Operation& operation) {
    registers_.copy_to(rax, operation.x);
    emitter_.emit(instruction, rax, registers_.operand(operation.y, rcx));
}

// The processor takes the count modulo the width, as the R-CMa does.
void Operators::shift(asmjit::InstId instruction, const Operation& operation) {
    registers_.copy_to(rax, operation.x);
    if (operation.y.is_constant()) {
        emitter_.emit(instruction, sized(rax, operation.opcode), asmjit::Imm(operation.y.offset & 63));
        return;
    }
    registers_.copy_to(rcx, operation.y);
    emitter_.emit(instruction, sized(rax, operation.opcode), x86::cl);
}

void Operators::narrow(const Operation& operation) {
    const Cell bits = operation.y.offset;
    const bool is_signed = operation.opcode == Opcode::sext;
    if (bits == 8 || bits == 32) {
        const x86::Gp x = registers_.in_register(operation.x, rax);
        if (bits == 8) emitter_.emit(is_signed ? Inst::kIdMovsx : Inst::kIdMovzx, rax, x.r8());
        if (bits == 32 && is_signed) emitter_.movsxd(rax, x.r32());
        if (bits == 32 && !is_signed) emitter_.mov(x86::eax, x.r32());
        return;
    }
    registers_.copy_to(rax, operation.x);
    emitter_.shl(rax, 64 - bits);
    emitter_.emit(is_signed ? Inst::kIdSar : Inst::kIdShr, rax, asmjit::Imm(64 - bits));
}

void Operators::divide(const Operation& operation) {
    const OpcodeInfo& about = info(operation.opcode);
    const Value y = operation.y;
    if (about.number_type == NumberType::int32 && y.is_constant() && y.offset > 0 && fits_immediate(y.offset))
        return divide_int_by_constant(operation);

    registers_.copy_to(rax, operation.x);
    const x86::Gp divisor = sized(registers_.in_register(y, rcx), operation.opcode);
    const x86::Gp low = sized(rax, operation.opcode);
    const x86::Gp high = sized(rdx, operation.opcode);
    if (about.number_type == NumberType::uint64) {
        emitter_.xor_(x86::edx, x86::edx);
        emitter_.div(high, low, divisor);
    } else {
        // The host traps when the least number is divided by -1.
        const asmjit::Label usual = emitter_.newLabel();
        const asmjit::Label done = emitter_.newLabel();
        emitter_.cmp(divisor, -1);
        emitter_.short_().jne(usual);
        emitter_.neg(low);
        emitter_.xor_(x86::edx, x86::edx);
        emitter_.short_().jmp(done);
        emitter_.bind(usual);
        emitter_.emit(about.number_type == NumberType::int32 ? Inst::kIdCdq : Inst::kIdCqo);
        emitter_.idiv(high, low, divisor);
        emitter_.bind(done);
    }
    if (about.computation == Computation::remainder) emitter_.mov(rax, rdx);
}

// Multiplying by the reciprocal is several times quicker than dividing. With 31 + ⌈log₂ d⌉ bits after the
// point and rounded up, it is exact for every int, as Granlund and Montgomery have shown. The shift rounds
// down, so a negative quotient needs 1 added.
void Operators::divide_int_by_constant(const Operation& operation) {
    const auto divisor = static_cast<Bits>(operation.y.offset);
    const int fraction_bits = 31 + 64 - std::countl_zero(divisor - 1);
    emitter_.movsxd(rcx, registers_.in_register(operation.x, rcx).r32());
    emitter_.mov(rax, (Bits{1} << fraction_bits) / divisor + 1);
    emitter_.imul(rax, rcx);
    emitter_.sar(rax, fraction_bits);
    emitter_.mov(x86::edx, x86::ecx);
    emitter_.shr(x86::edx, 31);
    emitter_.add(x86::eax, x86::edx);
    if (operation.opcode == Opcode::div) return;
    emitter_.imul(x86::eax, x86::eax, -operation.y.offset);
    emitter_.add(x86::eax, x86::ecx);
}

void Operators::load_real(const x86::Xmm& target, Value value, NumberType type) {
    if (const std::optional<x86::Xmm> copy = registers_.real_copy_of(value, type)) {
        emitter_.movaps(target, *copy);
    } else {
        emitter_.movq(target, registers_.in_register(value, rax));
    }
}

void Operators::combine_reals(asmjit::InstId instruction, const Operation& operation) {
    const NumberType type = info(operation.opcode).number_type;
    load_real(xmm0, operation.x, type);
    load_real(xmm1, operation.y, type);
    emitter_.emit(instruction, xmm0, xmm1);
    emitter_.movaps(registers_.add_real_copy(operation.result, type), xmm0);
    emitter_.movq(rax, xmm0);
}

// The comparison sets all bits if it holds, and knows that nothing is less than or equal to a NaN.
void Operators::compare_reals(x86::CmpImm relation, Value x, Value y, NumberType type) {
    load_real(xmm0, x, type);
    load_real(xmm1, y, type);
    emitter_.emit(type == NumberType::float32 ? Inst::kIdCmpss : Inst::kIdCmpsd, xmm0, xmm1,
                  asmjit::Imm(relation));
    emitter_.movd(x86::eax, xmm0);
    emitter_.and_(x86::eax, 1);
}

void Operators::convert(asmjit::InstId instruction, const Operation& operation) {
    const NumberType type = info(operation.opcode).number_type;
    if (type == NumberType::int64) {
        // The conversion keeps the register's upper half, and would wait for whatever wrote that.
        emitter_.xorps(xmm0, xmm0);
        emitter_.emit(instruction, xmm0, registers_.in_register(operation.x, rax));
    } else {
        load_real(xmm0, operation.x, type);
        emitter_.emit(instruction, xmm0, xmm0);
    }
    emitter_.movq(rax, xmm0);
}

// This is for the rare unary operators that the processor lacks.
void Operators::call_compute(const Operation& operation) {
    registers_.copy_to(rax, operation.x);
    registers_.prepare_call();
    emitter_.mov(x86::rdi, rax);
    emitter_.mov(x86::esi, static_cast<int>(operation.opcode));
    emitter_.mov(rax, reinterpret_cast<Cell>(&compute_in_cpp));
    emitter_.call(rax);
}

}  // namespace rcma::native
