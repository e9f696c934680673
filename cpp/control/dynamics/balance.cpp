#include "control/dynamics/balance.hpp"

#include <cmath>

namespace saddlepoint::control {

Vector balancingScales(const Matrix& A) {
  Vector d = Vector::Ones(A.rows());
  Matrix sizes = A.cwiseAbs();
  sizes.diagonal().setZero();
  bool changed = A.allFinite();
  for (int sweep = 0; changed && sweep < 50; ++sweep) {
    changed = false;
    for (Index i = 0; i < A.rows(); ++i) {
      // Counting the diagonal stops a nearly triangular matrix from being scaled without end.
      const double column = sizes.col(i).sum() + std::abs(A(i, i));
      const double row = sizes.row(i).sum() + std::abs(A(i, i));
      if (column == 0 || row == 0) continue;
      const double factor = nearestPowerOfTwo(std::sqrt(row) / std::sqrt(column));
      if (!(column * factor + row / factor < 0.95 * (column + row))) continue;
      sizes.col(i) *= factor;
      sizes.row(i) /= factor;
      d[i] *= factor;
      changed = true;
    }
  }
  return d;
}

Matrix rescaled(const Matrix& A, const Vector& d) {
  return d.cwiseInverse().asDiagonal() * A * d.asDiagonal();
}

Matrix congruent(const Matrix& S, const Vector& d) {
  return d.asDiagonal() * S * d.asDiagonal();
}

double nearestPowerOfTwo(double x) {
  return std::exp2(std::round(std::log2(x)));
}

}  // namespace saddlepoint::control
