#include <algorithm>
#include <numeric>

#include "optim/sets/hull.hpp"

namespace saddlepoint::optim {
namespace {

/// Up to this many differences are all listed at once.
constexpr Index kFewDifferences = 400;

/// The rows with the `count` greatest heights, the greatest first.
std::vector<Index> highestRows(const Vector& heights, Index count) {
  std::vector<Index> rows(heights.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::stable_sort(rows.begin(), rows.end(), [&](Index i, Index j) { return heights[i] > heights[j]; });
  rows.resize(std::min(count, heights.size()));
  return rows;
}

/// Some of the differences pᵢ − qⱼ. A plane that has all these on one side does so for every difference if the highest
/// of all is among them, and that one is found from each set by itself. So few ever need to be listed.
class Differences {
 public:
  Differences(const Matrix& first, const Matrix& second) : first_(first), second_(second) {
    const Index m = first.rows();
    const Index n = first.cols();
    if (m * second.rows() <= kFewDifferences) {
      for (Index k = 0; k < m * second.rows(); ++k) pairs_.emplace_back(k % m, k / m);
      return;
    }
    // With the extremes of each coordinate, tolerances have the scale of the whole set.
    for (Index k = 0; k < 2 * n; ++k) addHighest((k < n ? 1.0 : -1.0) * Vector::Unit(n, k % n), 1);
  }

  /// Lists more of the differences that are highest along a. False if the very highest was listed already.
  bool addHighest(const Vector& a, Index count) {
    const std::vector<Index> p = highestRows(heightsOf(first_, a), count);
    const std::vector<Index> q = highestRows(heightsOf(second_, -a), count);
    if (!add(p[0], q[0])) return false;
    for (const Index i : p) add(i, q[0]);
    for (const Index j : q) add(p[0], j);
    return true;
  }

  const std::vector<std::pair<Index, Index>>& pairs() const { return pairs_; }

  Matrix rows() const {
    Matrix D(pairs_.size(), first_.cols());
    for (Index k = 0; k < D.rows(); ++k) D.row(k) = first_.row(pairs_[k].first) - second_.row(pairs_[k].second);
    return D;
  }

 private:
  /// Measured from one of the points, so that a far origin costs no digits.
  static Vector heightsOf(const Matrix& points, const Vector& a) {
    Vector heights(points.rows());
    for (Index i = 0; i < points.rows(); ++i) heights[i] = (points.row(i) - points.row(0)).dot(a);
    return heights;
  }

  bool add(Index i, Index j) {
    if (std::find(pairs_.begin(), pairs_.end(), std::pair(i, j)) != pairs_.end()) return false;
    pairs_.emplace_back(i, j);
    return true;
  }

  const Matrix& first_;
  const Matrix& second_;
  std::vector<std::pair<Index, Index>> pairs_;
};

}  // namespace

HullSeparation separateHulls(const Matrix& first, const Matrix& second) {
  const Vector origin = Vector::Zero(first.cols());
  Differences differences(first, second);
  HullProjection nearest;
  std::optional<UnitHyperplane> plane;
  do {
    const Matrix D = differences.rows();
    nearest = projectOnHull(D, origin);
    plane = supportingHyperplane(D, origin, nearest);
  } while (plane && differences.addHighest(plane->normal, first.cols() + 1));

  HullSeparation result{.status = nearest.status,
                        .firstWeights = Vector::Zero(first.rows()),
                        .secondWeights = Vector::Zero(second.rows()),
                        .distance = nearest.distance,
                        .residual = nearest.residual,
                        .hyperplane = plane};
  for (Index k = 0; k < nearest.weights.size(); ++k) {
    result.firstWeights[differences.pairs()[k].first] += nearest.weights[k];
    result.secondWeights[differences.pairs()[k].second] += nearest.weights[k];
  }
  result.first = transposeTimes(first, result.firstWeights);
  result.second = transposeTimes(second, result.secondWeights);
  if (plane) result.hyperplane = {plane->normal, plane->normal.dot(result.first + result.second) / 2};
  return result;
}

}  // namespace saddlepoint::optim
