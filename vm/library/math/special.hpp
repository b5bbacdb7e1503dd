// The error function and the gamma function. They round as those of exponential.hpp do.
#pragma once

namespace rcma::math {

double erf(double x);
double erfc(double x);
double tgamma(double x);
double lgamma(double x);

}  // namespace rcma::math
