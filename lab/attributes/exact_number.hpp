// The numbers of attribute equations. They are fractions, so that a division loses nothing, and Knuth's
// binary numeral 1101.01 comes out as 13.25 on every machine.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rcma::lab {

// An operation gives nothing if a numerator or a denominator would need more than 63 bits.
class ExactNumber {
public:
    using Outcome = std::optional<ExactNumber>;

    ExactNumber() = default;
    explicit ExactNumber(std::int64_t whole) : numerator_(whole) {}
    // Reads "12", "-1.25" and "1/3".
    static Outcome read(std::string_view text);

    bool is_whole() const { return denominator_ == 1; }
    bool is_zero() const { return numerator_ == 0; }
    std::int64_t floor() const;
    // It has a decimal point where that is exact, and is a fraction otherwise.
    std::string text() const;

    ExactNumber negated() const { return {-numerator_, denominator_}; }
    Outcome plus(ExactNumber other) const;
    Outcome times(ExactNumber other) const;
    // These two must not divide by zero.
    Outcome over(ExactNumber other) const { return times(other.inverse()); }
    Outcome power(std::int64_t exponent) const;

    bool operator==(const ExactNumber&) const = default;
    bool operator<(const ExactNumber& other) const;

private:
    ExactNumber(std::int64_t numerator, std::int64_t denominator);
    ExactNumber inverse() const;

    // The fraction is in lowest terms, and its denominator is positive.
    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 1;
};

}  // namespace rcma::lab
