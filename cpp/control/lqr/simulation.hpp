#pragma once

#include "base/status.hpp"
#include "control/lqr/problem.hpp"

namespace saddlepoint::control {

/// A row of x and of u for each time, and the cost run up before it.
struct Motion {
  /// Diverged if the motion ends early because it overflows.
  Status status = Status::Inaccurate;
  Vector t;
  Matrix x, u;
  Vector cost;
};

/// The motion under u = −Kx: at `samples` ≥ 2 evenly spaced times, or at each step of discrete time. Each interval
/// is crossed by its matrix exponential, so stiffness costs no accuracy.
Motion simulateFeedback(const LqrProblem& problem, const Matrix& K, const Vector& x0, double duration, int samples);

/// xᵀPx.
double quadraticForm(const Matrix& P, const Vector& x);

}  // namespace saddlepoint::control
