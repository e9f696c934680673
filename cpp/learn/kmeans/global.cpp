#include "learn/kmeans/global.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "learn/data/points.hpp"
#include "learn/kmeans/lloyd.hpp"

namespace saddlepoint::learn {
namespace {

/// In coordinates looked at: a few seconds.
constexpr double kMostPartitionWork = 2e8;

/// A cluster that gains and loses points, last in first out.
class GrowingCluster {
 public:
  explicit GrowingCluster(const KmeansProblem& problem)
      : problem_(problem), sums_(Matrix::Zero(problem.X.cols(), problem.X.rows() + 1)), sorted_(problem.X.cols()) {}

  bool empty() const { return size_ == 0; }

  /// m/(m + 1) times the squared distance to the mean of m points, or the distance to the nearest of their medians.
  double costOfAdding(Index i) const {
    if (empty()) return 0;
    const auto m = static_cast<double>(size_);
    if (problem_.norm == Norm::Two)
      return (m * problem_.X.row(i).transpose() - sums_.col(size_)).squaredNorm() / (m * (m + 1));
    double cost = 0;
    for (Index j = 0; j < sums_.rows(); ++j) {
      const double x = problem_.X(i, j);
      cost += std::max({0.0, sorted_[j][(size_ - 1) / 2] - x, x - sorted_[j][size_ / 2]});
    }
    return cost;
  }

  void add(Index i) {
    sums_.col(size_ + 1) = sums_.col(size_) + problem_.X.row(i).transpose();
    ++size_;
    if (problem_.norm == Norm::Two) return;
    for (Index j = 0; j < sums_.rows(); ++j) sorted_[j].insert(placeOf(i, j), problem_.X(i, j));
  }

  void remove(Index i) {
    --size_;
    if (problem_.norm == Norm::Two) return;
    for (Index j = 0; j < sums_.rows(); ++j) sorted_[j].erase(placeOf(i, j));
  }

 private:
  std::vector<double>::iterator placeOf(Index i, Index j) {
    return std::lower_bound(sorted_[j].begin(), sorted_[j].end(), problem_.X(i, j));
  }

  const KmeansProblem& problem_;
  Index size_ = 0;
  /// Column m is the sum of the first m points.
  Matrix sums_;
  std::vector<std::vector<double>> sorted_;
};

/// Visits each partition that costs at most `ceiling`, until `visit` returns true or the work runs out.
struct PartitionWalk {
  const KmeansProblem& problem;
  const std::vector<double>& restOptimum;
  std::function<bool(double cost)> visit;
  double ceiling = 0;
  double work = 0;
  unsigned nodes = 0;
  Labels labels = Labels(problem.X.rows(), 0);
  std::vector<GrowingCluster> clusters = std::vector<GrowingCluster>(problem.k, GrowingCluster(problem));

  bool from(Index i, double cost) {
    if (i == problem.X.rows()) return visit(cost);
    if (++nodes % 4096 == 0 && outOfTime()) work = kMostPartitionWork;
    for (Index c = 0; c < problem.k && work < kMostPartitionWork; ++c) {
      work += static_cast<double>(problem.X.cols() + 2);
      const double total = cost + clusters[c].costOfAdding(i);
      if (total + restOptimum[i + 1] <= ceiling) {
        labels[i] = c;
        clusters[c].add(i);
        const bool done = from(i + 1, total);
        clusters[c].remove(i);
        if (done) return true;
      }
      // Empty clusters are interchangeable.
      if (clusters[c].empty()) break;
    }
    return false;
  }
};

std::vector<Index> farthestFirst(const KmeansProblem& problem) {
  std::vector<Index> order;
  Vector costs = Vector::Constant(problem.X.rows(), kInfinity);
  while (static_cast<Index>(order.size()) < costs.size()) {
    Index next = 0;
    costs.maxCoeff(&next);
    order.push_back(next);
    lowerCosts(problem, problem.X.row(next), costs);
    costs[next] = -1;
  }
  return order;
}

}  // namespace

void requireSmallSet(const Input& problem, const KmeansProblem& kmeans) {
  if (kmeans.X.rows() > 100 || kmeans.X.cols() > 100)
    problem["X"].fail("may have at most 100 points of 100 coordinates when the global optimum is needed.");
}

PartitionSearch::PartitionSearch(const KmeansProblem& problem)
    : order_(farthestFirst(problem)), ordered_(problem), restOptimum_(problem.X.rows() + 1, 0) {
  const Index n = problem.X.rows();
  ordered_.X = relativeTo(selectRows(problem.X, order_), exactOrigin(problem.X));
  const Subsolve subsolve;
  PartitionWalk walk{ordered_, restOptimum_};
  for (Index first = n - problem.k; first >= 0; --first) {
    // Lloyd's algorithm gives the partition to beat.
    const KmeansResult guess = solveKmeans({ordered_.X.bottomRows(n - first), problem.k, problem.norm});
    best_ = guess.labels;
    const auto lowerCeiling = [&](double cost) {
      restOptimum_[first] = cost;
      walk.ceiling = cost * (1 - 1e-12);
      return cost == 0;
    };
    walk.visit = [&](double cost) {
      best_.assign(walk.labels.begin() + first, walk.labels.end());
      return lowerCeiling(cost);
    };
    if (!lowerCeiling(guess.objective)) walk.from(first, 0);
  }
  proven_ = walk.work < kMostPartitionWork;
  best_ = inOriginalOrder(best_);
}

bool PartitionSearch::anyOptimal(const std::function<bool(const Labels&)>& accept) const {
  if (accept(best_)) return true;
  // Without cost, the centres are the distinct points however equal points are shared out.
  if (optimum() == 0) return false;
  PartitionWalk walk{ordered_, restOptimum_, {}, optimum() * (1 + kEqualObjectives)};
  walk.visit = [&](double) {
    walk.work += static_cast<double>(10 * ordered_.X.size());
    return accept(inOriginalOrder(walk.labels));
  };
  return walk.from(0, 0);
}

Labels PartitionSearch::inOriginalOrder(const Labels& labels) const {
  Labels original(labels.size());
  for (std::size_t i = 0; i < labels.size(); ++i) original[order_[i]] = labels[i];
  return original;
}

}  // namespace saddlepoint::learn
