#pragma once

#include "optim/nonlinear/subproblem.hpp"

namespace saddlepoint::optim {

struct MeritStep {
  LinearModel model;
  double alpha;
  /// The merit fell by more than rounding error.
  bool gains;
};

/// The exact penalty function f + Σ ρᵢ·violationᵢ, which decides how much of an SQP step to take.
class Merit {
 public:
  explicit Merit(const NonlinearProgram& program);

  /// Keeps ρᵢ above |λᵢ|, which makes the step a descent direction. Weights also decay, unless `onlyRaise`.
  void reweigh(const Vector& multipliers, bool onlyRaise);

  /// Backtracks along x + αp + α²p̂, where the second-order correction p̂ bends the step back to curved constraints.
  std::optional<MeritStep> search(const LinearModel& model, const Subproblem& subproblem, const Vector& p) const;

 private:
  const NonlinearProgram& program_;
  Vector rho_;
};

}  // namespace saddlepoint::optim
