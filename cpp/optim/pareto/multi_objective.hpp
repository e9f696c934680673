#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// Minimise f₁, …, f_k together.
struct MultiObjectiveProgram {
  std::vector<expr::Function> objectives;
  /// The variables and constraints, with the objective zero.
  NonlinearProgram feasibleSet;

  Index objectiveCount() const { return static_cast<Index>(objectives.size()); }
  Vector values(const Vector& x) const;
  /// min Σ wᵢfᵢ over the feasible set.
  NonlinearProgram weightedSum(const Vector& w) const;
  /// The size of each objective and of its changes near x, against which a gain counts as zero. Positive.
  Vector scales(const Vector& x) const;
  bool isConvex() const;
};

/// Reads `variables`, `objectives` and the optional `constraints`.
MultiObjectiveProgram readMultiObjectiveProgram(const Input& problem);

}  // namespace saddlepoint::optim
