#include "optim/kkt/polyhedral_cone.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"
#include "base/progress.hpp"

namespace saddlepoint::optim {
namespace {

/// The cosine below which unit vectors are orthogonal.
constexpr double kRightAngle = 1e-9;
constexpr std::size_t kMostConeRays = 500;

/// For each ray, a bit for each of the first `count` rows on which it is tight.
class TightRows {
 public:
  TightRows(const Matrix& normals, Index count, const std::vector<Vector>& rays)
      : rays_(rays.size()), words_(count / 64 + 1), bits_(rays_ * words_) {
    for (std::size_t r = 0; r < rays_; ++r) {
      for (Index i = 0; i < count; ++i) {
        if (std::abs(normals.row(i).dot(rays[r])) <= kRightAngle) bits_[r * words_ + i / 64] |= 1ULL << (i % 64);
      }
    }
  }

  /// Two rays span a face if no third ray is tight on all the rows where both are.
  bool areAdjacent(std::size_t p, std::size_t q) const {
    for (std::size_t other = 0; other < rays_; ++other) {
      std::uint64_t missed = 0;
      for (std::size_t w = 0; w < words_; ++w) missed |= word(p, w) & word(q, w) & ~word(other, w);
      if (missed == 0 && other != p && other != q) return false;
    }
    return true;
  }

 private:
  std::uint64_t word(std::size_t ray, std::size_t w) const { return bits_[ray * words_ + w]; }

  std::size_t rays_, words_;
  std::vector<std::uint64_t> bits_;
};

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
  std::vector<double> heights(rays.size());
  for (std::size_t r = 0; r < rays.size(); ++r) heights[r] = a.dot(rays[r]);
  std::optional<TightRows> tight;
  std::vector<Vector> kept;
  for (std::size_t p = 0; p < rays.size() && kept.size() <= kMostConeRays; ++p) {
    if (heights[p] <= kRightAngle) {
      if (!cone.isEquality[row] || heights[p] >= -kRightAngle) kept.push_back(rays[p]);
      continue;
    }
    countStep();
    if (!tight) tight.emplace(cone.normals, row, rays);
    for (std::size_t q = 0; q < rays.size(); ++q) {
      if (heights[q] >= -kRightAngle || !tight->areAdjacent(p, q)) continue;
      kept.push_back(Vector(heights[p] * rays[q] - heights[q] * rays[p]).normalized());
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
