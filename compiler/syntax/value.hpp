// A number together with its C type: the value of a literal, of a constant expression, or of a watch.
#pragma once

#include <string>

#include "compiler/syntax/basic_types.hpp"
#include "text/assertion.hpp"

namespace rcma::compiler {

class Value {
public:
    // The int 0.
    constexpr Value() = default;
    // These two convert the number to the type as C does, so a Value always lies in the range of its type.
    Value(BasicType type, std::int64_t number);
    static Value of_real(BasicType type, double real);
    // The value that has those bits in memory.
    static Value from_bits(BasicType type, std::int64_t bits);

    BasicType type() const { return type_; }
    bool is_floating() const { return compiler::is_floating(type_); }
    // An unsigned 64-bit value from 2^63 on comes out as the negative number with the same bits.
    std::int64_t integer() const {
        RCMA_ASSERT(!is_floating(), "only an integer is asked for its whole number");
        return bits_;
    }
    double real() const;
    // For an integer this is the number itself, and for floating point its IEEE encoding.
    std::int64_t bits() const { return bits_; }

    bool is_zero() const { return is_floating() ? real() == 0 : bits_ == 0; }
    bool is_negative() const { return is_floating() ? real() < 0 : bits_ < 0 && traits(type_).is_signed; }

    Value converted_to(BasicType type) const;
    // Keeps only the lowest bits of an integer, as a bit-field of that width does.
    Value cut_to(int width) const;

    // In decimal, without a suffix.
    std::string text() const;

private:
    BasicType type_ = BasicType::signed_int;
    std::int64_t bits_ = 0;
};

}  // namespace rcma::compiler
