// min ‖x‖₁ subject to Ax = b, and its dual max bᵀy subject to ‖Aᵀy‖∞ ≤ 1.
#pragma once

#include "optim/proximal/lasso_path.hpp"

namespace saddlepoint::optim {

struct BasisPursuitResult {
  Status status = Status::Inaccurate;
  /// If the equations have no solution, Aᵀy = 0 and bᵀy > 0 prove it.
  Vector x, y;
  double objective = 0;
  /// Of Ax = b, of ‖Aᵀy‖∞ ≤ 1 and of ‖x‖₁ = bᵀy, each relative.
  double primalResidual = kInfinity, dualResidual = kInfinity, gap = kInfinity;
};

/// x is the end of the lasso path of A and b, and y is (b − Ax)/λ on its last piece, where that is constant.
BasisPursuitResult basisPursuit(const Matrix& A, const Vector& b, const LassoPath& path);

}  // namespace saddlepoint::optim
