#include "optim/sets/polyhedra.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

constexpr double kProjectionTolerance = 1e-8;

/// The largest distance from the origin to a plane aᵢᵀx = bᵢ, or 1 if there is none.
double planeDistanceScale(const Matrix& A, const Vector& b) {
  double scale = 0;
  for (Index i = 0; i < A.rows(); ++i) {
    if (maxAbs(A.row(i)) > 0) scale = std::max(scale, std::abs(b[i]) / A.row(i).norm());
  }
  return scale > 0 ? scale : 1;
}

/// Between the distances of the nearest and the farthest plane that miss the origin, so that both are resolved.
double middlePlaneDistance(const Matrix& A, const Vector& b) {
  const double farthest = planeDistanceScale(A, b);
  double nearest = farthest;
  for (Index i = 0; i < A.rows(); ++i) {
    const double distance = std::abs(b[i]) / A.row(i).norm();
    if (distance > 1e-14 * farthest) nearest = std::min(nearest, distance);
  }
  return std::sqrt(nearest * farthest);
}

/// {(x, t) : Ax ≤ tb}, whose slice at t = 1 is the polyhedron.
PolyhedralCone homogenised(const Matrix& A, const Vector& b) {
  const Index n = A.cols();
  PolyhedralCone cone = wholeSpaceCone(n + 1);
  Vector row(n + 1);
  for (Index i = 0; i < A.rows(); ++i) {
    row.head(n) = A.row(i);
    row[n] = -b[i];
    cone.add(row, false);
  }
  return cone;
}

/// Up to the rounding error of x itself.
bool meetsInequalities(const Matrix& A, const Vector& b, const Vector& x, double scale) {
  for (Index i = 0; i < A.rows(); ++i) {
    const double noise = A.row(i).norm() * (kProjectionTolerance * x.norm() + 1e-14 * scale);
    if (A.row(i).dot(x) - b[i] > noise) return false;
  }
  return true;
}

}  // namespace

PolyhedralCone dualOfGenerated(const Matrix& generators) {
  PolyhedralCone dual = wholeSpaceCone(generators.cols());
  for (Index i = 0; i < generators.rows(); ++i) dual.add(-generators.row(i), false);
  return dual;
}

PolyhedralCone dualOfGenerated(const ConeGenerators& generators, Index n) {
  PolyhedralCone dual = wholeSpaceCone(n);
  for (const Vector& line : generators.lines) dual.add(line, true);
  for (const Vector& ray : generators.rays) dual.add(-ray, false);
  return dual;
}

SetProjection projectOnGeneratedCone(const Matrix& generators, const Vector& x) {
  const PolyhedralCone dual = dualOfGenerated(generators);
  SetProjection result{.weights = dual.nearestCombination(-x)};
  for (Index i = 0; i < generators.rows(); ++i) {
    if (result.weights[i] > 0) result.weights[i] /= generators.row(i).norm();
  }
  result.point = transposeTimes(generators, result.weights);
  const double size = maxAbs(x) > 0 ? x.norm() : 1;
  const Vector rest = (result.point - x) / size;
  result.residual = std::max(std::abs(rest.dot(result.point)) / size, product(dual.normals, rest).maxCoeff());
  if (result.residual <= kProjectionTolerance) result.status = Status::Solved;
  return result;
}

std::optional<PolyhedronGenerators> polyhedronGenerators(const Matrix& A, const Vector& b) {
  const Index n = A.cols();
  const double scale = middlePlaneDistance(A, b);
  PolyhedralCone cone = homogenised(A, b / scale);
  cone.add(-Vector::Unit(n + 1, n), false);
  const std::optional<ConeGenerators> lifted = generatorsOf(cone);
  if (!lifted) return std::nullopt;
  PolyhedronGenerators result;
  for (const Vector& line : lifted->lines) result.recession.lines.emplace_back(line.head(n));
  for (const Vector& ray : lifted->rays) {
    if (ray[n] <= 1e-9) {
      result.recession.rays.emplace_back(ray.head(n));
      continue;
    }
    result.points.emplace_back(ray.head(n) * (scale / ray[n]));
    if (!meetsInequalities(A, b, result.points.back(), scale)) return std::nullopt;
  }
  return result;
}

SetProjection projectOnInequalities(const Matrix& A, const Vector& b, const Vector& x) {
  const Index n = A.cols();
  const Vector slack = b - product(A, x);
  const double scale = planeDistanceScale(A, slack.cwiseMin(0));
  // With x as the origin, the ray of the homogenised cone that is nearest to (0, 1) passes through the projection.
  const PolyhedralCone cone = homogenised(A, slack / scale);
  const Vector up = Vector::Unit(n + 1, n);
  SetProjection result{.weights = cone.nearestCombination(up)};
  const Vector ray = up - transposeTimes(cone.normals, result.weights);
  const Vector step = ray.head(n) * (scale / ray[n]);
  result.point = x + step;
  if (!step.allFinite()) return result;
  for (Index i = 0; i < A.rows(); ++i) {
    const double length = A.row(i).norm();
    if (length == 0) continue;
    result.weights[i] *= scale / ray[n] / std::hypot(length, slack[i] / scale);
    const double excess = (A.row(i).dot(step) - slack[i]) / (length * std::max(scale, step.norm()));
    result.residual = std::max(result.residual, result.weights[i] > 0 ? std::abs(excess) : excess);
  }
  if (result.residual <= kProjectionTolerance) result.status = Status::Solved;
  return result;
}

}  // namespace saddlepoint::optim
