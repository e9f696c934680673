#include "learn/kmeans/kmeans.hpp"

#include "base/matrix_input.hpp"
#include "base/progress.hpp"
#include "learn/data/points.hpp"
#include "learn/kmeans/global.hpp"
#include "learn/kmeans/lloyd.hpp"

namespace saddlepoint::learn {
namespace {

constexpr int kMostCenters = 10'000;

/// The last positive weight takes up any rounding error; with none, the first index is returned.
Index drawByWeight(const Vector& weights, Random& random) {
  double remaining = random.uniform() * weights.sum();
  Index drawn = 0;
  for (Index i = 0; i < weights.size() && remaining >= 0; ++i) {
    if (weights[i] > 0) drawn = i;
    remaining -= weights[i];
  }
  return drawn;
}

}  // namespace

KmeansProblem readKmeans(const Input& problem) {
  KmeansProblem kmeans{readPoints(problem["X"])};
  const Index n = kmeans.X.rows();
  const bool countsCenters = !problem["k"].present() && problem["centers"].present();
  const Input source = problem[countsCenters ? "centers" : "k"];
  kmeans.k = countsCenters ? readPoints(source, kAnySize, kmeans.X.cols()).rows() : source.integer(1, kMostCenters);
  if (kmeans.k > n)
    source.fail(concat({"asks for ", counted(kmeans.k, "centre"), ", but X has only ", counted(n, "point"), "."}));
  if (static_cast<double>(kmeans.X.size()) * static_cast<double>(kmeans.k) > 1e10)
    source.fail("is too large: points × coordinates × centres may be at most 1e10.");
  kmeans.norm = problem["norm"].integer(1, 2, 2) == 1 ? Norm::One : Norm::Two;
  kmeans.emptyClusters = problem["emptyClusters"].choice({"keep", "farthest"}, kmeans.emptyClusters);
  return kmeans;
}

KmeansOptions readKmeansOptions(const Input& problem, const KmeansProblem& kmeans) {
  KmeansOptions options;
  options.method = problem["method"].choice({"lloyd", "global"}, options.method);
  if (options.method == KmeansMethod::Global) requireSmallSet(problem, kmeans);
  if (problem["centers"].present()) options.centers = readPoints(problem["centers"], kmeans.k, kmeans.X.cols());
  options.seed = problem["seed"].seed();
  options.restarts = problem["restarts"].integer(1, 10'000, options.restarts);
  options.maxIterations = problem["maxIterations"].integer(0, 1'000'000, options.maxIterations);
  options.trace = problem["trace"].flag();
  return options;
}

Matrix spreadStart(const KmeansProblem& problem, Random& random) {
  Matrix centers(problem.k, problem.X.cols());
  Vector costs = Vector::Constant(problem.X.rows(), kInfinity);
  for (Index c = 0; c < problem.k; ++c) {
    const Index drawn = c == 0 ? static_cast<Index>(random.integer(0, costs.size() - 1)) : drawByWeight(costs, random);
    countStep();
    centers.row(c) = problem.X.row(drawn);
    lowerCosts(problem, centers.row(c), costs);
  }
  return centers;
}

KmeansResult solveKmeans(const KmeansProblem& problem, const KmeansOptions& options) {
  const Lloyd lloyd(problem);
  if (options.method == KmeansMethod::Global) {
    const PartitionSearch search(problem);
    const Matrix centers = lloyd.update(search.best(), problem.X.topRows(problem.k));
    KmeansResult result = lloyd.run(centers, options.maxIterations, options.trace);
    if (!search.isProven()) result.status = Status::Limit;
    return result;
  }
  if (options.centers.size() > 0) return lloyd.run(options.centers, options.maxIterations, options.trace);

  Random random(options.seed);
  KmeansResult best;
  std::vector<double> objectives;
  for (int restart = 0; restart < options.restarts; ++restart) {
    KmeansResult result = lloyd.run(spreadStart(problem, random), options.maxIterations, options.trace);
    objectives.push_back(result.objective);
    if (restart == 0 || result.objective < best.objective) best = std::move(result);
    if (outOfTime(shareDone(restart + 1, options.restarts))) break;
  }
  best.restartObjectives = std::move(objectives);
  return best;
}

}  // namespace saddlepoint::learn
