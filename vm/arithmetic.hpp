// What each operator computes. The engines and the checker use this.
#pragma once

#include <cstdint>

#include "text/floating.hpp"
#include "vm/instruction.hpp"

namespace rcma {

// Wrapping is done on unsigned numbers, because C++ leaves signed overflow undefined.
using Bits = std::uint64_t;

constexpr Cell sign_extend(Cell value, Cell bits) {
    return static_cast<Cell>(static_cast<Bits>(value) << (64 - bits)) >> (64 - bits);
}

constexpr Cell zero_extend(Cell value, Cell bits) {
    return static_cast<Cell>(static_cast<Bits>(value) << (64 - bits) >> (64 - bits));
}

// A cell that is in the range of neither char nor unsigned char must belong to a wider type.
constexpr bool fits_byte(Cell value) {
    return value >= -128 && value <= 255;
}

// Gives the cell that has the lowest byte of `value` in each of its eight bytes.
constexpr Cell repeated_byte(Cell value) {
    return static_cast<Cell>(static_cast<Bits>(value & 0xFF) * 0x0101010101010101);
}

[[gnu::always_inline]] constexpr bool divides_by_zero(Opcode opcode, Cell divisor) {
    const OpcodeInfo& about = info(opcode);
    if (about.computation != Computation::quotient && about.computation != Computation::remainder)
        return false;
    switch (about.number_type) {
    case NumberType::int32: return static_cast<std::int32_t>(divisor) == 0;
    case NumberType::int64:
    case NumberType::uint64: return divisor == 0;
    case NumberType::float32:
    case NumberType::float64: return false;  // Their quotient is infinity or NaN.
    }
    RCMA_UNREACHABLE("every type of number has its zero");
}

// `x op y`, where y is a register, the bit count of sext and zext, or unused by a unary operator.
// The instruction must be one whose result depends on nothing else, and the caller has ruled out a
// division by zero.
[[gnu::always_inline]] constexpr Cell compute(Opcode opcode, Cell x, Cell y) {
    const auto x_bits = static_cast<Bits>(x);
    const auto y_bits = static_cast<Bits>(y);
    const auto x_int = static_cast<std::int32_t>(x);
    const auto y_int = static_cast<std::int32_t>(y);
    const auto as_int = [](Bits bits) { return Cell{static_cast<std::int32_t>(bits)}; };
    const auto as_long = [](Bits bits) { return static_cast<Cell>(bits); };
    const auto truth = [](bool condition) { return condition ? Cell{1} : Cell{0}; };
    const float x_float = float_of_bits(x);
    const float y_float = float_of_bits(y);
    const double x_double = double_of_bits(x);
    const double y_double = double_of_bits(y);
    const auto as_float = [=](float real) { return bits_of_real(with_settled_nan(real, x_float, y_float)); };
    const auto as_double = [=](double real) {
        return bits_of_real(with_settled_nan(real, x_double, y_double));
    };

    switch (opcode) {
    case Opcode::add: return as_int(x_bits + y_bits);
    case Opcode::sub: return as_int(x_bits - y_bits);
    case Opcode::mul: return as_int(x_bits * y_bits);
    // The host traps when the least number is divided by -1.
    case Opcode::div: return y_int == -1 ? as_int(0 - x_bits) : x_int / y_int;
    case Opcode::mod: return y_int == -1 ? 0 : x_int % y_int;
    case Opcode::neg: return as_int(0 - x_bits);
    case Opcode::shl: return as_int(x_bits << (y & 31));
    case Opcode::shr: return x_int >> (y & 31);

    case Opcode::le: return truth(x < y);
    case Opcode::gr: return truth(x > y);
    case Opcode::eq: return truth(x == y);
    case Opcode::neq: return truth(x != y);
    case Opcode::leq: return truth(x <= y);
    case Opcode::geq: return truth(x >= y);
    case Opcode::leu: return truth(x_bits < y_bits);
    case Opcode::logical_not: return truth(x == 0);

    case Opcode::bit_and: return x & y;
    case Opcode::bit_or: return x | y;
    case Opcode::bit_xor: return x ^ y;

    case Opcode::offset:
    case Opcode::addl: return as_long(x_bits + y_bits);
    case Opcode::subl: return as_long(x_bits - y_bits);
    case Opcode::mull: return as_long(x_bits * y_bits);
    case Opcode::divl: return y == -1 ? as_long(0 - x_bits) : x / y;
    case Opcode::modl: return y == -1 ? 0 : x % y;
    case Opcode::divu: return as_long(x_bits / y_bits);
    case Opcode::modu: return as_long(x_bits % y_bits);
    case Opcode::shll: return as_long(x_bits << (y & 63));
    case Opcode::shrl: return x >> (y & 63);
    case Opcode::shru: return as_long(x_bits >> (y & 63));

    case Opcode::addf: return as_float(x_float + y_float);
    case Opcode::subf: return as_float(x_float - y_float);
    case Opcode::mulf: return as_float(x_float * y_float);
    case Opcode::divf: return as_float(x_float / y_float);
    case Opcode::negf: return bits_of_real(-x_float);
    case Opcode::lef: return truth(x_float < y_float);
    case Opcode::grf: return truth(x_float > y_float);
    case Opcode::eqf: return truth(x_float == y_float);
    case Opcode::neqf: return truth(x_float != y_float);
    case Opcode::leqf: return truth(x_float <= y_float);
    case Opcode::geqf: return truth(x_float >= y_float);

    case Opcode::addd: return as_double(x_double + y_double);
    case Opcode::subd: return as_double(x_double - y_double);
    case Opcode::muld: return as_double(x_double * y_double);
    case Opcode::divd: return as_double(x_double / y_double);
    case Opcode::negd: return bits_of_real(-x_double);
    case Opcode::led: return truth(x_double < y_double);
    case Opcode::grd: return truth(x_double > y_double);
    case Opcode::eqd: return truth(x_double == y_double);
    case Opcode::neqd: return truth(x_double != y_double);
    case Opcode::leqd: return truth(x_double <= y_double);
    case Opcode::geqd: return truth(x_double >= y_double);

    case Opcode::itof: return bits_of_real(static_cast<float>(x));
    case Opcode::itod: return bits_of_real(static_cast<double>(x));
    case Opcode::utof: return bits_of_real(static_cast<float>(x_bits));
    case Opcode::utod: return bits_of_real(static_cast<double>(x_bits));
    case Opcode::ftod: return bits_of_real(static_cast<double>(x_float));
    case Opcode::dtof: return bits_of_real(static_cast<float>(x_double));
    case Opcode::dtoi: return truncated<std::int32_t>(x_double);
    case Opcode::dtol: return truncated<std::int64_t>(x_double);
    case Opcode::dtou: return as_long(truncated_to_unsigned(x_double));

    case Opcode::sext: return sign_extend(x, y);
    case Opcode::zext: return zero_extend(x, y);
    case Opcode::move: return x;

    case Opcode::loadc:
    case Opcode::jump:
    case Opcode::jumpz:
    case Opcode::jumpi:
    case Opcode::saveloc:
    case Opcode::restoreloc:
    case Opcode::mark:
    case Opcode::call:
    case Opcode::ret:
    case Opcode::halt:
    case Opcode::load:
    case Opcode::store:
    case Opcode::loadrc:
    case Opcode::alloc:
    case Opcode::allocr:
    case Opcode::release:
    case Opcode::copy:
    case Opcode::clear:
    case Opcode::print:
    case Opcode::host: break;
    }
    RCMA_UNREACHABLE("the instruction computes its result from its operands alone");
}

}  // namespace rcma
