// Cones and polyhedra, in both their descriptions: by inequalities and by generators.
#pragma once

#include "base/status.hpp"
#include "optim/kkt/polyhedral_cone.hpp"

namespace saddlepoint::optim {

/// K* = {y : yᵀg ≥ 0 for each generator g of K}. The generators are rows.
PolyhedralCone dualOfGenerated(const Matrix& generators);

/// The same for generators that were computed in ℝⁿ. As K** = K, this gives a cone its inequalities.
PolyhedralCone dualOfGenerated(const ConeGenerators& generators, Index n);

struct SetProjection {
  Status status = Status::Inaccurate;
  Vector point;
  /// Nonnegative: of the generators of a cone, or of the rows of A in x − point = Aᵀ weights.
  Vector weights;
  /// The largest error in the conditions that define the projection, relative to the size of the problem.
  double residual = 0;
};

/// The p in K for which p − x lies in K* and is orthogonal to p.
SetProjection projectOnGeneratedCone(const Matrix& generators, const Vector& x);

/// {x : Ax ≤ b} is the hull of `points` plus the cone `recession` = {d : Ad ≤ 0}. It is empty if there are no points,
/// and they are its vertices if it holds no line.
struct PolyhedronGenerators {
  std::vector<Vector> points;
  ConeGenerators recession;
};

/// Nothing beyond 500 points and rays, or if rounding leaves a point outside.
std::optional<PolyhedronGenerators> polyhedronGenerators(const Matrix& A, const Vector& b);

/// Of a polyhedron that is not empty.
SetProjection projectOnInequalities(const Matrix& A, const Vector& b, const Vector& x);

}  // namespace saddlepoint::optim
