#pragma once

#include "optim/qp/sparse.hpp"

namespace saddlepoint::optim::qp {

/// The symbolic factorisation: all that can be known of LDLᵀ from where a symmetric matrix has entries.
///
/// The leaves of the elimination tree come first, shortest first. Nothing updates them, and in a linear program they
/// are most of the columns. The others are taken in panels of a few neighbours, which receive their updates together.
struct LdlPattern {
  /// Neighbouring columns of L whose last `length` rows are the same, starting within the panel that they update.
  struct Update {
    int first, count, length;
    /// Bit c is set if the panel's column c is among those rows.
    unsigned columns;
  };

  /// The columns in their order of elimination.
  std::vector<int> order;
  int leaves = 0;
  /// The matrix in that order: its diagonal, and what lies below, with a zero wherever L fills in.
  std::vector<double> diagonal;
  SparseMatrix lower;
  /// Those that are due just before column k start at firstUpdate[k].
  std::vector<Update> updates;
  std::vector<int> firstUpdate;
};

/// K has both triangles, and `panelWidth` is a power of two. If L would be too large, throws an InputError that names
/// `field`.
LdlPattern analysePattern(const SparseMatrix& K, int panelWidth, const char* field);

}  // namespace saddlepoint::optim::qp
