#pragma once

#include "learn/kmeans/kmeans.hpp"

namespace saddlepoint::learn {

/// The sum of each cluster's points, kept up to date by moving only the points whose label changed. Each sum carries
/// its own rounding error along, so its mean is as good as correctly rounded, however the cluster came about.
class ClusterSums {
 public:
  /// The points are columns, and must outlive the sums.
  ClusterSums(const Matrix& points, Index k);

  void follow(const Labels& labels);

  const std::vector<Index>& sizes() const { return sizes_; }
  /// Coordinate j of the mean of a cluster that is not empty.
  double mean(Index c, Index j) const;

 private:
  void clear();
  void add(Index i, Index c, double sign);

  const Matrix& points_;
  /// −1 for a point that is in no sum yet.
  Labels labels_;
  std::vector<Index> movers_, sizes_;
  /// A column for each cluster: the rounded sum, what rounding took from it, and the largest size that it has had.
  Matrix sums_, errors_, peaks_;
};

}  // namespace saddlepoint::learn
