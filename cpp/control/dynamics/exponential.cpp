#include "control/dynamics/exponential.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

/// q(−X)⁻¹ q(X), of degree 8: exact to rounding for ‖X‖ ≤ 1.
Matrix padeExponential(const Matrix& X) {
  constexpr int kDegree = 8;
  Matrix term = Matrix::Identity(X.rows(), X.rows());
  Matrix numerator = term;
  Matrix denominator = term;
  for (int k = 1; k <= kDegree; ++k) {
    term = product(term, X) * ((kDegree - k + 1.0) / (k * (2.0 * kDegree - k + 1)));
    numerator += term;
    denominator += (k % 2 == 0 ? 1.0 : -1.0) * term;
  }
  return solveLinear(denominator, numerator).value_or(X * std::nan(""));
}

}  // namespace

Matrix exponential(const Matrix& A) {
  const Vector d = balancingScales(A);
  const Matrix balanced = rescaled(A, d);
  const double norm = maxAbs(balanced.cwiseAbs().colwise().sum());
  if (!std::isfinite(norm)) return A * std::nan("");
  const int squarings = norm > 1 ? std::ilogb(norm) + 1 : 0;
  Matrix E = padeExponential(balanced * std::ldexp(1.0, -squarings));
  for (int k = 0; k < squarings; ++k) E = product(E, E);
  return rescaled(E, d.cwiseInverse());
}

HeldStep heldStep(const Matrix& A, const Matrix& B, double h) {
  const Index n = A.rows();
  const Index m = B.cols();
  const double size = maxAbs(B) > 0 ? maxAbs(B) : 1;
  Matrix joint = Matrix::Zero(n + m, n + m);
  joint.topLeftCorner(n, n) = h * A;
  joint.topRightCorner(n, m) = B / size;
  const Matrix E = exponential(joint);
  return {E.topLeftCorner(n, n), E.topRightCorner(n, m) * (h * size)};
}

}  // namespace saddlepoint::control
