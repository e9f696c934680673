// Modes of rational matrices. Rounding can neither split a repeated mode nor move one across the boundary.
#pragma once

#include "base/rational.hpp"
#include "control/exact/exact.hpp"

namespace saddlepoint::control {

/// Up to 16 rows, stability is decided by Routh's test on the exact characteristic polynomial, and repeated modes are
/// found from its square-free factors. Larger matrices are treated in floating point.
Spectrum exactSpectrum(const RationalMatrix& A, Time time);

Matrix nearestMatrix(const RationalMatrix& A);

}  // namespace saddlepoint::control
