#pragma once

#include <optional>
#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::optim {

/// {d : aᵢᵀd ≤ 0}, with aᵢᵀd = 0 for the rows marked as equalities. Rows have length 1 or 0.
struct PolyhedralCone {
  Matrix normals;
  std::vector<bool> isEquality;

  /// Adds a row, scaled to length 1.
  void add(const Vector& normal, bool equality);
  bool contains(const Vector& unitDirection) const;
  /// Holds 0 alone.
  bool isTrivial() const;
  /// The weights w, nonnegative for inequalities, for which Σ wᵢaᵢ is nearest to v.
  Vector nearestCombination(const Vector& v) const;
  /// The cone of such weights with Σ wᵢaᵢ = 0. Those marked in `mayBeNegative` have no sign either.
  PolyhedralCone dependencies(const std::vector<bool>& mayBeNegative = {}) const;
};

/// The whole of ℝⁿ.
PolyhedralCone wholeSpaceCone(Index n);

/// A cone as all nonnegative combinations of `rays` plus all combinations of `lines`, which are unit vectors.
struct ConeGenerators {
  std::vector<Vector> rays, lines;

  /// The rays, and each line in both directions.
  std::vector<Vector> directions() const;
};

/// By the double description method. Nothing if there would be more than 500 rays.
std::optional<ConeGenerators> generatorsOf(const PolyhedralCone& cone);

}  // namespace saddlepoint::optim
