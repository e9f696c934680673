#include "optim/qp/ldl.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/input_error.hpp"
#include "optim/qp/ordering.hpp"

namespace saddlepoint::optim::qp {
namespace {

constexpr std::size_t kMostFactorEntries = 10'000'000;

/// The pattern of Lᵀ. Row k of L is what the elimination tree reaches from the entries of row k of K.
SparseMatrix rowsOfFactor(const SparseMatrix& upper, const char* field) {
  SparseMatrix rows{upper.cols};
  std::vector<int> parent(upper.cols, -1);
  std::vector<int> lastReachedFrom(upper.cols, -1);
  for (int k = 0; k < upper.cols; ++k) {
    lastReachedFrom[k] = k;
    for (int p = upper.start[k]; p < upper.start[k + 1]; ++p) {
      for (int j = upper.row[p]; lastReachedFrom[j] != k; j = parent[j]) {
        if (parent[j] < 0) parent[j] = k;
        lastReachedFrom[j] = k;
        rows.append(j, 0);
      }
    }
    rows.finishColumn();
    if (rows.row.size() > kMostFactorEntries) {
      throw InputError(field, "The problem is too large: its factorisation would have over 10 million entries.");
    }
  }
  return rows;
}

}  // namespace

SparseLdl::SparseLdl(const SparseMatrix& K, int positives)
    : positives_(positives), order_(fillReducingOrder(K)), lower_{K.cols}, D_(K.cols), work_(K.cols) {
  std::vector<int> position(K.cols);
  for (int k = 0; k < K.cols; ++k) position[order_[k]] = k;
  for (const int j : order_) {
    for (int p = K.start[j]; p < K.start[j + 1]; ++p) {
      if (position[K.row[p]] >= position[j]) lower_.append(position[K.row[p]], K.value[p]);
    }
    lower_.finishColumn();
  }
  findPattern();
}

void SparseLdl::findPattern() {
  const int n = lower_.cols;
  L_ = transposed(rowsOfFactor(transposed(lower_), positives_ < n ? "A" : "P"));
  const SparseMatrix rows = transposed(L_);
  std::vector<int> remaining(n);
  for (int j = 0; j < n; ++j) remaining[j] = L_.start[j + 1] - L_.start[j];
  for (int k = 0; k < n; ++k) {
    firstUpdate_.push_back(static_cast<int>(updates_.size()));
    for (int p = rows.start[k]; p < rows.start[k + 1]; ++p) {
      const int j = rows.row[p];
      const int length = remaining[j]--;
      // A column's rows are among its parent's, so equally many are the same ones.
      const bool followsChild = p > rows.start[k] && rows.row[p - 1] == j - 1 && L_.row[L_.start[j - 1]] == j;
      if (followsChild && updates_.back().length == length) {
        ++updates_.back().count;
      } else {
        updates_.push_back({j, 1, length});
      }
    }
  }
  firstUpdate_.push_back(static_cast<int>(updates_.size()));
}

double SparseLdl::subtract(const Update& update) {
  const int length = update.length;
  const int* row = &L_.row[L_.start[update.first + 1] - length];
  const auto tail = [&](int j) { return &L_.value[L_.start[j + 1] - length]; };
  double* work = work_.data();
  double size = 0;
  const int end = update.first + update.count;
  int j = update.first;
  // Four columns at a time share one scattered write.
  for (; j + 4 <= end; j += 4) {
    const double *a = tail(j), *b = tail(j + 1), *c = tail(j + 2), *d = tail(j + 3);
    const double fa = *a * D_[j], fb = *b * D_[j + 1], fc = *c * D_[j + 2], fd = *d * D_[j + 3];
    size += std::abs(fa * *a) + std::abs(fb * *b) + std::abs(fc * *c) + std::abs(fd * *d);
    for (int p = 0; p < length; ++p) work[row[p]] -= (fa * a[p] + fb * b[p]) + (fc * c[p] + fd * d[p]);
  }
  for (; j < end; ++j) {
    const double* a = tail(j);
    const double fa = *a * D_[j];
    size += std::abs(fa * *a);
    for (int p = 0; p < length; ++p) work[row[p]] -= fa * a[p];
  }
  return size;
}

int SparseLdl::factor(const Vector& shift) {
  int replaced = 0;
  for (int k = 0; k < L_.cols; ++k) {
    work_[k] = shift[order_[k]];
    for (int p = lower_.start[k]; p < lower_.start[k + 1]; ++p) work_[lower_.row[p]] += lower_.value[p];
    double size = std::abs(work_[k]);
    for (int u = firstUpdate_[k]; u < firstUpdate_[k + 1]; ++u) size += subtract(updates_[u]);
    const double sign = order_[k] < positives_ ? 1 : -1;
    D_[k] = std::exchange(work_[k], 0);
    if (!(sign * D_[k] > 4 * kEpsilon * size)) {
      D_[k] = sign * std::max(std::abs(D_[k]), 1e-12 * size);
      ++replaced;
    }
    const double inverse = 1 / D_[k];
    for (int p = L_.start[k]; p < L_.start[k + 1]; ++p) L_.value[p] = std::exchange(work_[L_.row[p]], 0) * inverse;
  }
  return replaced;
}

void SparseLdl::solve(Vector& b) {
  const int n = L_.cols;
  double* v = work_.data();
  const int* row = L_.row.data();
  const double* value = L_.value.data();
  for (int k = 0; k < n; ++k) {
    const double entry = v[k] + b[order_[k]];
    for (int p = L_.start[k], end = L_.start[k + 1]; p < end; ++p) v[row[p]] -= value[p] * entry;
    v[k] = entry / D_[k];
  }
  for (int k = n - 1; k >= 0; --k) b[order_[k]] = v[k] -= L_.dot(k, v);
  std::fill(work_.begin(), work_.end(), 0);
}

}  // namespace saddlepoint::optim::qp
