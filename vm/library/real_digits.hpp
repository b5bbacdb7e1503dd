// The digits that printf shows for a floating-point number.
#pragma once

#include <string>

#include "text/c_format.hpp"
#include "vm/instruction.hpp"

namespace rcma {

// A precision may ask for a billion digits, but those beyond what a double has are all zeros. So they are
// only counted, and stand between the digits and the exponent.
struct RealDigits {
    std::string digits;
    Cell zeros = 0;
    std::string exponent;
};

// The number is finite and has no sign. The text is in small letters, and for %a it lacks the "0x".
RealDigits real_digits(double real, const Conversion& conversion);

}  // namespace rcma
