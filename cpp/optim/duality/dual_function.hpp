// d(λ) = inf L(x, λ) over every x where L is defined; a constraint with a zero multiplier is no part of L. For λ ≥ 0
// it is a lower bound on the optimal value.
#pragma once

#include "optim/convexity/quadratic_form.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// From strongest to weakest.
enum class Evidence {
  /// L is quadratic in x, and the value comes from its eigenvalues.
  Exact,
  /// L is proved convex in x, and a minimiser was found.
  Convex,
  /// The lowest value that a search found, so the true one may be lower; −∞ if the search ran away.
  Sampled,
};

/// "exact", "convex" or "sampled".
std::string toString(Evidence evidence);

struct DualValue {
  double value = 0;
  Evidence evidence = Evidence::Sampled;
  /// A minimiser if `attained`. Otherwise where the search ended, or where `direction` starts.
  Vector x;
  bool attained = false;
  /// For a quadratic L with the value −∞: a unit vector along which it falls without end.
  Vector direction;
};

class DualFunction {
 public:
  /// Searches begin at `start`.
  DualFunction(NonlinearProgram program, Vector start);

  /// Terms of L that cancel to one part in 10⁸ count as cancelling exactly. The value is NaN if L is defined nowhere.
  DualValue operator()(const Vector& multipliers) const;

  const NonlinearProgram& program() const { return program_; }
  /// Of f, then of each constraint, where there is one.
  const std::vector<std::optional<QuadraticForm>>& forms() const { return forms_; }

 private:
  std::optional<DualValue> quadraticInfimum(const Vector& multipliers) const;
  DualValue searchedInfimum(const Vector& multipliers) const;

  NonlinearProgram program_;
  Vector start_;
  std::vector<std::optional<QuadraticForm>> forms_;
};

/// Whether no inequality has a negative multiplier.
bool hasDualSigns(const NonlinearProgram& program, const Vector& multipliers);

}  // namespace saddlepoint::optim
