#include "learn/kmeans/lloyd.hpp"

#include <algorithm>

#include "learn/kmeans/assignment.hpp"

namespace saddlepoint::learn {
namespace {

constexpr double kMostTracedNumbers = 4e6;

double medianOfUnsorted(std::vector<double>& values) {
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return values.size() % 2 == 1 ? *middle : (*std::max_element(values.begin(), middle) + *middle) / 2;
}

}  // namespace

std::vector<Index> clusterSizes(const Labels& labels, Index k) {
  std::vector<Index> sizes(k, 0);
  for (const Index label : labels) ++sizes[label];
  return sizes;
}

void lowerCosts(const KmeansProblem& problem, const Vector& center, Vector& costs) {
  Vector own = Vector::Zero(costs.size());
  for (Index j = 0; j < center.size(); ++j) {
    if (problem.norm == Norm::Two) {
      own.array() += (problem.X.col(j).array() - center[j]).square();
    } else {
      own.array() += (problem.X.col(j).array() - center[j]).abs();
    }
  }
  costs = costs.cwiseMin(own);
}

Labels Lloyd::assign(const Matrix& centers) const {
  return Assignment(points_, problem_.norm)(centers);
}

Matrix Lloyd::update(const Labels& labels, const Matrix& centers) const {
  Matrix moved = centers;
  const std::vector<Index> sizes = clusterSizes(labels, problem_.k);
  if (problem_.norm == Norm::Two) {
    moveToMeans(labels, sizes, moved);
  } else {
    moveToMedians(labels, moved);
  }
  if (problem_.emptyClusters == EmptyClusters::Farthest && std::count(sizes.begin(), sizes.end(), 0) > 0)
    refill(sizes, moved);
  return moved;
}

/// Each sum is of differences from the cluster's first point, so that its error does not grow with the distance from
/// the origin, and the mean of equal points is that point.
void Lloyd::moveToMeans(const Labels& labels, const std::vector<Index>& sizes, Matrix& centers) const {
  Matrix sums = Matrix::Zero(points_.rows(), problem_.k);
  std::vector<Index> first(problem_.k, -1);
  for (Index i = 0; i < points_.cols(); ++i) {
    if (first[labels[i]] < 0) first[labels[i]] = i;
    sums.col(labels[i]) += points_.col(i) - points_.col(first[labels[i]]);
  }
  for (Index c = 0; c < problem_.k; ++c) {
    if (sizes[c] == 0) continue;
    const auto size = static_cast<double>(sizes[c]);
    for (Index j = 0; j < points_.rows(); ++j) {
      // One division rounds the mean of whole numbers correctly.
      const double anchor = points_(j, first[c]);
      centers(c, j) = sums(j, c) == 0 ? anchor : (size * anchor + sums(j, c)) / size;
    }
  }
}

void Lloyd::moveToMedians(const Labels& labels, Matrix& centers) const {
  std::vector<std::vector<double>> values(problem_.k);
  for (Index j = 0; j < centers.cols(); ++j) {
    for (Index i = 0; i < points_.cols(); ++i) values[labels[i]].push_back(problem_.X(i, j));
    for (Index c = 0; c < problem_.k; ++c) {
      if (!values[c].empty()) centers(c, j) = medianOfUnsorted(values[c]);
      values[c].clear();
    }
  }
}

void Lloyd::refill(const std::vector<Index>& sizes, Matrix& centers) const {
  Vector costs = Vector::Constant(points_.cols(), kInfinity);
  for (Index c = 0; c < problem_.k; ++c) {
    if (sizes[c] > 0) lowerCosts(problem_, centers.row(c), costs);
  }
  for (Index c = 0; c < problem_.k; ++c) {
    Index farthest = 0;
    if (sizes[c] > 0 || costs.maxCoeff(&farthest) == 0) continue;
    centers.row(c) = points_.col(farthest);
    lowerCosts(problem_, points_.col(farthest), costs);
  }
}

double Lloyd::objective(const Labels& labels, const Matrix& centers) const {
  const Matrix columns = centers.transpose();
  double total = 0;
  for (Index i = 0; i < points_.cols(); ++i) total += costOf(points_.col(i) - columns.col(labels[i]), problem_.norm);
  return total;
}

KmeansResult Lloyd::run(const Matrix& start, int maxIterations, bool trace) const {
  KmeansResult result{Status::Limit, start, start};
  const auto record = [&](bool isUpdate) {
    const double held = static_cast<double>(result.trace.size()) * static_cast<double>(points_.cols() + start.size());
    if (!trace || held > kMostTracedNumbers) return;
    result.trace.push_back({isUpdate, result.centers, result.labels, objective(result.labels, result.centers)});
  };
  Assignment nearest(points_, problem_.norm);
  while (true) {
    result.labels = nearest(result.centers);
    record(false);
    Matrix moved = update(result.labels, result.centers);
    result.movement = maxAbs(moved - result.centers);
    if (result.movement == 0) result.status = Status::Solved;
    if (result.movement == 0 || result.iterations == maxIterations) break;
    result.centers = std::move(moved);
    ++result.iterations;
    record(true);
  }
  result.objective = objective(result.labels, result.centers);
  return result;
}

}  // namespace saddlepoint::learn
