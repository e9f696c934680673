#include "optim/qp/sparse.hpp"

#include <cmath>
#include <numeric>

namespace saddlepoint::optim::qp {
namespace {

/// A counting sort, by column, of the entries that `forEach` visits. It keeps their order within a column.
template <typename ForEach>
SparseMatrix sortIntoColumns(int rows, int cols, ForEach forEach) {
  SparseMatrix A{rows, cols, std::vector<int>(cols + 1)};
  forEach([&](Index, Index j, double) { ++A.start[j + 1]; });
  std::partial_sum(A.start.begin(), A.start.end(), A.start.begin());
  A.row.resize(A.start.back());
  A.value.resize(A.start.back());
  std::vector<int> next = A.start;
  forEach([&](Index i, Index j, double entry) {
    A.row[next[j]] = static_cast<int>(i);
    A.value[next[j]++] = entry;
  });
  return A;
}

}  // namespace

void SparseMatrix::reserve(int columns, int entries) {
  start.reserve(columns + 1);
  row.reserve(entries);
  value.reserve(entries);
}

void SparseMatrix::append(int i, double entry) {
  row.push_back(i);
  value.push_back(entry);
}

void SparseMatrix::finishColumn() {
  start.push_back(static_cast<int>(row.size()));
  ++cols;
}

SparseMatrix transposed(const SparseMatrix& A) {
  return sortIntoColumns(A.cols, A.rows,
                         [&](auto visit) { A.forEach([&](int i, int j, double entry) { visit(j, i, entry); }); });
}

SparseMatrix compress(const Triplets& matrix, Index rows, Index cols) {
  const SparseMatrix sorted =
      transposed(sortIntoColumns(static_cast<int>(cols), static_cast<int>(rows), [&](auto visit) {
        for (const Triplets::Entry& entry : matrix.entries) visit(entry.col, entry.row, entry.value);
      }));
  SparseMatrix A{sorted.rows};
  A.reserve(sorted.cols, sorted.start.back());
  for (int j = 0; j < cols; ++j) {
    for (int p = sorted.start[j]; p < sorted.start[j + 1];) {
      const int i = sorted.row[p];
      double sum = 0;
      while (p < sorted.start[j + 1] && sorted.row[p] == i) sum += sorted.value[p++];
      if (sum != 0) A.append(i, sum);
    }
    A.finishColumn();
  }
  return A;
}

Vector diagonalOf(const SparseMatrix& A) {
  Vector diagonal = Vector::Zero(A.cols);
  A.forEach([&](int i, int j, double entry) {
    if (i == j) diagonal[j] = entry;
  });
  return diagonal;
}

Sums times(const SparseMatrix& A, const double* v) {
  Sums sums{Vector::Zero(A.rows), Vector::Zero(A.rows)};
  A.forEach([&](int i, int j, double entry) {
    sums.value[i] += entry * v[j];
    sums.size[i] += std::abs(entry * v[j]);
  });
  return sums;
}

Sums transposeTimes(const SparseMatrix& A, const double* v) {
  Sums sums{Vector(A.cols), Vector(A.cols)};
  for (int j = 0; j < A.cols; ++j) {
    const Sum sum = A.sum(j, v);
    sums.value[j] = sum.value;
    sums.size[j] = sum.size;
  }
  return sums;
}

}  // namespace saddlepoint::optim::qp
