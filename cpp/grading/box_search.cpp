#include "grading/box_search.hpp"

#include <cmath>

#include "base/bounded_least_squares.hpp"

namespace saddlepoint::grading {
namespace {

constexpr int kMostSteps = 40;
/// As a fraction of a condition's variation over the box.
constexpr double kTolerance = 1e-7;

Vector valuesOf(const std::vector<Residual>& residuals) {
  Vector values(residuals.size());
  for (Index i = 0; i < values.size(); ++i) values[i] = residuals[i].value;
  return values;
}

/// Per width of the box, by differences towards its middle. Column j is zero where a difference is undefined.
Matrix jacobian(const Box& box, const Residuals& residuals, const Vector& x, const Vector& values) {
  Matrix J = Matrix::Zero(values.size(), x.size());
  for (Index j = 0; j < x.size(); ++j) {
    const double width = box.upper[j] - box.lower[j];
    if (!(width > 0)) continue;
    const double step = x[j] - box.lower[j] < width / 2 ? 0.01 : -0.01;
    Vector moved = x;
    moved[j] += step * width;
    const Vector column = (valuesOf(residuals(moved)) - values) / step;
    if (column.allFinite()) J.col(j) = column;
  }
  return J;
}

/// The scaled amounts by which the conditions fail.
Vector violations(const std::vector<Residual>& residuals, const Vector& scales) {
  Vector amounts = valuesOf(residuals).cwiseQuotient(scales);
  for (Index i = 0; i < amounts.size(); ++i) {
    if (residuals[i].isInequality && amounts[i] < 0) amounts[i] = 0;
  }
  return amounts;
}

/// Minimises the linearised violations within the box; each inequality has a slack variable.
Vector gaussNewtonStep(const Box& box, const Vector& x, const std::vector<Residual>& at, const Matrix& J,
                       const Vector& scales) {
  const Index n = x.size();
  const Index m = J.rows();
  const Vector width = (box.upper - box.lower).cwiseMax(1e-300);
  Matrix A(m, n + m);
  A << (J.array().colwise() / scales.array()).matrix(), Matrix::Identity(m, m);
  Vector lower = Vector::Zero(n + m);
  Vector upper = Vector::Zero(n + m);
  lower.head(n) = (box.lower - x).cwiseQuotient(width);
  upper.head(n) = (box.upper - x).cwiseQuotient(width);
  Vector target = -valuesOf(at).cwiseQuotient(scales);
  for (Index i = 0; i < m; ++i) {
    if (!at[i].isInequality) continue;
    upper[n + i] = kInfinity;
    // No step moves a scaled condition by much more than 1, so a larger margin only hurts the conditioning.
    target[i] = std::min(target[i], 100.0);
  }
  return boundedLeastSquares(A, target, lower, upper).head(n).cwiseProduct(width);
}

}  // namespace

std::optional<Vector> findInBox(const Box& box, const Residuals& residuals) {
  Vector x = box.typed.cwiseMax(box.lower).cwiseMin(box.upper);
  std::vector<Residual> at = residuals(x);
  if (!valuesOf(at).allFinite()) {
    // Rounding can put the typed point just outside the domain.
    for (const Vector* corner : {&box.lower, &box.upper}) {
      if (valuesOf(residuals(*corner)).allFinite()) x = *corner;
    }
    at = residuals(x);
    if (!valuesOf(at).allFinite()) return std::nullopt;
  }
  Matrix J = jacobian(box, residuals, x, valuesOf(at));
  Vector scales = J.cwiseAbs().rowwise().sum();
  for (Index i = 0; i < scales.size(); ++i) scales[i] += 1e-3 * at[i].magnitude + 1e-300;

  for (int iteration = 0; iteration < kMostSteps; ++iteration) {
    const Vector failing = violations(at, scales);
    if (maxAbs(failing) <= kTolerance) return x;
    if (maxAbs(failing) > 1e6) break;
    if (iteration > 0) J = jacobian(box, residuals, x, valuesOf(at));
    const Vector step = gaussNewtonStep(box, x, at, J, scales);
    bool improved = false;
    for (int halvings = 0; halvings < 5 && !improved; ++halvings) {
      const Vector trial = (x + std::ldexp(1.0, -halvings) * step).cwiseMax(box.lower).cwiseMin(box.upper);
      std::vector<Residual> atTrial = residuals(trial);
      improved = violations(atTrial, scales).norm() < 0.99 * failing.norm();
      if (improved) {
        x = trial;
        at = std::move(atTrial);
      }
    }
    if (!improved) break;
  }
  return std::nullopt;
}

}  // namespace saddlepoint::grading
