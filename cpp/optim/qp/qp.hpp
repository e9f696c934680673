#pragma once

#include <algorithm>
#include <vector>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::optim {

/// min ½ xᵀPx + qᵀx + constant  subject to  lower ≤ Ax ≤ upper  and  xLower ≤ x ≤ xUpper.
struct QuadraticProgram {
  /// The whole positive semidefinite matrix; without entries for a linear program.
  Triplets P;
  Vector q;
  double constant = 0;
  Triplets A;
  /// Infinite where there is no bound. An empty vector leaves that side unbounded throughout.
  Vector lower, upper, xLower, xUpper;
};

struct QpOptions {
  /// Bounds each residual, relative to the size of its terms.
  double tolerance = 1e-9;
  /// What still counts as solved once rounding error has stopped progress short of `tolerance`.
  double acceptableTolerance = 5e-7;
  /// Counts every iteration, those on auxiliary problems too.
  int maxIterations = 500;
  bool trace = false;
};

/// How far a point is from optimal, on the problem as given. Each is relative to the size of its terms.
struct QpResiduals {
  /// The worst violation of a bound.
  double primal = kInfinity;
  /// The worst entry of Px + q + Aᵀy + z.
  double dual = kInfinity;
  /// The difference between the primal and dual objectives.
  double gap = kInfinity;

  double worst() const { return std::max({primal, dual, gap}); }
};

struct QpIterate {
  Vector x;
  double objective = 0;
  /// The mean product of a slack and its multiplier: the barrier parameter μ.
  double mu = 0;
  QpResiduals residuals;
};

/// Why there is no solution. The largest entry is ±1.
struct QpCertificate {
  /// Infeasible: Aᵀy + z = 0, yet the sum of each multiplier times the bound that its sign selects is negative.
  /// All zero when a lower bound exceeds its own upper bound.
  Vector y, z;
  /// Unbounded: Pd = 0, qᵀd < 0, and x + td is feasible for all t ≥ 0.
  Vector ray;
};

/// At a solution Px + q + Aᵀy + z = 0. A multiplier is positive at an upper bound and negative at a lower one.
struct QpResult {
  Status status = Status::Inaccurate;
  Vector x, y, z;
  double objective = 0;
  int iterations = 0;
  QpResiduals residuals;
  QpCertificate certificate;
  std::vector<QpIterate> trace;
};

/// A primal-dual interior-point method, polished on the active set. x, y and z have their full lengths whatever the
/// status. P is taken on trust to be positive semidefinite; `readQuadraticProgram` tests it.
QpResult solveQp(const QuadraticProgram& program, const QpOptions& options = {});

}  // namespace saddlepoint::optim
