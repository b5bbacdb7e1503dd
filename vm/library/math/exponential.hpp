// The functions of math.h that rest on e^x and the logarithm. Each gives the double that is nearest to the
// true value, unless that value lies within a millionth of a digit of the middle between two doubles.
//
// For zeros, infinities and arguments outside the domain, C itself fixes the result, so the host's function
// answers for those.
#pragma once

#include "vm/library/math/precise.hpp"

namespace rcma::math {

// The number `mantissa` times 2^exponent, which may be too large or too small for a double.
struct Scaled {
    Precise mantissa;
    int exponent = 0;

    double rounded() const { return std::ldexp(mantissa.high, exponent); }
};

Scaled precise_exp(Precise x);
// x must be positive and finite.
Precise precise_log(Precise x);

double exp(double x);
double exp2(double x);
double expm1(double x);
double log(double x);
double log2(double x);
double log10(double x);
double log1p(double x);
double pow(double x, double y);
double cbrt(double x);
double hypot(double x, double y);

double sinh(double x);
double cosh(double x);
double tanh(double x);
double asinh(double x);
double acosh(double x);
double atanh(double x);

}  // namespace rcma::math
