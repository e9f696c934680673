// The lasso, min ½‖Ax − b‖² + λ‖x‖₁, for every λ ≥ 0 at once. With the correlations c = Aᵀ(b − Ax), a point is optimal
// exactly when |cⱼ| ≤ λ, and cⱼ = λ sign xⱼ wherever xⱼ ≠ 0.
#pragma once

#include <vector>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::optim {

struct LassoPoint {
  double lambda = 0;
  Vector x, correlations;
  double objective = 0;
  /// The worst violation of the conditions above, each relative to ‖aⱼ‖‖b‖.
  double residual = kInfinity;
};

struct LassoPath {
  Status status = Status::Inaccurate;
  /// From λ = ‖Aᵀb‖∞, where x = 0, down to λ = 0. The solution is linear between neighbours.
  std::vector<LassoPoint> knots;
  /// The worst of the knots'.
  double residual = kInfinity;
};

/// The homotopy method. Ties and dependent columns are allowed; where there are several solutions it follows one.
LassoPath lassoPath(const Matrix& A, const Vector& b);

/// The path's point at any λ ≥ 0.
LassoPoint lassoAt(const Matrix& A, const Vector& b, const LassoPath& path, double lambda);

}  // namespace saddlepoint::optim
