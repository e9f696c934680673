#pragma once

#include <functional>

#include "learn/kmeans/kmeans.hpp"

namespace saddlepoint::learn {

/// Objectives that differ by less than this fraction count as equal.
inline constexpr double kEqualObjectives = 1e-9;

/// Throws InputError unless the set is small enough for a PartitionSearch.
void requireSmallSet(const Input& problem, const KmeansProblem& kmeans);

/// The global optimum, by branch and bound over partitions into at most k clusters. Joining two sets never costs less
/// than clustering them apart, so the cost of the points placed so far plus the optimum of the rest is a lower bound.
/// Those optima come from solving the last point, the last two, and so on.
class PartitionSearch {
 public:
  explicit PartitionSearch(const KmeansProblem& problem);

  /// False if the search was cut short; `best` is then the best partition found.
  bool isProven() const { return proven_; }
  const Labels& best() const { return best_; }
  double optimum() const { return restOptimum_[0]; }

  /// Whether `accept` holds for some optimal partition.
  bool anyOptimal(const std::function<bool(const Labels&)>& accept) const;

 private:
  Labels inOriginalOrder(const Labels& labels) const;

  /// The points go farthest first, so that bad branches show early.
  std::vector<Index> order_;
  KmeansProblem ordered_;
  /// Entry i is the optimum of the points from i on.
  std::vector<double> restOptimum_;
  Labels best_;
  bool proven_ = true;
};

}  // namespace saddlepoint::learn
