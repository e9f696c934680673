// Is a feasible point x̄ a Pareto minimum, or a weak one?
#pragma once

#include <optional>

#include "optim/kkt/qualifications.hpp"
#include "optim/pareto/multi_objective.hpp"

namespace saddlepoint::optim {

/// Σ wᵢ∇fᵢ + Σ λⱼ∇gⱼ = 0 with w ≥ 0, Σ wᵢ = 1, and the usual conditions on λ.
struct ParetoMultipliers {
  Vector weights, multipliers;
};

/// Positive weights are preferred. Nothing if there is no solution, or a gradient is undefined.
std::optional<ParetoMultipliers> paretoMultipliers(const MultiObjectiveProgram& program, const Vector& x);

struct DominanceTest {
  /// `Fails` comes with a better point, and `Holds` only for a convex program. `Undecided`: no better one was found.
  Decision decision = Decision::Undecided;
  Vector better;
};

struct ParetoAnalysis {
  std::optional<ParetoMultipliers> kkt;
  DominanceTest pareto, weak;
};

/// The KKT conditions settle most minima of a convex program. Otherwise two auxiliary problems decide:
///
///     Pareto   min Σ fᵢ(x)  subject to  fᵢ(x) ≤ fᵢ(x̄)        has the value Σ fᵢ(x̄)
///     weak     max t        subject to  fᵢ(x) + t ≤ fᵢ(x̄)    has the value 0
ParetoAnalysis analyseParetoPoint(const MultiObjectiveProgram& program, const Vector& x);

}  // namespace saddlepoint::optim
