#include "optim/kkt/polyhedral_cone.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"

namespace saddlepoint::optim {
namespace {

/// The cosine below which unit vectors are orthogonal.
constexpr double kRightAngle = 1e-9;
constexpr std::size_t kMostConeRays = 500;

/// Two rays span a face if no third ray is tight on all the first `count` rows where both are.
bool raysAreAdjacent(const Matrix& normals, Index count, const std::vector<Vector>& rays, const Vector& p,
                     const Vector& q) {
  const auto tight = [&](const Vector& ray, Index i) { return std::abs(normals.row(i).dot(ray)) <= kRightAngle; };
  return std::none_of(rays.begin(), rays.end(), [&](const Vector& other) {
    if (&other == &p || &other == &q) return false;
    for (Index i = 0; i < count; ++i) {
      if (tight(p, i) && tight(q, i) && !tight(other, i)) return false;
    }
    return true;
  });
}

/// If a line crosses the plane aᵀd = 0, slides every other generator along it into the plane.
bool cutAlongLine(ConeGenerators& generators, const Vector& a, bool equality) {
  std::vector<Vector>& lines = generators.lines;
  const auto steepest = std::max_element(lines.begin(), lines.end(), [&](const Vector& u, const Vector& v) {
    return std::abs(a.dot(u)) < std::abs(a.dot(v));
  });
  if (steepest == lines.end() || std::abs(a.dot(*steepest)) <= kRightAngle) return false;
  const Vector inward = *steepest / -a.dot(*steepest);
  lines.erase(steepest);
  for (std::vector<Vector>* group : {&lines, &generators.rays}) {
    for (Vector& d : *group) {
      d += a.dot(d) * inward;
      d.normalize();
    }
  }
  if (!equality) generators.rays.push_back(inward.normalized());
  return true;
}

std::vector<Vector> raysCutByRow(const PolyhedralCone& cone, Index row, const std::vector<Vector>& rays) {
  const Vector a = cone.normals.row(row);
  std::vector<Vector> kept;
  for (const Vector& p : rays) {
    if (a.dot(p) <= kRightAngle) {
      if (!cone.isEquality[row] || a.dot(p) >= -kRightAngle) kept.push_back(p);
      continue;
    }
    for (const Vector& q : rays) {
      if (a.dot(q) >= -kRightAngle || !raysAreAdjacent(cone.normals, row, rays, p, q)) continue;
      kept.push_back(Vector(a.dot(p) * q - a.dot(q) * p).normalized());
    }
  }
  return kept;
}

}  // namespace

void PolyhedralCone::add(const Vector& normal, bool equality) {
  normals.conservativeResize(normals.rows() + 1, normal.size());
  normals.row(normals.rows() - 1) = normal.normalized();
  isEquality.push_back(equality);
}

bool PolyhedralCone::contains(const Vector& unitDirection) const {
  for (Index i = 0; i < normals.rows(); ++i) {
    const double cosine = normals.row(i).dot(unitDirection);
    if ((isEquality[i] ? std::abs(cosine) : cosine) > kRightAngle) return false;
  }
  return true;
}

bool PolyhedralCone::isTrivial() const {
  // Exactly when the normals span the space and some strictly positive combination of them vanishes.
  if (singularValues(normals).rank(kRightAngle) < normals.cols()) return false;
  const Vector opposite = -transposeTimes(normals, Vector::Ones(normals.rows()));
  return maxAbs(transposeTimes(normals, nearestCombination(opposite)) - opposite) <= kRightAngle;
}

Vector PolyhedralCone::nearestCombination(const Vector& v) const {
  Vector lower(normals.rows());
  for (Index i = 0; i < lower.size(); ++i) lower[i] = isEquality[i] ? -kInfinity : 0;
  return boundedLeastSquares(normals.transpose(), v, lower, Vector::Constant(lower.size(), kInfinity));
}

PolyhedralCone PolyhedralCone::dependencies(const std::vector<bool>& mayBeNegative) const {
  const Index count = normals.rows();
  PolyhedralCone weights = wholeSpaceCone(count);
  for (Index j = 0; j < normals.cols(); ++j) {
    if (maxAbs(normals.col(j)) > kRightAngle) weights.add(normals.col(j), true);
  }
  for (Index i = 0; i < count; ++i) {
    if (!isEquality[i] && (mayBeNegative.empty() || !mayBeNegative[i])) weights.add(-Vector::Unit(count, i), false);
  }
  return weights;
}

PolyhedralCone wholeSpaceCone(Index n) {
  return {Matrix(0, n), {}};
}

std::vector<Vector> ConeGenerators::directions() const {
  std::vector<Vector> all = rays;
  for (const Vector& line : lines) {
    all.push_back(line);
    all.emplace_back(-line);
  }
  return all;
}

std::optional<ConeGenerators> generatorsOf(const PolyhedralCone& cone) {
  const Index n = cone.normals.cols();
  ConeGenerators generators;
  for (Index j = 0; j < n; ++j) generators.lines.emplace_back(Vector::Unit(n, j));
  for (Index i = 0; i < cone.normals.rows(); ++i) {
    if (cutAlongLine(generators, cone.normals.row(i), cone.isEquality[i])) continue;
    generators.rays = raysCutByRow(cone, i, generators.rays);
    if (generators.rays.size() > kMostConeRays) return std::nullopt;
  }
  return generators;
}

}  // namespace saddlepoint::optim
