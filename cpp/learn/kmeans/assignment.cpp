#include "learn/kmeans/assignment.hpp"

#include <algorithm>

namespace saddlepoint::learn {
namespace {

/// Widens every bound by far more than its rounding error.
constexpr double kBoundSafety = 1e-10;

}  // namespace

Assignment::Assignment(const Matrix& points, Norm norm)
    : points_(points),
      norm_(norm),
      lengths_(points.cols()),
      labels_(points.cols(), 0),
      ownAtMost_(Vector::Constant(points.cols(), kInfinity)),
      othersAtLeast_(Vector::Zero(points.cols())) {
  for (Index i = 0; i < points.cols(); ++i) lengths_[i] = lengthOf(points.col(i), norm);
}

const Labels& Assignment::operator()(const Matrix& centers) {
  if (previous_.size() > 0) loosenBounds(centers);
  previous_ = centers;
  const PointBlocks blocks(centers);
  const Matrix columns = centers.transpose();
  costs_.resize(blocks.paddedSize());
  for (Index i = 0; i < points_.cols(); ++i) {
    const auto staysPut = [&] { return tiedUpTo(ownAtMost_[i], lengths_[i]) < othersAtLeast_[i]; };
    if (staysPut()) continue;
    ownAtMost_[i] = lengthOf(points_.col(i) - columns.col(labels_[i]), norm_) * (1 + kBoundSafety);
    if (!staysPut()) assignPoint(i, blocks);
  }
  return labels_;
}

void Assignment::loosenBounds(const Matrix& centers) {
  Vector moves(centers.rows());
  for (Index c = 0; c < moves.size(); ++c) {
    moves[c] = lengthOf(centers.row(c) - previous_.row(c), norm_) * (1 + kBoundSafety);
  }
  Index fastest = 0;
  const double largest = moves.maxCoeff(&fastest);
  Vector others = moves;
  others[fastest] = 0;
  const double second = others.maxCoeff();
  for (Index i = 0; i < points_.cols(); ++i) {
    ownAtMost_[i] += moves[labels_[i]];
    othersAtLeast_[i] -= labels_[i] == fastest ? second : largest;
  }
}

void Assignment::assignPoint(Index i, const PointBlocks& centers) {
  if (norm_ == Norm::Two) {
    centers.squaredDistances(points_.col(i).data(), costs_.data());
  } else {
    centers.oneNormDistances(points_.col(i).data(), costs_.data());
  }
  auto costs = costs_.head(centers.size());
  const double least = costs.minCoeff();
  const double tied = std::max(least, distanceToCost(tiedUpTo(costToDistance(least, norm_), lengths_[i]), norm_));
  Index label = 0;
  while (costs[label] > tied) ++label;
  labels_[i] = label;
  ownAtMost_[i] = costToDistance(costs[label], norm_) * (1 + kBoundSafety);
  costs[label] = kInfinity;
  othersAtLeast_[i] = costToDistance(costs.minCoeff(), norm_) * (1 - kBoundSafety);
}

}  // namespace saddlepoint::learn
