#pragma once

#include <vector>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::optim {

struct ConjugateGradientOptions {
  int maxIterations = 1000;
  /// Bounds the largest entry of Ax − b, relative to that of b, or of the first residual if b = 0.
  double tolerance = 1e-10;
  bool trace = false;
};

/// The next point is x + step · direction, and direction = −gradient + β · the previous direction.
struct ConjugateIterate {
  Vector x, gradient;
  /// Empty at the last point.
  Vector direction;
  double beta = 0, step = 0;
};

struct ConjugateGradientResult {
  Status status = Status::Inaccurate;
  Vector x;
  int iterations = 0;
  /// The largest entry of Ax − b, computed afresh.
  double residual = 0;
  std::vector<ConjugateIterate> trace;
};

/// Solves Ax = b for symmetric A by minimising ½xᵀAx − bᵀx along conjugate directions. In exact arithmetic a positive
/// definite A takes at most as many steps as it has distinct eigenvalues. Unbounded if a direction has dᵀAd ≤ 0.
ConjugateGradientResult conjugateGradient(const Matrix& A, const Vector& b, const Vector& start,
                                          const ConjugateGradientOptions& options = {});

}  // namespace saddlepoint::optim
