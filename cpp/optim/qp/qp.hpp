#pragma once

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
  int maxIterations = 250;
  bool trace = false;
};

/// At a solution Px + q + Aᵀy + z = 0. A multiplier is positive at an upper bound and negative at a lower one.
struct QpResult {
  Status status = Status::Inaccurate;
  Vector x, y, z;
  double objective = 0;
  int iterations = 0;
};

QpResult solveQp(const QuadraticProgram& program, const QpOptions& options = {});

}  // namespace saddlepoint::optim
