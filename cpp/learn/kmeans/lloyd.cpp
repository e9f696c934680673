#include "learn/kmeans/lloyd.hpp"

#include <algorithm>

#include "base/bulk.hpp"
#include "base/progress.hpp"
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

Lloyd::Lloyd(const KmeansProblem& problem)
    : problem_(problem), points_(fromRows(problem.X.data(), problem.X.cols(), problem.X.rows())) {
  if (problem.norm == Norm::Two && Screen::repays(points_)) screen_.emplace(points_);
}

Labels Lloyd::assign(const Matrix& centers) const {
  return Assignment(points_, problem_.norm, nullptr)(centers);
}

Matrix Lloyd::update(const Labels& labels, const Matrix& centers) const {
  ClusterSums sums(points_, problem_.k);
  return update(labels, centers, sums);
}

Matrix Lloyd::update(const Labels& labels, const Matrix& centers, ClusterSums& sums) const {
  Matrix moved = centers;
  if (problem_.norm == Norm::Two) {
    sums.follow(labels);
    for (Index c = 0; c < problem_.k; ++c) {
      for (Index j = 0; j < moved.cols() && sums.sizes()[c] > 0; ++j) moved(c, j) = sums.mean(c, j);
    }
  } else {
    moveToMedians(labels, moved);
  }
  if (problem_.emptyClusters == EmptyClusters::Farthest) {
    const std::vector<Index> sizes = clusterSizes(labels, problem_.k);
    if (std::count(sizes.begin(), sizes.end(), 0) > 0) refill(sizes, moved);
  }
  return moved;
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
  Assignment nearest(points_, problem_.norm, screen_ ? &*screen_ : nullptr);
  ClusterSums sums(points_, problem_.k);
  while (true) {
    result.labels = nearest(result.centers);
    record(false);
    Matrix moved = update(result.labels, result.centers, sums);
    result.movement = maxAbs(moved - result.centers);
    if (result.movement == 0) result.status = Status::Solved;
    if (outOfTime({.residual = result.movement}) || result.movement == 0 || result.iterations == maxIterations) break;
    result.centers = std::move(moved);
    ++result.iterations;
    record(true);
  }
  result.objective = objective(result.labels, result.centers);
  return result;
}

}  // namespace saddlepoint::learn
