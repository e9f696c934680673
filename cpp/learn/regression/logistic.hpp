// Logistic regression gives the label +1 the probability σ(f(x)), where f(x) = wᵀx + b and σ(t) = 1/(1 + e⁻ᵗ). It
// minimises the cross-entropy Σ log(1 + exp(−yᵢ f(xᵢ))) plus λ‖w‖₁ or ½λ‖w‖². The offset b is not penalised.
// Parameters travel together, as v = (w, b).
#pragma once

#include <vector>

#include "base/input.hpp"
#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::learn {

enum class WeightPenalty { L1, L2 };

struct LogisticProblem {
  Matrix X;
  /// ±1, with both present.
  Vector y;
  WeightPenalty penalty = WeightPenalty::L2;
  /// λ ≥ 0.
  double lambda = 0;
};

struct LogisticOptions {
  /// Zero if empty.
  Vector start;
  /// Bounds `stationarity`.
  double tolerance = 1e-10;
  int maxIterations = 200;
  bool trace = false;
};

struct LogisticStep {
  Vector v;
  double objective = 0;
};

struct LogisticResult {
  /// `NoSolution` if λ = 0 and the classes can be separated, even with points on the boundary.
  Status status = Status::Inaccurate;
  Vector v;
  double objective = 0;
  /// The largest entry of the objective's least subgradient, each relative to the size of its terms.
  double stationarity = kInfinity;
  /// Without a solution: parameters with every yᵢf(xᵢ) ≥ 0 and one positive. Adding them always lowers the objective.
  Vector ray;
  int iterations = 0;
  /// From the start on.
  std::vector<LogisticStep> trace;
};

LogisticProblem readLogistic(const Input& problem);
LogisticOptions readLogisticOptions(const Input& problem, Index dimension);

/// Newton's method with backtracking. For the ℓ1 penalty each step solves a lasso: the proximal Newton method.
LogisticResult solveLogistic(const LogisticProblem& problem, const LogisticOptions& options = {});

}  // namespace saddlepoint::learn
