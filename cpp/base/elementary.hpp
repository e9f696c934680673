// Elementary functions of a whole array, two entries at a time and without branches. They are several times faster than
// the standard library's, and agree with them to a few units in the last place.
#pragma once

#include <cstddef>

namespace saddlepoint {

/// out[i] = f(x[i]). The count must be even, and the arrays must not overlap.
void expOfEach(const double* x, double* out, std::ptrdiff_t count);
void logOfEach(const double* x, double* out, std::ptrdiff_t count);
void sinOfEach(const double* x, double* out, std::ptrdiff_t count);
void cosOfEach(const double* x, double* out, std::ptrdiff_t count);

/// Replaces each s ≥ 0 of an even count by exp(−rate s), but by no less than e⁻³⁰⁰: that is negligible, and products
/// of smaller values would be slow subnormal numbers.
void decayInPlace(double rate, double* s, std::ptrdiff_t count);

}  // namespace saddlepoint
