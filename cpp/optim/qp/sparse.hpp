#pragma once

#include <cmath>
#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::optim::qp {

/// A sum, and the sum of the absolute values of its terms, which is what its error is measured against.
struct Sum {
  double value = 0, size = 0;

  void add(double term) {
    value += term;
    size += std::abs(term);
  }
};

/// Compressed columns: column j holds the entries start[j] ≤ p < start[j + 1], in ascending rows.
struct SparseMatrix {
  int rows = 0, cols = 0;
  std::vector<int> start{0}, row;
  std::vector<double> value;

  void reserve(int columns, int entries);
  /// Adds an entry to the column being built.
  void append(int i, double entry);
  void finishColumn();

  /// Column j times v.
  double dot(int j, const double* v) const {
    double sum = 0;
    for (int p = start[j]; p < start[j + 1]; ++p) sum += value[p] * v[row[p]];
    return sum;
  }

  Sum sum(int j, const double* v) const {
    Sum total;
    for (int p = start[j]; p < start[j + 1]; ++p) total.add(value[p] * v[row[p]]);
    return total;
  }

  /// Calls `visit(i, j, entry)` for each entry.
  template <typename Visit>
  void forEach(Visit visit) const {
    for (int j = 0; j < cols; ++j) {
      for (int p = start[j], end = start[j + 1]; p < end; ++p) visit(row[p], j, value[p]);
    }
  }
};

/// Repeated entries add up, and zeros are dropped.
SparseMatrix compress(const Triplets& matrix, Index rows, Index cols);

SparseMatrix transposed(const SparseMatrix& A);

Vector diagonalOf(const SparseMatrix& A);

/// A `Sum` for each entry.
struct Sums {
  Vector value, size;
};

/// Av and Aᵀv.
Sums times(const SparseMatrix& A, const double* v);
Sums transposeTimes(const SparseMatrix& A, const double* v);

}  // namespace saddlepoint::optim::qp
