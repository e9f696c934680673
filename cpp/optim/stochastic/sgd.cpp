#include "optim/stochastic/sgd.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/progress.hpp"
#include "base/random.hpp"
#include "optim/descent/quadratic_model.hpp"

namespace saddlepoint::optim {
namespace {

class SgdRun {
 public:
  SgdRun(const FiniteSum& f, const Vector& start, std::uint64_t seed)
      : f_(f), random_(seed), order_(f.size()), x_(start), sum_(start.size()) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  const Vector& step(double alpha, const Batch& batch) {
    sum_.setZero();
    for (int j = 0; j < batch.size; ++j) f_.addGradient(draw(j, batch), x_, sum_);
    x_ -= alpha / batch.size * sum_;
    return x_;
  }

 private:
  /// The j-th term of a batch. Without replacement this is the beginning of a shuffle.
  Index draw(int j, const Batch& batch) {
    if (batch.replacement) return static_cast<Index>(random_.integer(0, f_.size() - 1));
    std::swap(order_[j], order_[static_cast<std::size_t>(random_.integer(j, f_.size() - 1))]);
    return order_[j];
  }

  const FiniteSum& f_;
  Random random_;
  std::vector<int> order_;
  Vector x_, sum_;
};

SgdStage stageOf(const Matrix& points, const std::optional<Vector>& minimizer, bool keepsPoints) {
  const auto runs = static_cast<double>(points.cols());
  SgdStage stage{.mean = Vector::Zero(points.rows())};
  for (Index r = 0; r < points.cols(); ++r) stage.mean += points.col(r);
  stage.mean /= runs;
  for (Index r = 0; r < points.cols(); ++r) stage.variance += (points.col(r) - stage.mean).squaredNorm() / runs;
  stage.squaredBias = minimizer ? (stage.mean - *minimizer).squaredNorm() : std::nan("");
  if (keepsPoints) stage.points = points;
  return stage;
}

bool areAllNear(const Matrix& points, const Vector& x, double tolerance) {
  for (Index r = 0; r < points.cols(); ++r) {
    if (!(relativeSize(points.col(r) - x, x) <= tolerance)) return false;
  }
  return true;
}

SgdResult predictedOutcome(const FiniteSum& f, const Vector& start, const SgdOptions& options) {
  SgdResult result;
  const Subsolve subsolve;
  const MinimizeResult best = minimize(f.whole(), start, {.maxIterations = 200});
  if (best.status != Status::Solved) return result;
  result.minimizer = best.x;
  if (options.steps.isConstant() && !QuadraticModel(f.whole().f, best.x).isFlat(0))
    result.floor = noiseFloor(f, best.x, options.steps(0), options.batch);
  return result;
}

}  // namespace

SgdResult stochasticGradient(const FiniteSum& f, const Vector& start, const SgdOptions& options) {
  SgdResult result = predictedOutcome(f, start, options);
  Random seeds(options.seed, "stochastic-gradient");
  std::vector<SgdRun> runs;
  Matrix points(start.size(), options.runs);
  for (int r = 0; r < options.runs; ++r) {
    runs.emplace_back(f, start, seeds.next());
    points.col(r) = start;
  }
  const double farAway = 1e20 * std::max({1.0, maxAbs(start), maxAbs(result.minimizer.value_or(start))});
  result.stages.push_back(stageOf(points, result.minimizer, options.trace));
  Matrix next = points;
  for (int k = 0; k < options.iterations && !outOfTime(shareDone(k, options.iterations)); ++k) {
    const double alpha = options.steps(k);
    for (int r = 0; r < options.runs; ++r) next.col(r) = runs[r].step(alpha, options.batch);
    if (!(maxAbs(next) < farAway)) {
      result.ending = next.hasNaN() ? endings::kLeftDomain : endings::kRanAway;
      break;
    }
    points = next;
    result.stages.push_back(stageOf(points, result.minimizer, options.trace));
  }
  result.stages.back().points = points;
  const bool finished = result.ending.status == Status::Limit;
  if (finished && result.minimizer && areAllNear(points, *result.minimizer, options.tolerance))
    result.ending = endings::kSolved;
  return result;
}

}  // namespace saddlepoint::optim
