// The numbers behind a picture of ẋ = A x + c, where c = B u is the push of a constant input.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::control {

/// A row (x₁, x₂, ẋ₁, ẋ₂) for each point of the grid, with x₁ running fastest. A is 2 × 2.
Matrix planeField(const Matrix& A, const Vector& c, const Vector& first, const Vector& second);

/// A row for each of `samples` ≥ 2 evenly spaced times from 0 to `duration`, which may be negative. It ends early if
/// the state overflows.
Matrix affineTrajectory(const Matrix& A, const Vector& c, const Vector& start, double duration, Index samples);

}  // namespace saddlepoint::control
