#include "learn/kmeans/assignment.hpp"

#include <algorithm>

namespace saddlepoint::learn {
namespace {

/// Widens every bound by far more than its rounding error.
constexpr double kBoundSafety = 1e-10;

}  // namespace

Assignment::Assignment(const Matrix& points, Norm norm, const Screen* screen)
    : points_(points),
      norm_(norm),
      screen_(screen),
      labels_(points.cols(), 0),
      leads_(Vector::Zero(points.cols())),
      doubtful_(points.cols()) {}

const Labels& Assignment::operator()(const Matrix& centers) {
  if (previous_.size() == 0) previous_ = centers;
  const Vector losses = lossesOfLead(centers);
  previous_ = centers;
  std::size_t count = 0;
  for (Index i = 0, n = points_.cols(); i < n; ++i) {
    const double lead = leads_[i] -= losses[labels_[i]];
    // A branch here could not be predicted.
    doubtful_[count] = i;
    count += lead <= 0 ? 1 : 0;
  }
  const std::span<const Index> doubtful(doubtful_.data(), count);
  if (screen_ != nullptr) screen_->assign(centers, doubtful, labels_, leads_);
  const PointBlocks blocks(centers);
  costs_.resize(blocks.paddedSize());
  for (const Index i : doubtful) {
    if (leads_[i] <= 0) assignPoint(i, blocks);
  }
  return labels_;
}

Vector Assignment::lossesOfLead(const Matrix& centers) const {
  Vector moves(centers.rows());
  double largest = 0;
  double second = 0;
  for (Index c = 0; c < moves.size(); ++c) {
    moves[c] = lengthOf(centers.row(c) - previous_.row(c), norm_) * (1 + kBoundSafety);
    second = std::max(second, std::min(largest, moves[c]));
    largest = std::max(largest, moves[c]);
  }
  for (double& move : moves) move += move == largest ? second : largest;
  return moves;
}

void Assignment::assignPoint(Index i, const PointBlocks& centers) {
  if (norm_ == Norm::Two) {
    centers.squaredDistances(points_.col(i).data(), costs_.data());
  } else {
    centers.oneNormDistances(points_.col(i).data(), costs_.data());
  }
  double least = kInfinity;
  double next = kInfinity;
  for (Index c = 0; c < centers.size(); ++c) {
    const double cost = costs_[c];
    next = std::min(next, std::max(least, cost));
    least = std::min(least, cost);
  }
  const double reach = tiedUpTo(costToDistance(least, norm_), lengthOf(points_.col(i), norm_));
  const double tied = std::max(least, distanceToCost(reach, norm_));
  Index label = 0;
  while (costs_[label] > tied) ++label;
  labels_[i] = label;
  leads_[i] = costToDistance(next, norm_) * (1 - kBoundSafety) - reach * (1 + kBoundSafety);
}

}  // namespace saddlepoint::learn
