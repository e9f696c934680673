#include "optim/proximal/lasso_path.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "optim/proximal/moreau.hpp"

namespace saddlepoint::optim {
namespace {

constexpr double kLassoTie = 1e-12;
constexpr double kLassoTolerance = 1e-9;

LassoPoint assessLasso(const Matrix& A, const Vector& b, const Vector& x, double lambda) {
  const Vector r = b - A * x;
  LassoPoint point{lambda, x, transposeTimes(A, r), r.squaredNorm() / 2 + lambda * normOf(x, Norm::One), 0};
  for (Index j = 0; j < x.size(); ++j) {
    const double c = point.correlations[j];
    const double error = x[j] == 0 ? std::max(0.0, std::abs(c) - lambda) : c - std::copysign(lambda, x[j]);
    point.residual = std::max(point.residual, errorShare(error, A.col(j).norm() * b.norm()));
  }
  if (!std::isfinite(point.objective)) point.residual = kInfinity;
  return point;
}

/// The columns whose correlation is ±λ.
std::vector<Index> tiedColumns(const Matrix& A, const Vector& b, const LassoPoint& at) {
  std::vector<Index> tied;
  for (Index j = 0; j < A.cols(); ++j) {
    const double c = std::abs(at.correlations[j]);
    if (at.x[j] != 0 || (c > 0 && at.lambda - c <= kLassoTie * A.col(j).norm() * b.norm())) tied.push_back(j);
  }
  return tied;
}

/// The rate d at which x changes as λ falls minimises ‖Ad − (b − Ax)/λ‖ over the tied columns, where an entry may
/// leave zero only with the sign of its correlation. Without ties this is A_SᵀA_S d = sign x_S on the support S.
Vector pathDirection(const Matrix& A, const Vector& b, const LassoPoint& at, const std::vector<Index>& tied) {
  const auto count = static_cast<Index>(tied.size());
  Matrix columns(A.rows(), count);
  Vector lower = Vector::Constant(count, -kInfinity);
  Vector upper = Vector::Constant(count, kInfinity);
  for (Index k = 0; k < count; ++k) {
    const Index j = tied[k];
    columns.col(k) = A.col(j) / A.col(j).norm();
    if (at.x[j] == 0) (at.correlations[j] > 0 ? lower : upper)[k] = 0;
  }
  const Vector rates = boundedLeastSquares(columns, (b - A * at.x) / at.lambda, lower, upper);
  const double noise = kLassoTie * maxAbs(rates);
  Vector d = Vector::Zero(A.cols());
  for (Index k = 0; k < count; ++k) {
    if (std::abs(rates[k]) > noise) d[tied[k]] = rates[k] / A.col(tied[k]).norm();
  }
  return d;
}

/// How far λ can fall before an entry returns to zero or another correlation reaches ±λ.
double fallToNextKnot(const Matrix& A, const LassoPoint& at, const std::vector<Index>& tied, const Vector& d) {
  const Vector rates = transposeTimes(A, product(A, d));
  double fall = at.lambda;
  for (Index j = 0; j < d.size(); ++j) {
    if (at.x[j] * d[j] < 0) fall = std::min(fall, -at.x[j] / d[j]);
    const bool isTied = std::binary_search(tied.begin(), tied.end(), j);
    for (const double sign : {-1.0, 1.0}) {
      const double c = sign * at.correlations[j];
      const double closing = 1 - sign * rates[j];
      if (closing > 0 && !(isTied && c > 0)) fall = std::min(fall, (at.lambda - c) / closing);
    }
  }
  return fall;
}

LassoPoint nextKnot(const Matrix& A, const Vector& b, const LassoPoint& at) {
  const std::vector<Index> tied = tiedColumns(A, b, at);
  const Vector d = pathDirection(A, b, at, tied);
  const auto after = [&](double fall) {
    Vector x = at.x + fall * d;
    for (Index j = 0; j < x.size(); ++j) {
      if (std::abs(x[j]) <= 1e-10 * std::abs(at.x[j])) x[j] = 0;
    }
    return assessLasso(A, b, x, at.lambda - fall);
  };
  const double fall = fallToNextKnot(A, at, tied, d);
  // When b is fitted exactly, all correlations vanish with λ, and rounding can make one arrive just early.
  return after(fall >= (1 - 1e-8) * at.lambda ? at.lambda : fall);
}

}  // namespace

LassoPath lassoPath(const Matrix& A, const Vector& b) {
  const auto mostKnots = static_cast<std::size_t>(50 + 10 * A.cols());
  const Vector zero = Vector::Zero(A.cols());
  LassoPath path;
  path.knots.push_back(assessLasso(A, b, zero, 0));
  if (path.knots[0].residual > kLassoTie) path.knots[0] = assessLasso(A, b, zero, maxAbs(path.knots[0].correlations));
  path.residual = path.knots[0].residual;
  while (path.knots.back().lambda > 0 && path.residual <= kLassoTolerance && path.knots.size() < mostKnots) {
    path.knots.push_back(nextKnot(A, b, path.knots.back()));
    path.residual = std::max(path.residual, path.knots.back().residual);
  }
  if (path.residual <= kLassoTolerance) path.status = path.knots.back().lambda > 0 ? Status::Limit : Status::Solved;
  return path;
}

LassoPoint lassoAt(const Matrix& A, const Vector& b, const LassoPath& path, double lambda) {
  // At a knot, up to rounding, an entry that is about to move is still exactly zero.
  for (const LassoPoint& knot : path.knots) {
    if (std::abs(knot.lambda - lambda) <= kLassoTie * lambda) return assessLasso(A, b, knot.x, lambda);
  }
  std::size_t k = 0;
  while (k + 1 < path.knots.size() && path.knots[k].lambda > lambda) ++k;
  const LassoPoint& below = path.knots[k];
  if (k == 0 || below.lambda >= lambda) return assessLasso(A, b, below.x, lambda);
  const LassoPoint& above = path.knots[k - 1];
  const double share = (lambda - below.lambda) / (above.lambda - below.lambda);
  return assessLasso(A, b, share * above.x + (1 - share) * below.x, lambda);
}

}  // namespace saddlepoint::optim
