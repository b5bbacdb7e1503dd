// Whether an operator's true result fits its type. The machine wraps it silently, and the checker warns.
#pragma once

#include "vm/arithmetic.hpp"

namespace rcma {

// Whether the true value of `x op y` does not fit `Result`.
template <typename Result>
[[gnu::always_inline]] inline bool exceeds(Computation computation, Cell x, Cell y) {
    Result result = 0;
    switch (computation) {
    case Computation::sum: return __builtin_add_overflow(x, y, &result);
    case Computation::difference: return __builtin_sub_overflow(x, y, &result);
    case Computation::product: return __builtin_mul_overflow(x, y, &result);
    case Computation::negation: return __builtin_sub_overflow(0, x, &result);
    // Only the least number, divided by -1, has a quotient that is too large.
    case Computation::quotient: return y == -1 && __builtin_sub_overflow(0, x, &result);
    case Computation::to_int:
    case Computation::to_long:
    case Computation::to_unsigned_long:
    case Computation::to_float:
    case Computation::to_double:
    case Computation::remainder:
    case Computation::bits:
    case Computation::truth:
    case Computation::none: break;
    }
    return false;
}

// Whether the instruction converts the double to an integer type that lacks its value.
inline bool converts_out_of_range(Computation computation, double real) {
    if (computation == Computation::to_unsigned_long) return !(real > -1 && real < 0x1p64);
    if (computation == Computation::to_long) return !fits_signed<std::int64_t>(real);
    return computation == Computation::to_int && !fits_signed<std::int32_t>(real);
}

// Whether the instruction's result is an integer that does not fit its type, where C does not allow that.
[[gnu::always_inline]] inline bool wraps(Opcode opcode, Cell x, Cell y) {
    const OpcodeInfo& about = info(opcode);
    if (!about.is_operator()) return false;
    switch (about.number_type) {
    case NumberType::int32: return exceeds<std::int32_t>(about.computation, x, y);
    case NumberType::int64: return exceeds<std::int64_t>(about.computation, x, y);
    case NumberType::float64: return converts_out_of_range(about.computation, double_of_bits(x));
    case NumberType::float32:
    case NumberType::uint64: break;
    }
    return false;
}

// Whether wraps() is true of any operands.
constexpr bool can_wrap(Opcode opcode) {
    const OpcodeInfo& about = info(opcode);
    switch (about.computation) {
    case Computation::sum:
    case Computation::difference:
    case Computation::product:
    case Computation::negation:
    case Computation::quotient:
        return about.number_type == NumberType::int32 || about.number_type == NumberType::int64;
    case Computation::to_int:
    case Computation::to_long:
    case Computation::to_unsigned_long: return true;
    case Computation::to_float:
    case Computation::to_double:
    case Computation::remainder:
    case Computation::bits:
    case Computation::truth:
    case Computation::none: break;
    }
    return false;
}

}  // namespace rcma
