#pragma once

#include "optim/qp/qp.hpp"
#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// min ½ xᵀPx + qᵀx  subject to  lower ≤ (x, Ax) ≤ upper.
/// Anything with one entry a constraint is stacked like these bounds: the n variables first, then the m rows.
struct Model {
  SparseMatrix P, A;
  Vector q, lower, upper;

  int n() const { return A.cols; }
  int m() const { return A.rows; }
  int size() const { return n() + m(); }
  bool isEquality(int k) const { return lower[k] == upper[k]; }
  /// The bound at which a multiplier of this sign acts.
  double boundFor(int k, double multiplier) const { return multiplier > 0 ? upper[k] : lower[k]; }
};

struct Point {
  Vector x;
  /// (z, y).
  Vector multipliers;
};

Model toModel(const QuadraticProgram& program);

/// Whether some pair of bounds has no number between them.
bool hasCrossedBounds(const Model& model);

/// (x, Ax).
Sums constraintValues(const Model& model, const Vector& x);

double objectiveAt(const Model& model, const Vector& x);

/// Each multiplier times its bound, summed: the largest that zᵀx + yᵀAx can be at a feasible x.
double support(const Model& model, const Vector& multipliers);

}  // namespace saddlepoint::optim::qp
