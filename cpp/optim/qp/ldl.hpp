#pragma once

#include <memory>

#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// Solves with K + diag(shift), for one symmetric K and many shifts. The sum is to be quasi-definite: positive
/// definite in its leading block and negative definite in the rest.
class LinearSolver {
 public:
  virtual ~LinearSolver() = default;

  /// Returns how many pivots had the wrong sign or were lost in rounding error, and had to be replaced.
  virtual int factor(const Vector& shift) = 0;

  /// The two may be the same vector.
  virtual void solve(const Vector& rhs, Vector& solution) = 0;
};

/// `Doubled` is some ten times slower, and stays stable with almost no regularisation.
enum class Precision { Ordinary, Doubled };

/// Sparse LDLᵀ. A quasi-definite matrix has one in any order, so the order and the pattern of L are found once, and
/// neither `factor` nor `solve` allocates. K has both triangles, and its leading block has `positives` columns.
std::unique_ptr<LinearSolver> makeLdlSolver(const SparseMatrix& K, int positives, Precision precision);

}  // namespace saddlepoint::optim::qp
