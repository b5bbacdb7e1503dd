#include "lab/attributes/exact_number.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <limits>
#include <numeric>

#include "text/assertion.hpp"

namespace rcma::lab {
namespace {

constexpr std::int64_t largest_part = std::numeric_limits<std::int64_t>::max();

std::optional<std::int64_t> checked_product(std::int64_t one, std::int64_t other) {
    if (other != 0 && std::abs(one) > largest_part / std::abs(other)) return std::nullopt;
    return one * other;
}

std::optional<std::int64_t> checked_sum(std::int64_t one, std::int64_t other) {
    if (other > 0 ? one > largest_part - other : one < -largest_part - other) return std::nullopt;
    return one + other;
}

ExactNumber::Outcome number_of_digits(std::string_view digits) {
    if (digits.empty()) return std::nullopt;
    std::int64_t number = 0;
    for (const char digit : digits) {
        if (digit < '0' || digit > '9' || number > (largest_part - (digit - '0')) / 10) return std::nullopt;
        number = 10 * number + (digit - '0');
    }
    return ExactNumber(number);
}

ExactNumber::Outcome unsigned_number(std::string_view text) {
    const std::size_t sign = text.find_first_of("./");
    if (sign == std::string_view::npos) return number_of_digits(text);
    const std::string_view rest = text.substr(sign + 1);
    const ExactNumber::Outcome before = number_of_digits(text.substr(0, sign));
    const ExactNumber::Outcome after = number_of_digits(rest);
    if (!before || !after) return std::nullopt;
    if (text[sign] == '/') return after->is_zero() ? std::nullopt : before->over(*after);
    const ExactNumber::Outcome scale = ExactNumber(10).power(static_cast<std::int64_t>(rest.size()));
    const ExactNumber::Outcome decimals = scale ? after->over(*scale) : std::nullopt;
    return decimals ? before->plus(*decimals) : std::nullopt;
}

}  // namespace

ExactNumber::ExactNumber(std::int64_t numerator, std::int64_t denominator) {
    RCMA_ASSERT(denominator != 0, "nothing is divided by zero");
    const std::int64_t common = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
    numerator_ = numerator / common;
    denominator_ = denominator / common;
}

ExactNumber::Outcome ExactNumber::read(std::string_view text) {
    if (!text.starts_with('-')) return unsigned_number(text);
    const Outcome amount = unsigned_number(text.substr(1));
    return amount ? Outcome(amount->negated()) : std::nullopt;
}

std::int64_t ExactNumber::floor() const {
    return numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0);
}

std::string ExactNumber::text() const {
    if (is_whole()) return std::to_string(numerator_);
    std::int64_t scale = 1;
    for (int places = 1; places <= std::numeric_limits<std::int64_t>::digits10; ++places) {
        scale *= 10;
        if (scale % denominator_ != 0) continue;
        const std::int64_t amount = std::abs(numerator_);
        return fmt::format("{}{}.{:0{}}", numerator_ < 0 ? "-" : "", amount / denominator_,
                           amount % denominator_ * (scale / denominator_), places);
    }
    return fmt::format("{}/{}", numerator_, denominator_);
}

ExactNumber ExactNumber::inverse() const {
    return {denominator_, numerator_};
}

ExactNumber::Outcome ExactNumber::plus(ExactNumber other) const {
    const std::int64_t common = std::gcd(denominator_, other.denominator_);
    const std::optional<std::int64_t> left = checked_product(numerator_, other.denominator_ / common);
    const std::optional<std::int64_t> right = checked_product(other.numerator_, denominator_ / common);
    const std::optional<std::int64_t> above = left && right ? checked_sum(*left, *right) : std::nullopt;
    const std::optional<std::int64_t> below = checked_product(denominator_ / common, other.denominator_);
    if (!above || !below) return std::nullopt;
    return ExactNumber(*above, *below);
}

// Cancelling crosswise first keeps a product that fits from overflowing on its way.
ExactNumber::Outcome ExactNumber::times(ExactNumber other) const {
    const ExactNumber left(numerator_, other.denominator_);
    const ExactNumber right(other.numerator_, denominator_);
    const std::optional<std::int64_t> above = checked_product(left.numerator_, right.numerator_);
    const std::optional<std::int64_t> below = checked_product(left.denominator_, right.denominator_);
    if (!above || !below) return std::nullopt;
    return ExactNumber(*above, *below);
}

// x²ⁿ = (xⁿ)², and x²ⁿ⁺¹ = (xⁿ)² · x.
ExactNumber::Outcome ExactNumber::power(std::int64_t exponent) const {
    if (exponent < 0) return inverse().power(-exponent);
    if (exponent == 0) return ExactNumber(1);
    const Outcome root = power(exponent / 2);
    const Outcome square = root ? root->times(*root) : std::nullopt;
    return square && exponent % 2 == 1 ? square->times(*this) : square;
}

// Multiplying crosswise could overflow. So the whole parts are compared, and then the inverses of what is
// left, as in Euclid's algorithm.
bool ExactNumber::operator<(const ExactNumber& other) const {
    if (floor() != other.floor()) return floor() < other.floor();
    if (is_whole() || other.is_whole()) return !other.is_whole();
    const auto inverse_of_rest = [](const ExactNumber& number) {
        const std::int64_t rest = number.numerator_ % number.denominator_;
        return ExactNumber(number.denominator_, rest < 0 ? rest + number.denominator_ : rest);
    };
    return inverse_of_rest(other) < inverse_of_rest(*this);
}

}  // namespace rcma::lab
