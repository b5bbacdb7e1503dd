// The circular functions of math.h and their inverses. They round as those of exponential.hpp do.
#pragma once

#include "vm/library/math/precise.hpp"

namespace rcma::math {

// sin(πx), for an x of at most 1/2.
Precise precise_sin_pi(double x);

double sin(double x);
double cos(double x);
double tan(double x);
double asin(double x);
double acos(double x);
double atan(double x);
double atan2(double y, double x);

}  // namespace rcma::math
