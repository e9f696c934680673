// The cross-entropy of a linear classifier with parameters v = (w, b), as a function of its margins m = Av.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::learn {

/// 1/(1 + e⁻ᵗ), entry by entry.
Vector logisticCurve(const Vector& t);

struct CrossEntropy {
  /// Row i is yᵢ(xᵢ, 1).
  Matrix A;

  CrossEntropy(const Matrix& X, const Vector& y);

  Vector margins(const Vector& v) const;
  /// Σ log(1 + exp(−mᵢ)).
  double value(const Vector& v) const;
  /// −Σ σ(−mᵢ) aᵢ.
  Vector gradient(const Vector& v) const;
  /// Σ σ(mᵢ) σ(−mᵢ) aᵢaᵢᵀ.
  Matrix hessian(const Vector& v) const;
};

}  // namespace saddlepoint::learn
