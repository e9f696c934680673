#pragma once

#include "base/input.hpp"
#include "base/linalg.hpp"

namespace saddlepoint::control {

/// ẋ = A x + B u, or x⁺ = A x + B u.
enum class Time { Continuous, Discrete };

/// How far inside the stable region a mode is: −Re λ, or 1 − |λ|.
double stabilityMargin(Complex mode, Time time);

/// The least margin: ∞ if there is no mode, and −∞ if one is NaN.
double stabilityMargin(const std::vector<Complex>& modes, Time time);

/// Stable by more than the rounding error in the eigenvalues of a matrix whose entries have size `scale`.
bool isClearlyStable(const std::vector<Complex>& modes, Time time, double scale);

/// Whether a rounding error in entries of size `scale` could put a mode of A on the boundary of the stable region.
bool touchesBoundary(const Matrix& A, Time time, double scale);

/// The eigenvalues of A after balancing, by descending real part and then descending imaginary part.
std::vector<Complex> modesOf(const Matrix& A);

/// The real matrix [A − aI, bI; −bI, A − aI] that acts as A − (a + bi) I does on real and imaginary parts.
Matrix shiftedRealForm(const Matrix& A, Complex shift);

}  // namespace saddlepoint::control
