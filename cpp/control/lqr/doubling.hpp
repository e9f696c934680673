// Structure-preserving doubling. A stretch of time maps the cost matrix at its end to the one at its start, and two
// such maps compose to one of the same form, so k doublings cover 2ᵏ stretches.
#pragma once

#include "control/lqr/problem.hpp"

namespace saddlepoint::control {

/// P ↦ H + AᵀP(I + GP)⁻¹A, with G and H symmetric.
struct RiccatiMap {
  Matrix A, G, H;

  /// Each gives nothing if a matrix is singular or overflows.
  std::optional<Matrix> operator()(const Matrix& P) const;
  std::optional<RiccatiMap> doubled() const;

  /// Whether the cost over the stretch is bounded below when it ends with xᵀPx: the modes of I + GP are positive.
  bool isBoundedWith(const Matrix& P) const;
};

/// The exact flow of the Riccati differential equation over a time h with h·‖Hamiltonian‖ at most about 1.
std::optional<RiccatiMap> shortFlow(const ReducedProblem& problem, double h);

/// How many halvings make a time short enough for `shortFlow`.
int halvingsForFlow(const ReducedProblem& problem, double duration);

/// The limit of the cost matrix as the horizon grows. For a stabilisable and detectable problem it is the stabilising
/// solution of the algebraic equation, and convergence is quadratic. The tolerance is relative.
std::optional<Matrix> solveByDoubling(const ReducedProblem& problem, Time time, double tolerance = 1e-16);

}  // namespace saddlepoint::control
