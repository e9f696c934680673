#include "grading/box_search.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "base/random.hpp"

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
Matrix jacobianPerWidth(const Box& box, const Residuals& residuals, const Vector& x, const Vector& values) {
  Matrix J = Matrix::Zero(values.size(), x.size());
  for (Index j = 0; j < x.size(); ++j) {
    const double width = box.upper[j] - box.lower[j];
    if (!(width > 0)) continue;
    // Short enough to follow a double root down to the tolerance, long enough to rise above rounding error.
    const double step = std::min(std::max(1e-5 * width, 1e-10 * std::abs(x[j])), width / 2);
    Vector moved = x;
    moved[j] += x[j] - box.lower[j] < width / 2 ? step : -step;
    const Vector column = (valuesOf(residuals(moved)) - values) * (width / (moved[j] - x[j]));
    if (column.allFinite()) J.col(j) = column;
  }
  return J;
}

/// How much each condition varies over the box. It is measured at the faces, since a slope may vanish at x, and at a
/// few corners, since a product of two entries may vanish along both axes.
Vector variations(Box box, const Residuals& residuals, const Vector& x, const Vector& values) {
  for (Index j = 0; j < x.size(); ++j) {
    // The side round a typed zero is barely wider than rounding error, so only a coarse share of it can be resolved.
    if (box.typed[j] != 0 || box.upper[j] > 1e-9 * maxAbs(box.typed)) continue;
    box.lower[j] *= 1e-2 / kTolerance;
    box.upper[j] *= 1e-2 / kTolerance;
  }
  Vector total = Vector::Zero(values.size());
  const auto addChangeAt = [&](const Vector& moved) {
    const Vector change = (valuesOf(residuals(moved)) - values).cwiseAbs();
    if (change.allFinite()) total += change;
  };
  for (Index j = 0; j < x.size(); ++j) {
    for (const double face : {box.lower[j], box.upper[j]}) {
      Vector moved = x;
      moved[j] = face;
      if (face != x[j]) addChangeAt(moved);
    }
  }
  Random random(1);
  for (int sample = 0; sample < 3 && x.size() > 1; ++sample) {
    Vector corner = box.lower;
    for (Index j = 0; j < x.size(); ++j) {
      if (random.uniform() < 0.5) corner[j] = box.upper[j];
    }
    addChangeAt(corner);
  }
  return total;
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
  Vector scales = variations(box, residuals, x, valuesOf(at));
  for (Index i = 0; i < scales.size(); ++i) scales[i] += 1e-3 * at[i].magnitude + 1e-300;

  for (int iteration = 0; iteration < kMostSteps; ++iteration) {
    const Vector failing = violations(at, scales);
    if (maxAbs(failing) <= kTolerance) return x;
    if (maxAbs(failing) > 1e6) break;
    const Matrix J = jacobianPerWidth(box, residuals, x, valuesOf(at));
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
