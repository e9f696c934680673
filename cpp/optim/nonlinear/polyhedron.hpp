#pragma once

#include <optional>
#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::optim {

/// {z : c + Az ≤ 0}, with equality in some rows.
struct Polyhedron {
  Matrix A;
  Vector c;
  std::vector<bool> isEquality;
  /// The rounding error of each entry of c.
  Vector noise;
};

/// z − target + Aᵀ·multipliers = 0.
struct NearestPoint {
  Vector z, multipliers;
  /// The rows held at equality. They are independent, and every other row has a multiplier of exactly zero.
  std::vector<Index> active;
  /// An orthonormal basis of those rows, in columns.
  Matrix normals;
};

/// The point nearest to `target`, by the dual active-set method: add a violated row, and drop any whose multiplier
/// reaches zero on the way. Nothing if the polyhedron is empty.
std::optional<NearestPoint> nearestPoint(const Polyhedron& set, const Vector& target);

}  // namespace saddlepoint::optim
