#include "optim/qp/ldl_pattern.hpp"

#include <numeric>

#include "base/input_error.hpp"
#include "optim/qp/ordering.hpp"

namespace saddlepoint::optim::qp {
namespace {

constexpr int kMostFactorEntries = 10'000'000;

/// For each column of K: its parent, or −1, and the number of its entries in L.
struct EliminationTree {
  std::vector<int> parent, length;
};

std::vector<int> positionsIn(const std::vector<int>& order) {
  std::vector<int> position(order.size());
  for (int k = 0; k < static_cast<int>(order.size()); ++k) position[order[k]] = k;
  return position;
}

/// Row i of L is what the tree reaches from the entries of row i of K.
EliminationTree eliminationTree(const SparseMatrix& K, const std::vector<int>& order, const char* field) {
  EliminationTree tree{std::vector<int>(K.cols, -1), std::vector<int>(K.cols)};
  std::vector<int> reachedFrom(K.cols, -1);
  int entries = 0;
  for (const int i : order) {
    reachedFrom[i] = i;
    for (int p = K.start[i], end = K.start[i + 1]; p < end; ++p) {
      if (reachedFrom[K.row[p]] < 0) continue;
      for (int j = K.row[p]; reachedFrom[j] != i; j = tree.parent[j], ++entries) {
        if (tree.parent[j] < 0) tree.parent[j] = i;
        reachedFrom[j] = i;
        ++tree.length[j];
      }
    }
    if (entries > kMostFactorEntries) {
      throw InputError(field, "The problem is too large: its factorisation would have over 10 million entries.");
    }
  }
  return tree;
}

/// A counting sort, which keeps equals in order. Returns where the items of each key, from 0 to `keys`, start.
template <typename Item, typename KeyOf>
std::vector<int> sortByKey(std::vector<Item>& items, int keys, KeyOf keyOf) {
  std::vector<int> start(keys + 2);
  const int count = static_cast<int>(items.size());
  for (int k = 0; k < count; ++k) ++start[keyOf(k) + 2];
  std::partial_sum(start.begin(), start.end(), start.begin());
  std::vector<Item> sorted(count);
  for (int k = 0; k < count; ++k) sorted[start[keyOf(k) + 1]++] = items[k];
  items.swap(sorted);
  return start;
}

/// Any order that keeps children before their parents gives the same factor. Returns the number of leaves.
int moveLeavesForward(std::vector<int>& order, const EliminationTree& tree) {
  const int n = static_cast<int>(order.size());
  std::vector<int> key = tree.length;
  for (const int parent : tree.parent) {
    if (parent >= 0) key[parent] = n;
  }
  return sortByKey(order, n + 1, [&](int k) { return key[order[k]]; })[n];
}

void placeEntries(const SparseMatrix& K, const EliminationTree& tree, LdlPattern& pattern) {
  const int n = K.cols;
  const std::vector<int> position = positionsIn(pattern.order);
  SparseMatrix& lower = pattern.lower = {n, n, std::vector<int>(n + 1)};
  std::vector<int> parent(n), reachedFrom(n, -1);
  for (int k = 0; k < n; ++k) {
    const int j = pattern.order[k];
    lower.start[k + 1] = lower.start[k] + tree.length[j];
    parent[k] = tree.parent[j] < 0 ? -1 : position[tree.parent[j]];
  }
  lower.row.resize(lower.start[n]);
  lower.value.resize(lower.start[n]);
  pattern.diagonal.resize(n);
  std::vector<int> next = lower.start;
  for (int k = 0; k < n; ++k) {
    reachedFrom[k] = k;
    for (int p = K.start[pattern.order[k]], end = K.start[pattern.order[k] + 1]; p < end; ++p) {
      const int column = position[K.row[p]];
      if (column == k) pattern.diagonal[k] = K.value[p];
      if (column >= k) continue;
      for (int j = column; reachedFrom[j] != k; j = parent[j]) {
        reachedFrom[j] = k;
        lower.row[next[j]++] = k;
      }
      lower.value[next[column] - 1] = K.value[p];
    }
  }
}

/// How many of its last rows column j shares with the column before.
int sharedTail(const SparseMatrix& L, int j) {
  if (j == 0) return 0;
  const int most = std::min(L.start[j + 1] - L.start[j], L.start[j] - L.start[j - 1]);
  int shared = 0;
  while (shared < most && L.row[L.start[j + 1] - 1 - shared] == L.row[L.start[j] - 1 - shared]) ++shared;
  return shared;
}

void scheduleUpdates(LdlPattern& pattern, int panelWidth) {
  const SparseMatrix& L = pattern.lower;
  std::vector<LdlPattern::Update>& updates = pattern.updates;
  std::vector<int> dueAt, latestDueAt(L.cols);
  for (int j = 0; j < L.cols; ++j) {
    const int shared = sharedTail(L, j);
    for (int p = L.start[j], end = L.start[j + 1]; p < end;) {
      const int panel = L.row[p] - ((L.row[p] - pattern.leaves) & (panelWidth - 1));
      LdlPattern::Update update{j, 1, end - p, 0};
      for (; p < end && L.row[p] < panel + panelWidth; ++p) update.columns |= 1U << (L.row[p] - panel);
      const int due = std::max(panel, j + 1);
      if (update.length <= shared && j < panel && updates[latestDueAt[due]].length == update.length) {
        ++updates[latestDueAt[due]].count;
        continue;
      }
      latestDueAt[due] = static_cast<int>(updates.size());
      updates.push_back(update);
      dueAt.push_back(due);
    }
  }
  pattern.firstUpdate = sortByKey(updates, L.cols, [&](int u) { return dueAt[u]; });
}

}  // namespace

LdlPattern analysePattern(const SparseMatrix& K, int panelWidth, const char* field) {
  LdlPattern pattern{fillReducingOrder(K)};
  const EliminationTree tree = eliminationTree(K, pattern.order, field);
  pattern.leaves = moveLeavesForward(pattern.order, tree);
  placeEntries(K, tree, pattern);
  scheduleUpdates(pattern, panelWidth);
  return pattern;
}

}  // namespace saddlepoint::optim::qp
