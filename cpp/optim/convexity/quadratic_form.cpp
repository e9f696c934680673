#include "optim/convexity/quadratic_form.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "expr/algebra.hpp"

namespace saddlepoint::optim {

std::optional<QuadraticForm> quadraticFormOf(const expr::Function& f) {
  const int degree = expr::polynomialDegree(f.formula()).value_or(3);
  if (degree > 2) return std::nullopt;
  const Index n = f.dimension();
  const Vector origin = Vector::Zero(n);
  QuadraticForm form{degree == 2 ? f.hessian(origin) : Matrix::Zero(n, n), f.gradient(origin), f(origin)};
  if (!form.H.allFinite() || !form.c.allFinite() || !std::isfinite(form.constant)) return std::nullopt;
  return form;
}

bool hasNoNegativeCurvature(const Matrix& H) {
  // Scaled to a unit diagonal, so that x² − 10⁻¹⁵y² is not taken for rounding error.
  Matrix scaled = H;
  for (Index i = 0; i < H.rows(); ++i) {
    if (maxAbs(H.row(i)) == 0) continue;
    if (!(H(i, i) > 0)) return false;
    scaled.row(i) /= std::sqrt(H(i, i));
    scaled.col(i) /= std::sqrt(H(i, i));
  }
  return maxAbs(H) == 0 || symmetricEigen(scaled).values[0] >= -1e-13 * static_cast<double>(H.rows());
}

}  // namespace saddlepoint::optim
