#include <cmath>

#include "api/kind.hpp"
#include "base/output.hpp"
#include "optim/line_search/ray.hpp"
#include "optim/stochastic/sgd.hpp"

namespace saddlepoint::api {
namespace {

optim::SgdOptions readSgdOptions(const Input& problem, const optim::FiniteSum& f) {
  optim::SgdOptions options{.steps = optim::readSchedule(problem["step"])};
  options.batch.replacement = problem["replacement"].flag(true);
  options.batch.size = problem["batch"].integer(1, options.batch.replacement ? 10000 : static_cast<int>(f.size()), 1);
  options.iterations = problem["iterations"].integer(0, 100000, options.iterations);
  options.runs = problem["runs"].integer(1, 10000, options.runs);
  options.seed = problem["seed"].seed();
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.trace = problem["trace"].flag();
  const double entries = (options.iterations + 1.0) * options.runs * static_cast<double>(f.whole().dimension());
  if (entries * options.batch.size > 2e7)
    problem["iterations"].fail("times runs, batch and the number of variables must be at most twenty million.");
  if (options.trace && entries > 2e6)
    problem["iterations"].fail("times runs and the number of variables must be at most two million for a trace.");
  return options;
}

Value sgdStageValue(const optim::SgdStage& stage) {
  Value::Record record{{"mean", vectorValue(stage.mean)}, {"variance", stage.variance}};
  if (!std::isnan(stage.squaredBias)) {
    record.insert(record.end(),
                  {{"squaredBias", stage.squaredBias}, {"meanSquaredError", stage.squaredBias + stage.variance}});
  }
  return record;
}

Value sgdPointsValue(const optim::SgdStage& stage) {
  return matrixValue(stage.points.transpose());
}

Value solveStochasticGradient(const Input& problem) {
  const optim::FiniteSum sum = optim::readFiniteSum(problem);
  const expr::Function& f = sum.whole().f;
  const Vector start = optim::readStart(problem, f.dimension());
  if (!std::isfinite(f(start)) || !f.gradient(start).allFinite())
    problem["start"].fail("must be a point where every term and its gradient are defined.");
  const optim::SgdOptions options = readSgdOptions(problem, sum);
  const optim::SgdResult result = optim::stochasticGradient(sum, start, options);
  const optim::SgdStage& last = result.stages.back();
  Value::Record record{{"status", toString(result.ending.status)},
                       {"x", vectorValue(last.mean)},
                       {"objective", f(last.mean)},
                       {"iterations", result.stages.size() - 1},
                       {"residuals", Value::Record{{"stationarity", maxAbs(f.gradient(last.mean))}}},
                       {"ends", sgdPointsValue(last)},
                       {"stages", listValue(result.stages, sgdStageValue)}};
  if (result.ending.status != Status::Solved) record.emplace_back("message", result.ending.message);
  if (result.minimizer) {
    record.emplace_back("minimizer", vectorValue(*result.minimizer));
    record.emplace_back("noise", sum.gradientVariance(*result.minimizer) * options.batch.varianceFactor(sum.size()));
  }
  if (result.floor) record.emplace_back("floor", *result.floor);
  if (options.trace) record.emplace_back("trace", listValue(result.stages, sgdPointsValue));
  return record;
}

}  // namespace

Kinds stochasticGradientKinds() {
  return {{"stochastic-gradient",
           {"variables", "terms", "start", "step", "batch", "replacement", "iterations", "runs", "seed", "tolerance"},
           solveStochasticGradient}};
}

}  // namespace saddlepoint::api
