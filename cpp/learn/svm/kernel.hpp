#pragma once

#include "base/input.hpp"
#include "learn/data/point_blocks.hpp"
#include "learn/svm/wide.hpp"

namespace saddlepoint::learn {

/// K(x, z) is xᵀz, (xᵀz + 1)^degree or exp(−gamma ‖x − z‖²).
struct Kernel {
  enum class Type { Linear, Polynomial, Gaussian };
  Type type = Type::Linear;
  int degree = 2;
  double gamma = 1;

  bool isLinear() const { return type == Type::Linear; }
  /// The dimension of the feature space, a constant feature included, for points with d coordinates.
  double featureCount(Index d) const;
  /// K(x, x) for each point.
  Vector diagonal(const Matrix& X) const;
  /// K(p, x) for each of the points p, into `out` of their padded size.
  void row(const PointBlocks& points, const double* x, double* out) const;
  WideVector wideRow(const Matrix& X, const Vector& x) const;
  /// Σᵢ βᵢ K(xᵢ, z) for each point z of Z.
  WideVector wideExpansion(const Matrix& X, const WideVector& beta, const Matrix& Z) const;
};

/// Linear if absent. Rejects a kernel that overflows on X.
Kernel readKernel(const Input& input, const Matrix& X);

Matrix gramMatrix(const Kernel& kernel, const Matrix& X);

/// Σᵢ βᵢ xᵢ.
WideVector weightedSum(const Matrix& X, const WideVector& beta);

}  // namespace saddlepoint::learn
