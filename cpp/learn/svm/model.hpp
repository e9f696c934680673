#pragma once

#include "learn/svm/kernel.hpp"

namespace saddlepoint::learn {

/// f(x) = Σᵢ βᵢ K(pointsᵢ, x − origin) + offset. A linear model has the one point w, with β = 1.
struct KernelModel {
  Kernel kernel;
  Vector origin;
  Matrix points;
  WideVector beta;
  Wide offset;

  static KernelModel linear(const Vector& w, const Vector& origin, Wide offset);

  /// f at each point of X; in wide arithmetic where doubles would cancel.
  Vector operator()(const Matrix& X) const;
};

}  // namespace saddlepoint::learn
