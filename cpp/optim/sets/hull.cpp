#include "optim/sets/hull.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "optim/kkt/polyhedral_cone.hpp"

namespace saddlepoint::optim {
namespace {

constexpr double kHullResolution = 1e-10;

/// The vectors pᵢ − x.
Matrix spokesFrom(const Vector& x, Matrix points) {
  for (Index i = 0; i < points.rows(); ++i) points.row(i) -= x;
  return points;
}

/// A unit a with aᵀd ≤ 0 for every row d, if there is one.
std::optional<Vector> normalOfSpokes(const Matrix& spokes) {
  const Index n = spokes.cols();
  const double negligible = kHullResolution * maxAbs(spokes);
  PolyhedralCone normals{spokes, std::vector<bool>(spokes.rows())};
  Vector outward = Vector::Zero(n);
  for (Index i = 0; i < spokes.rows(); ++i) {
    const double length = spokes.row(i).norm();
    normals.normals.row(i) *= length > negligible ? 1 / length : 0;
    outward -= normals.normals.row(i);
  }
  // Unless the cone of such a is {0}, some ±eⱼ has a projection on it. `outward` comes first: it gives a central one.
  for (Index k = -1; k < 2 * n; ++k) {
    const Vector v = k < 0 ? outward.normalized() : Vector((k < n ? 1.0 : -1.0) * Vector::Unit(n, k % n));
    const Vector a = v - transposeTimes(normals.normals, normals.nearestCombination(v));
    if (a.norm() > 1e-3 && normals.contains(a.normalized())) return a.normalized();
  }
  return std::nullopt;
}

Matrix rowsAt(const Matrix& points, const std::vector<Index>& rows) {
  Matrix chosen(rows.size(), points.cols());
  for (Index k = 0; k < chosen.rows(); ++k) chosen.row(k) = points.row(rows[k]);
  return chosen;
}

void sortAnticlockwise(const Matrix& points, std::vector<Index>& corners) {
  Vector centre = Vector::Zero(2);
  for (const Index i : corners) centre += points.row(i) / static_cast<double>(corners.size());
  const auto angle = [&](Index i) { return std::atan2(points(i, 1) - centre[1], points(i, 0) - centre[0]); };
  std::sort(corners.begin(), corners.end(), [&](Index i, Index j) { return angle(i) < angle(j); });
}

}  // namespace

HullProjection projectOnHull(const Matrix& points, const Vector& x) {
  const Index m = points.rows();
  const Index n = points.cols();
  const Matrix spokes = spokesFrom(x, points);
  const double scale = maxAbs(spokes) > 0 ? maxAbs(spokes) : 1;
  // The u ≥ 0 that minimises ‖Σ uᵢ(pᵢ − x)‖² + (Σ uᵢ − 1)² is a multiple of the weights.
  Matrix A = Matrix::Ones(n + 1, m);
  A.topRows(n) = spokes.transpose() / scale;
  const Vector u = boundedLeastSquares(A, Vector::Unit(n + 1, n), Vector::Zero(m), Vector::Constant(m, kInfinity));

  HullProjection result{.weights = u / u.sum()};
  const Vector gap = transposeTimes(spokes, result.weights);
  const bool isMember = gap.norm() <= kHullResolution * scale;
  result.point = isMember ? x : Vector(transposeTimes(points, result.weights));
  result.distance = isMember ? 0 : gap.norm();
  result.residual = isMember ? 0 : std::max(0.0, gap.squaredNorm() - product(spokes, gap).minCoeff());
  // The second bound makes sure that the hyperplane through the projection leaves x on its other side.
  if (result.residual <= std::min(kHullResolution * scale * scale, gap.squaredNorm() / 4))
    result.status = Status::Solved;
  return result;
}

std::optional<UnitHyperplane> supportingHyperplane(const Matrix& points, const Vector& x,
                                                   const HullProjection& projection) {
  const std::optional<Vector> normal =
      projection.distance > 0 ? Vector(x - projection.point).normalized() : normalOfSpokes(spokesFrom(x, points));
  if (!normal) return std::nullopt;
  return UnitHyperplane{*normal, product(points, *normal).maxCoeff()};
}

std::vector<Index> extremePoints(const Matrix& points) {
  std::vector<Index> kept(points.rows());
  for (Index i = 0; i < points.rows(); ++i) kept[i] = i;
  for (Index i = points.rows() - 1; i >= 0 && kept.size() > 1; --i) {
    std::vector<Index> others = kept;
    others.erase(others.begin() + i);
    if (projectOnHull(rowsAt(points, others), points.row(i)).distance == 0) kept = others;
  }
  if (points.cols() == 2) sortAnticlockwise(points, kept);
  return kept;
}

}  // namespace saddlepoint::optim
