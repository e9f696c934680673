#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::control {

/// Powers of two d for which each row of D⁻¹ A D is about as large as its column, where D = diag(d).
Vector balancingScales(const Matrix& A);

/// D⁻¹ A D.
Matrix rescaled(const Matrix& A, const Vector& d);

/// D S D.
Matrix congruent(const Matrix& S, const Vector& d);

/// The power of two nearest to the positive x. Scaling by it causes no rounding.
double nearestPowerOfTwo(double x);

}  // namespace saddlepoint::control
