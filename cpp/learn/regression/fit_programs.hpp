// The fits that are linear or quadratic programs, for a design matrix Q and targets y of about unit size.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// Coefficients z, and a subgradient u of the loss at y − Qz with Qᵀu = 0.
struct PrimalDualFit {
  Vector z, u;
};

/// Huber's loss divided by δ, which for δ = 0 is Σ|r|. Its dual is max yᵀu − ½δ‖u‖² subject to Qᵀu = 0 and |uᵢ| ≤ 1.
PrimalDualFit fitRobustly(const Matrix& Q, const Vector& y, double delta);

/// min t subject to −t ≤ y − Qz ≤ t.
PrimalDualFit fitMinimax(const Matrix& Q, const Vector& y);

}  // namespace saddlepoint::learn
