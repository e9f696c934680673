#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::control {

/// e^A for square A, by scaling and squaring a Padé approximant. Entries that overflow are not finite.
Matrix exponential(const Matrix& A);

/// x(h) = A x(0) + B u for ẋ = A x + B u under a constant input.
struct HeldStep {
  Matrix A, B;
};
HeldStep heldStep(const Matrix& A, const Matrix& B, double h);

}  // namespace saddlepoint::control
