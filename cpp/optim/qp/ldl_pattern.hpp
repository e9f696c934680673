#pragma once

#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// The symbolic factorisation: all that can be known of LDLᵀ from where a symmetric matrix has entries.
struct LdlPattern {
  /// Neighbouring columns of L whose last `length` rows are the same, starting at the column that they update.
  struct Update {
    int first, count, length;
  };

  /// The columns in their order of elimination, and the lower triangle of the matrix in that order.
  std::vector<int> order;
  SparseMatrix lower;
  /// The compressed columns of L, without its unit diagonal.
  std::vector<int> start, row;
  /// Those of column k start at firstUpdate[k].
  std::vector<Update> updates;
  std::vector<int> firstUpdate;
};

/// K has both triangles. If L would be too large, throws an InputError that names `field`.
LdlPattern analysePattern(const SparseMatrix& K, const char* field);

}  // namespace saddlepoint::optim::qp
