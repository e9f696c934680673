#pragma once

#include <optional>

#include "learn/kmeans/cluster_sums.hpp"
#include "learn/kmeans/screen.hpp"

namespace saddlepoint::learn {

/// Lloyd's algorithm on one problem, which must outlive it. Centres are rows.
class Lloyd {
 public:
  explicit Lloyd(const KmeansProblem& problem);

  /// Each point's nearest centre; a tie goes to the first.
  Labels assign(const Matrix& centers) const;

  /// Each centre moves to the mean or the median of its points; one without points follows `emptyClusters`.
  Matrix update(const Labels& labels, const Matrix& centers) const;

  double objective(const Labels& labels, const Matrix& centers) const;

  /// Assigns and updates in turn until no centre moves, or time runs out.
  KmeansResult run(const Matrix& start, int maxIterations, bool trace = false) const;

 private:
  Matrix update(const Labels& labels, const Matrix& centers, ClusterSums& sums) const;
  void moveToMedians(const Labels& labels, Matrix& centers) const;
  void refill(const std::vector<Index>& sizes, Matrix& centers) const;

  const KmeansProblem& problem_;
  /// In columns, so that each point is contiguous.
  Matrix points_;
  std::optional<Screen> screen_;
};

std::vector<Index> clusterSizes(const Labels& labels, Index k);

/// Lowers each point's cost to what it would be with this centre.
void lowerCosts(const KmeansProblem& problem, const Vector& center, Vector& costs);

}  // namespace saddlepoint::learn
