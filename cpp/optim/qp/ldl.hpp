#pragma once

#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// LDLᵀ of K + diag(shift), for one sparse symmetric K and many shifts. The sum is to be quasi-definite: positive
/// definite in its leading block and negative definite in the rest. Such a matrix has a factorisation in any order,
/// so the order and the pattern of L are found once, and neither `factor` nor `solve` allocates.
class SparseLdl {
 public:
  /// K has both triangles, and its leading block has `positives` columns. Throws an InputError if L would be too large.
  SparseLdl(const SparseMatrix& K, int positives);

  /// Returns how many pivots had the wrong sign or were lost in rounding error, and had to be replaced.
  int factor(const Vector& shift);

  /// Overwrites the right-hand side with the solution.
  void solve(Vector& b);

 private:
  /// Neighbouring columns of L whose last `length` rows are the same, starting at the column that they update.
  struct Update {
    int first, count, length;
  };

  void findPattern();
  /// Takes the columns' contribution from `work_`, and returns the size of what it took from the pivot.
  double subtract(const Update& update);

  int positives_;
  std::vector<int> order_;
  /// The lower triangle of the reordered K, and L without its unit diagonal.
  SparseMatrix lower_, L_;
  std::vector<Update> updates_;
  std::vector<int> firstUpdate_;
  /// `work_` is zero between calls.
  std::vector<double> D_, work_;
};

}  // namespace saddlepoint::optim::qp
