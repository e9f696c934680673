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

double leastScaledEigenvalue(const Matrix& H) {
  Matrix scaled = H;
  for (Index i = 0; i < H.rows(); ++i) {
    if (!(H(i, i) > 0)) return 0;
    scaled.row(i) /= std::sqrt(H(i, i));
    scaled.col(i) /= std::sqrt(H(i, i));
  }
  return symmetricEigen(scaled).values[0];
}

bool hasNoNegativeCurvature(const Matrix& H) {
  Matrix filled = H;
  for (Index i = 0; i < H.rows(); ++i) {
    if (maxAbs(H.row(i)) == 0) filled(i, i) = 1;
    if (!(filled(i, i) > 0)) return false;
  }
  // Scaled, so that x² − 10⁻¹⁵y² is not taken for rounding error.
  return maxAbs(H) == 0 || leastScaledEigenvalue(filled) >= -1e-13 * static_cast<double>(H.rows());
}

SplitSum splitOffQuadratic(const expr::Expression& sum) {
  using expr::Op;
  SplitSum split;
  std::vector<std::pair<expr::Expression, double>> pending{{sum, 1}};
  while (!pending.empty()) {
    const auto [term, sign] = pending.back();
    pending.pop_back();
    if (term.op() == Op::Add || term.op() == Op::Subtract) {
      pending.emplace_back(term[0], sign);
      pending.emplace_back(term[1], term.op() == Op::Add ? sign : -sign);
    } else if (expr::polynomialDegree(term).value_or(3) <= 2) {
      split.quadratic = expr::Expression(sign > 0 ? Op::Add : Op::Subtract, {split.quadratic, term});
    } else {
      split.others.emplace_back(term, sign);
    }
  }
  return split;
}

}  // namespace saddlepoint::optim
