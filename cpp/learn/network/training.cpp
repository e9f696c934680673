#include "learn/network/training.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "base/matrix_input.hpp"
#include "base/progress.hpp"

namespace saddlepoint::learn {
namespace {

void adamStep(TrainingState& state, const Vector& g, double rate) {
  constexpr double beta1 = 0.9;
  constexpr double beta2 = 0.999;
  // The means start at zero; dividing by their total weights removes that bias.
  const double weight1 = 1 - std::pow(beta1, state.step);
  const double weight2 = 1 - std::pow(beta2, state.step);
  for (Index i = 0; i < g.size(); ++i) {
    state.mean[i] = beta1 * state.mean[i] + (1 - beta1) * g[i];
    state.meanSquare[i] = beta2 * state.meanSquare[i] + (1 - beta2) * g[i] * g[i];
    state.parameters[i] -= rate * (state.mean[i] / weight1) / (std::sqrt(state.meanSquare[i] / weight2) + 1e-8);
  }
}

TrainingState afterStep(TrainingState state, const Vector& g, const TrainingOptions& options) {
  ++state.step;
  if (options.optimizer == Optimizer::Adam) {
    adamStep(state, g, options.rate);
  } else {
    state.parameters -= options.rate * g;
  }
  return state;
}

bool isModerate(const LossAndGradient& loss) {
  return loss.value <= 1e100 && maxAbs(loss.gradient) <= 1e100;
}

Status takeSteps(const TrainingLoss& lossAt, const TrainingOptions& options, TrainingResult& run) {
  if (!isModerate(run.loss)) return Status::Diverged;
  for (int taken = 0;; ++taken) {
    if (options.trace) run.trace.push_back({run.state.step, run.loss.value});
    const double slope = maxAbs(run.loss.gradient);
    if (slope <= options.tolerance) return Status::Solved;
    if (taken == options.steps || outOfTime({slope, shareDone(taken, options.steps).fraction})) return Status::Limit;
    TrainingState next = afterStep(run.state, run.loss.gradient, options);
    LossAndGradient loss = lossAt(next.parameters);
    if (!isModerate(loss) || !std::isfinite(maxAbs(next.parameters))) return Status::Diverged;
    run.state = std::move(next);
    run.loss = std::move(loss);
  }
}

}  // namespace

TrainingState untrained(const Vector& theta) {
  return {theta, Vector::Zero(theta.size()), Vector::Zero(theta.size()), 0};
}

TrainingResult train(const TrainingLoss& lossAt, TrainingState start, const TrainingOptions& options) {
  TrainingResult run;
  run.state = std::move(start);
  run.loss = lossAt(run.state.parameters);
  run.status = takeSteps(lossAt, options, run);
  return run;
}

TrainingOptions readTrainingOptions(const Input& problem, double operationsPerStep) {
  TrainingOptions options;
  options.optimizer = problem["optimizer"].choice({"gradient", "adam"}, options.optimizer);
  options.rate = problem["rate"].positive(options.rate);
  options.steps = problem["steps"].integer(0, 100'000, options.steps);
  options.tolerance = problem["tolerance"].positive(options.tolerance);
  options.trace = problem["trace"].flag();
  const double most = std::max(1.0, 1e10 / operationsPerStep);
  if (options.steps > most) {
    problem["steps"].fail("must be at most " + std::to_string(static_cast<int>(most)) +
                          " for a problem of this size. Train in slices, passing on the state.");
  }
  return options;
}

TrainingState readTrainingState(const Input& input, const Vector& theta) {
  if (!input.present()) return untrained(theta);
  input.allowKeys({"parameters", "mean", "meanSquare", "step"});
  TrainingState state{readVector(input["parameters"], theta.size()), readVector(input["mean"], theta.size()),
                      readVector(input["meanSquare"], theta.size()), input["step"].integer(0, 2'000'000'000)};
  if (state.meanSquare.minCoeff() < 0) input["meanSquare"].fail("must not have a negative entry.");
  return state;
}

}  // namespace saddlepoint::learn
