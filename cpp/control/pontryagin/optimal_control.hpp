#pragma once

#include <optional>

#include "control/gramians/varying_system.hpp"
#include "control/pontryagin/reference.hpp"

namespace saddlepoint::control {

/// Minimise ∫ (eᵀQe + uᵀRu) dt + e(T)ᵀ·terminal·e(T), where e = x − r(t), from x0 and perhaps to a fixed `target`.
/// Q and `terminal` are positive semidefinite and R is positive definite, so an extremal is the minimum.
struct OptimalControl {
  /// Its timeline holds the breaks of the reference too.
  VaryingSystem system;
  Matrix Q, R, terminal;
  Reference reference;
  Vector x0;
  std::optional<Vector> target;

  /// R⁻¹.
  Matrix inverseR() const;
  double terminalCost(const Vector& x) const;
};

/// Reads all but the system. Absent weights are Q = 0, R = I and terminal = 0.
OptimalControl readOptimalControl(const Input& problem, VaryingSystem system);

}  // namespace saddlepoint::control
