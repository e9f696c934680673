// Weak duality: d* = sup d(λ) ≤ p*. The gap closes, with both attained, exactly when L has a saddle point.
#pragma once

#include "optim/duality/dual_ascent.hpp"
#include "optim/kkt/best_minimum.hpp"

namespace saddlepoint::optim {

struct DualityResult {
  /// Its objective is −∞ when unbounded and +∞ when infeasible.
  BestMinimum primal;
  DualOptimum dual;
  /// p* − d*; exactly 0 at a saddle point, and NaN if both are the same infinity.
  double gap = 0;
  /// x is feasible and minimises L(·, λ), and f(x) = d(λ). As sure as the evidence of the dual value.
  bool saddlePoint = false;
};

/// Tries the primal solution's multipliers, and maximises d only if they leave a gap.
DualityResult solveDuality(const NonlinearProgram& program, const Vector& start);

/// max L(x, λ) subject to ∇ₓL = 0 and λ ≥ 0. For a convex, differentiable program it is the Lagrange dual wherever
/// that infimum is attained.
struct WolfeDual {
  /// lambda1, lambda2, ..., or another letter if the program uses those.
  Names multipliers;
  expr::Expression lagrangian;
  std::vector<expr::Expression> gradient;
};

/// Throws expr::FormulaError if the formulas grow too large.
WolfeDual wolfeDual(const NonlinearProgram& program);

}  // namespace saddlepoint::optim
