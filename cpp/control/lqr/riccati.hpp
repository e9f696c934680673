// The parts of the Riccati equation, in either kind of time.
#pragma once

#include "control/lqr/problem.hpp"

namespace saddlepoint::control {

/// The best gain against the cost to go xᵀPx: R⁻¹(BᵀP + Nᵀ), or (R + BᵀPB)⁻¹(BᵀPA + Nᵀ). Nothing if singular.
std::optional<Matrix> gainFor(const LqrProblem& problem, const Matrix& P);

/// A − B K.
Matrix closedLoop(const System& system, const Matrix& K);

/// Q + KᵀRK − NK − KᵀNᵀ: under u = −Kx the running cost is this quadratic form in x.
Matrix runningCost(const LqrProblem& problem, const Matrix& K);

/// The solution P of the closed loop's Lyapunov equation. If K stabilises, its cost from x₀ is x₀ᵀPx₀.
std::optional<Matrix> costMatrix(const LqrProblem& problem, const Matrix& K);

struct RiccatiResidual {
  /// AᵀP + PA + Q − (PB + N)K, or AᵀPA − P + Q − (AᵀPB + N)K.
  Matrix value;
  /// The size of the terms that cancel in it.
  double magnitude = 0;

  double relative() const { return maxAbs(value) == 0 ? 0 : maxAbs(value) / magnitude; }
};

/// K must be `gainFor(problem, P)`.
RiccatiResidual riccatiResidual(const LqrProblem& problem, const Matrix& P, const Matrix& K);

/// Of the Lyapunov equation that `costMatrix` solves.
RiccatiResidual costResidual(const LqrProblem& problem, const Matrix& P, const Matrix& K);

/// Whether `gainFor` minimises rather than maximises: always in continuous time, and otherwise if R + BᵀPB ≻ 0.
bool gainMinimises(const LqrProblem& problem, const Matrix& P);

}  // namespace saddlepoint::control
