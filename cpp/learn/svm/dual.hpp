// The dual that support vector machines share:
//
//   min ½ βᵀKβ − targetᵀβ  subject to  Σβ = 0  and  lower ≤ β ≤ upper,
//
// where K is the Gram matrix of the points and the bounds admit β = 0. With g = target − Kβ, a feasible β is optimal
// when some b has gᵢ ≤ b wherever βᵢ can rise and gᵢ ≥ b wherever it can fall. The model is Σ βᵢ K(xᵢ, x) + b.
// Classification has βᵢ = yᵢαᵢ and target = y. Regression lists each point twice, with targets yᵢ ∓ ε.
#pragma once

#include <functional>

#include "base/status.hpp"
#include "learn/svm/kernel.hpp"

namespace saddlepoint::learn {

struct KernelDual {
  Matrix X;
  Kernel kernel;
  Vector target, lower, upper;

  Index size() const { return X.rows(); }
};

/// A feasible β with its g.
struct DualPoint {
  WideVector beta, g;
};

/// The conditions on b: at least `low` and at most `high`.
struct OffsetRange {
  Wide low = -kInfinity, high = kInfinity;

  /// The largest violation of the optimality conditions.
  double violation() const { return high < low ? (low - high).hi : 0; }
};
OffsetRange offsetRange(const KernelDual& dual, const DualPoint& point);

/// Told of each step of SMO, which raised βᵢ and lowered βⱼ.
using PairObserver = std::function<void(Index i, Index j, const Vector& beta, const Vector& g)>;

struct DualOptions {
  double tolerance = 1e-8;
  /// Of SMO.
  int maxIterations = 10'000'000;
  double cacheBytes = 256e6;
  /// Observed runs do not shrink.
  PairObserver observer;
};

struct DualResult {
  /// Unbounded if the objective falls for ever along a direction whose curvature is lost in rounding.
  Status status = Status::Inaccurate;
  DualPoint point;
  int iterations = 0;
};

/// SMO, finished by the active-set method when that is cheap, when SMO crawls, or when doubles cannot show that the
/// tolerance is met.
DualResult solveDual(const KernelDual& dual, const DualOptions& options = {});

}  // namespace saddlepoint::learn
