#include "learn/svm/svr.hpp"

#include <algorithm>
#include <cmath>

#include "learn/data/points.hpp"

namespace saddlepoint::learn {
namespace {

/// The dual for targets (y − level)/unit, which lie in [−1, 1], and points relative to `origin`. Each point is listed
/// twice: once to pull the tube up, with β ≥ 0, and once to pull it down.
struct TubeDual {
  Vector origin;
  double level, unit;
  KernelDual dual;

  explicit TubeDual(const SvrProblem& problem)
      : origin(problem.kernel.isLinear() ? exactOrigin(problem.X) : Vector(Vector::Zero(problem.X.cols()))),
        level((problem.y.minCoeff() + problem.y.maxCoeff()) / 2),
        unit(std::exp2(std::ceil(std::log2(std::max(problem.y.maxCoeff() - level, 1e-50))))) {
    const Index n = problem.y.size();
    dual = {Matrix(2 * n, problem.X.cols()), problem.kernel, Vector(2 * n), Vector::Zero(2 * n), Vector::Zero(2 * n)};
    dual.X.topRows(n) = dual.X.bottomRows(n) = relativeTo(problem.X, origin);
    for (Index i = 0; i < n; ++i) {
      dual.target[i] = (problem.y[i] - level - problem.epsilon) / unit;
      dual.target[n + i] = (problem.y[i] - level + problem.epsilon) / unit;
      dual.upper[i] = problem.C / unit;
      dual.lower[n + i] = -problem.C / unit;
    }
  }
};

/// Fills in β, the errors and the model. Returns ‖w‖².
double readOffTube(const SvrProblem& problem, const TubeDual& tube, const DualPoint& point, SvrResult& result) {
  const Index n = problem.y.size();
  const OffsetRange range = offsetRange(tube.dual, point);
  const Wide middle = (range.low + range.high) * 0.5;
  const Wide offset = middle * tube.unit + tube.level;
  result.violation = range.violation() * tube.unit;
  result.beta = result.errors = Vector::Zero(n);
  std::vector<Index> support;
  WideVector weights;
  Wide squaredNorm;
  for (Index i = 0; i < n; ++i) {
    const Wide beta = (point.beta[i] + point.beta[n + i]) * tube.unit;
    result.beta[i] = beta.hi;
    result.errors[i] = ((point.g[i] + point.g[n + i]) * 0.5 - middle).hi * tube.unit;
    if (beta.hi == 0) continue;
    squaredNorm += beta * (Wide(tube.dual.target[i]) - point.g[i]) * tube.unit;
    support.push_back(i);
    weights.push_back(beta);
  }
  result.model = {problem.kernel, tube.origin, selectRows(tube.dual.X, support), weights, offset};
  Wide b = offset;
  if (problem.kernel.isLinear()) {
    const WideVector w = weightedSum(result.model.points, weights);
    b -= dot(w, {tube.origin.begin(), tube.origin.end()});
    result.w.resize(problem.X.cols());
    for (Index j = 0; j < result.w.size(); ++j) result.w[j] = w[j].hi;
    result.model = KernelModel::linear(result.w, tube.origin, offset);
  }
  const double play = std::max(0.0, (range.high - middle).hi) * tube.unit;
  result.b = b.hi;
  result.bLow = (b - play).hi;
  result.bHigh = (b + play).hi;
  return std::max(0.0, squaredNorm.hi);
}

/// Adds the places and slacks. At an optimum only |β| = C has slack; elsewhere it is error, which C would magnify.
void placeInTube(const SvrProblem& problem, double blur, SvrResult& result) {
  result.slacks = Vector::Zero(problem.y.size());
  for (Index i = 0; i < problem.y.size(); ++i) {
    const double excess = std::abs(result.errors[i]) - problem.epsilon;
    const TubePlace ifNotOn = excess > 0 ? TubePlace::Outside : TubePlace::Inside;
    result.places.push_back(std::abs(excess) <= blur ? TubePlace::On : ifNotOn);
    if (result.status != Status::Solved || std::abs(result.beta[i]) == problem.C)
      result.slacks[i] = std::max(0.0, excess);
  }
}

}  // namespace

SvrProblem readSvr(const Input& problem) {
  SvrProblem svr{readPoints(problem["X"])};
  if (svr.X.rows() > 20'000) problem["X"].fail("may have at most 20,000 points.");
  svr.y = readTargets(problem["y"], svr.X.rows());
  svr.epsilon = problem["epsilon"].number();
  if (svr.epsilon < 0 || svr.epsilon > 1e50) problem["epsilon"].expected("from 0 to 1e50");
  svr.C = problem["C"].positive();
  if (svr.C < 1e-50 || svr.C > 1e50) problem["C"].expected("from 1e-50 to 1e50");
  svr.kernel = readKernel(problem["kernel"], svr.X);
  return svr;
}

SvrOptions readSvrOptions(const Input& problem) {
  SvrOptions options;
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.maxIterations = problem["maxIterations"].integer(0, 1'000'000'000, options.maxIterations);
  options.trace = problem["trace"].flag();
  return options;
}

SvrResult solveSvr(const SvrProblem& problem, const SvrOptions& options) {
  const Index n = problem.y.size();
  const TubeDual tube(problem);
  SvrResult result;
  DualOptions dualOptions{options.tolerance, options.maxIterations};
  if (options.trace) {
    dualOptions.observer = [&](Index i, Index j, const Vector& beta, const Vector& g) {
      if (static_cast<Index>(result.trace.size()) >= std::min<Index>(1000, 1'000'000 / n)) return;
      const double objective = tube.unit * tube.unit * beta.dot(tube.dual.target + g) / 2;
      result.trace.push_back({{i % n, j % n}, tube.unit * (beta.head(n) + beta.tail(n)), objective});
    };
  }
  const DualResult solution = solveDual(tube.dual, dualOptions);
  result.status = solution.status == Status::Unbounded ? Status::Inaccurate : solution.status;
  result.iterations = solution.iterations;
  const double squaredNorm = readOffTube(problem, tube, solution.point, result);
  placeInTube(problem, std::clamp(result.violation / tube.unit, 1e-11, 1e-2) * tube.unit, result);
  const double total = result.beta.lpNorm<1>();
  result.objective = squaredNorm / 2 + problem.C * result.slacks.sum();
  result.dualObjective =
      result.beta.dot(problem.y - Vector::Constant(n, tube.level)) - problem.epsilon * total - squaredNorm / 2;
  result.imbalance = std::abs(result.beta.sum()) / std::max(total, 1e-300);
  if (result.status == Status::Solved && !(std::isfinite(result.objective + result.b) && result.imbalance <= 1e-6))
    result.status = Status::Inaccurate;
  return result;
}

}  // namespace saddlepoint::learn
