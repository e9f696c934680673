#pragma once

#include "control/pontryagin/optimal_control.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::control {

/// Minimise Σ (eₖᵀQeₖ + uₖᵀRuₖ) over k < N, plus the terminal cost, subject to xₖ₊₁ = Axₖ + Buₖ and limits on uₖ.
struct ControlProgram {
  OptimalControl problem;
  int steps = 1;
  /// In continuous time the input is held over each step, A and B are frozen at its middle, and the error is
  /// integrated by the trapezium rule. In discrete time t is k.
  Time time = Time::Discrete;
  /// Infinite where there is no limit.
  Vector uLower, uUpper;
};

ControlProgram readControlProgram(const Input& problem);

struct ControlPlan {
  optim::QpResult qp;
  /// N + 1 times, with a row of x and of p for each, and N rows of u; empty unless solved. The costate pₖ₊₁ is the
  /// multiplier of Axₖ + Buₖ − xₖ₊₁ = 0.
  Vector t;
  Matrix x, p, u;
  /// Of the limits on each uₖ: positive at an upper one and negative at a lower one.
  Matrix multipliers;
};

/// One sparse quadratic program in x₀, u₀, x₁, u₁, ..., x_N.
ControlPlan planByQp(const ControlProgram& program, const optim::QpOptions& options = {});

}  // namespace saddlepoint::control
