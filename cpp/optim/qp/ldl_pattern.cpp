#include "optim/qp/ldl_pattern.hpp"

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

SparseMatrix reorderedLowerTriangle(const SparseMatrix& K, const std::vector<int>& order) {
  std::vector<int> position(K.cols);
  for (int k = 0; k < K.cols; ++k) position[order[k]] = k;
  SparseMatrix lower{K.cols};
  for (const int j : order) {
    for (int p = K.start[j]; p < K.start[j + 1]; ++p) {
      if (position[K.row[p]] >= position[j]) lower.append(position[K.row[p]], K.value[p]);
    }
    lower.finishColumn();
  }
  return lower;
}

void groupUpdates(const SparseMatrix& L, LdlPattern& pattern) {
  const SparseMatrix rows = transposed(L);
  std::vector<LdlPattern::Update>& updates = pattern.updates;
  std::vector<int> remaining(L.cols);
  for (int j = 0; j < L.cols; ++j) remaining[j] = L.start[j + 1] - L.start[j];
  pattern.firstUpdate = {0};
  for (int k = 0; k < L.cols; ++k) {
    for (int p = rows.start[k]; p < rows.start[k + 1]; ++p) {
      const int j = rows.row[p];
      const int length = remaining[j]--;
      // A column's rows are among its parent's, so equally many are the same ones.
      const bool followsChild = p > rows.start[k] && rows.row[p - 1] == j - 1 && L.row[L.start[j - 1]] == j;
      if (followsChild && updates.back().length == length) {
        ++updates.back().count;
      } else {
        updates.push_back({j, 1, length});
      }
    }
    pattern.firstUpdate.push_back(static_cast<int>(updates.size()));
  }
}

}  // namespace

LdlPattern analysePattern(const SparseMatrix& K, const char* field) {
  LdlPattern pattern{fillReducingOrder(K)};
  pattern.lower = reorderedLowerTriangle(K, pattern.order);
  SparseMatrix L = transposed(rowsOfFactor(transposed(pattern.lower), field));
  groupUpdates(L, pattern);
  pattern.start = std::move(L.start);
  pattern.row = std::move(L.row);
  return pattern;
}

}  // namespace saddlepoint::optim::qp
