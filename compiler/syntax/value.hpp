// A number together with its C type: the value of a literal, of a constant expression, or of a watch.
#pragma once

#include <string>

#include "compiler/syntax/basic_types.hpp"

namespace rcma::compiler {

class Value {
public:
    // The int 0.
    constexpr Value() = default;
    // Converts `number` to the type as C does, so a Value always lies in the range of its type.
    constexpr Value(BasicType type, std::int64_t number) : type_(type), number_(wrapped(number, type)) {}

    constexpr BasicType type() const { return type_; }
    // An unsigned 64-bit value from 2^63 on comes out as the negative number with the same bits.
    constexpr std::int64_t integer() const { return number_; }
    constexpr bool is_zero() const { return number_ == 0; }
    constexpr bool is_negative() const { return number_ < 0 && traits(type_).is_signed; }

    constexpr Value converted_to(BasicType type) const { return {type, number_}; }

    // In decimal, without a suffix.
    std::string text() const {
        return traits(type_).is_signed ? std::to_string(number_)
                                       : std::to_string(static_cast<std::uint64_t>(number_));
    }

private:
    // Shifting the bits that count to the top and back drops the others. On the way back, a signed
    // shift copies the sign into their place, and an unsigned one fills it with zeros.
    static constexpr std::int64_t wrapped(std::int64_t number, BasicType type) {
        if (type == BasicType::void_type) return 0;
        if (type == BasicType::boolean) return number != 0 ? 1 : 0;
        const int unused = 64 - traits(type).bits;
        const std::uint64_t at_top = static_cast<std::uint64_t>(number) << unused;
        return traits(type).is_signed ? static_cast<std::int64_t>(at_top) >> unused
                                      : static_cast<std::int64_t>(at_top >> unused);
    }

    BasicType type_ = BasicType::signed_int;
    std::int64_t number_ = 0;
};

}  // namespace rcma::compiler
