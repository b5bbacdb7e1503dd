#include "compiler/syntax/value.hpp"

#include "text/floating.hpp"

namespace rcma::compiler {
namespace {

// Shifting the bits that count to the top and back drops the others. On the way back, a signed shift
// copies the sign into their place, and an unsigned one fills it with zeros.
std::int64_t lowest_bits(std::int64_t number, int width, bool is_signed) {
    const int unused = 64 - width;
    const std::uint64_t at_top = static_cast<std::uint64_t>(number) << unused;
    return is_signed ? static_cast<std::int64_t>(at_top) >> unused
                     : static_cast<std::int64_t>(at_top >> unused);
}

// The number is rounded once, straight to the floating type.
template <typename Number>
std::int64_t rounded_bits(Number number, BasicType type) {
    return type == BasicType::float_type ? bits_of_real(static_cast<float>(number))
                                         : bits_of_real(static_cast<double>(number));
}

}  // namespace

Value::Value(BasicType type, std::int64_t number) : type_(type) {
    if (type == BasicType::void_type) return;
    if (type == BasicType::boolean) {
        bits_ = number != 0 ? 1 : 0;
    } else {
        bits_ = is_floating() ? rounded_bits(number, type)
                              : lowest_bits(number, traits(type).bits, traits(type).is_signed);
    }
}

// A narrow type gets its value by way of an int, and an unsigned int by way of a long, as in compiled code.
Value Value::of_real(BasicType type, double real) {
    if (compiler::is_floating(type)) return from_bits(type, rounded_bits(real, type));
    if (type == BasicType::boolean) return {type, real != 0 ? 1 : 0};
    const BasicTraits& to = traits(type);
    if (to.bits == 64 && !to.is_signed) return {type, static_cast<std::int64_t>(truncated_to_unsigned(real))};
    const bool is_beyond_int = to.bits == 64 || type == BasicType::unsigned_int;
    return {type, is_beyond_int ? truncated<std::int64_t>(real) : truncated<std::int32_t>(real)};
}

Value Value::from_bits(BasicType type, std::int64_t bits) {
    if (!compiler::is_floating(type)) return {type, bits};
    Value value;
    value.type_ = type;
    value.bits_ = lowest_bits(bits, traits(type).bits, true);
    return value;
}

double Value::real() const {
    RCMA_ASSERT(is_floating(), "only a floating-point value is asked for its real number");
    return type_ == BasicType::float_type ? float_of_bits(bits_) : double_of_bits(bits_);
}

Value Value::converted_to(BasicType type) const {
    if (is_floating()) return of_real(type, real());
    if (!compiler::is_floating(type) || traits(type_).is_signed) return {type, bits_};
    return from_bits(type, rounded_bits(static_cast<std::uint64_t>(bits_), type));
}

Value Value::cut_to(int width) const {
    return {type_, lowest_bits(integer(), width, traits(type_).is_signed)};
}

std::string Value::text() const {
    if (is_floating())
        return type_ == BasicType::float_type ? real_text(float_of_bits(bits_)) : real_text(real());
    return traits(type_).is_signed ? std::to_string(bits_)
                                   : std::to_string(static_cast<std::uint64_t>(bits_));
}

}  // namespace rcma::compiler
