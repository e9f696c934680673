// Full-batch training in slices. All that a run remembers is in its state, so m steps and then n more give the same
// bits as m + n steps.
#pragma once

#include <functional>
#include <vector>

#include "base/input.hpp"
#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint::learn {

struct LossAndGradient {
  double value = 0;
  Vector gradient;
};
using TrainingLoss = std::function<LossAndGradient(const Vector& theta)>;

enum class Optimizer { Gradient, Adam };

struct TrainingOptions {
  Optimizer optimizer = Optimizer::Adam;
  /// The learning rate, > 0.
  double rate = 0.01;
  /// Of this slice, ≥ 0.
  int steps = 0;
  /// Stops once no entry of the gradient is larger.
  double tolerance = 1e-8;
  bool trace = false;
};

struct TrainingState {
  Vector parameters;
  /// Adam's running means of the gradient and of its square.
  Vector mean, meanSquare;
  int step = 0;
};

struct TrainingRecord {
  int step;
  double loss;
};

struct TrainingResult {
  /// Solved: the gradient vanishes, which need not be at a minimum. Diverged: the loss or its gradient is beyond 1e100,
  /// or would be after one more step. Limit: the slice is over.
  Status status = Status::Inaccurate;
  TrainingState state;
  LossAndGradient loss;
  std::vector<TrainingRecord> trace;
};

TrainingState untrained(const Vector& theta);

TrainingResult train(const TrainingLoss& lossAt, TrainingState start, const TrainingOptions& options);

/// Rejects a slice that would take more than about 10¹⁰ operations.
TrainingOptions readTrainingOptions(const Input& problem, double operationsPerStep);

/// The state of an earlier slice; if it is absent, `untrained(theta)`.
TrainingState readTrainingState(const Input& input, const Vector& theta);

}  // namespace saddlepoint::learn
