// Constraints moved into the objective, with a parameter ε > 0 that falls towards zero.
#pragma once

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

/// With vᵢ = max(0, gᵢ) for an inequality and vᵢ = gᵢ for an equality:
///
///     Quadratic   f + (1/ε) Σ vᵢ²       λᵢ = (2/ε) vᵢ
///     Exact       f + (1/ε) Σ |vᵢ|      λᵢ from the smooth form, |λᵢ| ≤ 1/ε
///     Barrier     f − ε Σ log(−gᵢ)      λᵢ = −ε/gᵢ; equalities stay constraints
enum class PenaltyMethod { Quadratic, Exact, Barrier };

/// A local minimiser x(ε), with the multiplier estimates for which ∇ₓL = 0 there.
struct PathPoint {
  double epsilon = 0;
  Status status = Status::Inaccurate;
  Vector x, multipliers;
  /// f(x), the function that was minimised, and the largest |vᵢ|.
  double objective = 0, penalized = 0, violation = 0;
  /// L(x, λ). For a convex program it is the dual function's value, so at most p*. For the barrier it is f − mε.
  double lagrangian = 0;
  int iterations = 0;
  MinimizeResiduals residuals;
};

/// Each minimisation begins at the last solution. The barrier requires gᵢ(start) < 0 for every inequality.
std::vector<PathPoint> followPenaltyPath(const NonlinearProgram& program, PenaltyMethod method, const Vector& epsilons,
                                         Vector start);

struct PhaseOne {
  /// `Solved` with gᵢ(x) < 0 for every inequality; `NoSolution` if the least s is zero; `Infeasible` if positive.
  Status status = Status::Inaccurate;
  Vector x;
  double s = 0;
};

/// min s subject to gᵢ(x) ≤ s, s ≥ −1 and the equalities. A start that is strictly inside is kept, with s = max gᵢ.
PhaseOne phaseOne(const NonlinearProgram& program, const Vector& start);

}  // namespace saddlepoint::optim
