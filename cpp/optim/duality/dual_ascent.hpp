#pragma once

#include "base/status.hpp"
#include "optim/duality/dual_function.hpp"

namespace saddlepoint::optim {

struct DualIterate {
  Vector multipliers;
  double value;
};

struct DualOptimum {
  /// `Infeasible` if d is −∞ everywhere. `NoSolution` if d was still rising when the multipliers had grown a
  /// millionfold, and `Limit` if the bounds did not meet; the value is then only a lower bound on sup d.
  Status status = Status::Inaccurate;
  Vector multipliers;
  DualValue at{-kInfinity};
  std::vector<DualIterate> trace;
};

/// Maximises d over λ ≥ 0 by Kelley's cutting planes: each x gives the bound d(λ) ≤ f(x) + λᵀg(x), and a linear
/// program maximises the least of these. `Solved` means that it is within 10⁻⁷ of d, relative to `valueScale`.
DualOptimum maximiseDual(const DualFunction& d, const Vector& guess, const Vector& x, double valueScale);

}  // namespace saddlepoint::optim
