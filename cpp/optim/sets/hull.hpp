// Convex hulls of finitely many points, which are the rows of a matrix.
#pragma once

#include <optional>
#include <vector>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::optim {

/// {z : normalᵀz = offset}, with a unit normal.
struct UnitHyperplane {
  Vector normal;
  double offset = 0;
};

struct HullProjection {
  Status status = Status::Inaccurate;
  /// Nonnegative, with sum 1, and point = Σ weightsᵢ pᵢ.
  Vector weights, point;
  /// Zero if it is below 10⁻¹⁰ of the distance from x to the farthest point.
  double distance = 0;
  /// max (pᵢ − point)ᵀ(x − point), which is zero exactly at the projection.
  double residual = 0;
};

/// The point of the hull nearest to x.
HullProjection projectOnHull(const Matrix& points, const Vector& x);

/// A hyperplane through the projection of x with the hull on its lower side, and x not. Nothing for an interior x.
std::optional<UnitHyperplane> supportingHyperplane(const Matrix& points, const Vector& x,
                                                   const HullProjection& projection);

/// The points that are no convex combination of others; of equal points, the first. In the plane, anticlockwise.
std::vector<Index> extremePoints(const Matrix& points);

struct HullSeparation {
  Status status = Status::Inaccurate;
  /// A nearest pair, one point in each hull, and the weights that give them.
  Vector first, second, firstWeights, secondWeights;
  double distance = 0, residual = 0;
  /// The first hull lies on its lower side and the second on its upper. It bisects the pair if they differ.
  std::optional<UnitHyperplane> hyperplane;
};

/// Separating C from D is separating the origin from C − D, the hull of all differences.
HullSeparation separateHulls(const Matrix& first, const Matrix& second);

}  // namespace saddlepoint::optim
