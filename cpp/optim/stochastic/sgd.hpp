// Stochastic gradient descent, run many times over so that its mean and its spread can be seen.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "optim/descent/ending.hpp"
#include "optim/descent/schedule.hpp"
#include "optim/stochastic/finite_sum.hpp"

namespace saddlepoint::optim {

struct SgdOptions {
  StepSchedule steps;
  Batch batch;
  int iterations = 100;
  int runs = 1;
  /// A run's draws depend only on the seed and on its own number.
  std::uint64_t seed = 0;
  /// Bounds each run's distance to the minimiser, relative to the size of x.
  double tolerance = 1e-6;
  bool trace = false;
};

/// All the runs after k steps. Means are over the runs.
struct SgdStage {
  Vector mean;
  /// mean ‖x − x̄‖².
  double variance = 0;
  /// ‖x̄ − x*‖², or NaN if there is no x*. With the variance it adds up to mean ‖x − x*‖².
  double squaredBias = 0;
  /// A column for each run: at the last stage, and with a trace at all.
  Matrix points;
};

struct SgdResult {
  /// Solved only if every run ends within the tolerance of the minimiser, which noise usually prevents.
  Ending ending = endings::kLimit;
  /// Found by Newton's method on the whole sum from the same start, so a local one.
  std::optional<Vector> minimizer;
  /// Known for a constant step and quadratic terms whose sum has one minimiser.
  std::optional<double> floor;
  /// From the start, until some run diverges.
  std::vector<SgdStage> stages;
};

/// xₖ₊₁ = xₖ − αₖGₖ, where Gₖ is the mean of ∇fᵢ(xₖ) over a random batch. Requires f and ∇f to be finite at `start`,
/// and without replacement a batch of at most N.
SgdResult stochasticGradient(const FiniteSum& f, const Vector& start, const SgdOptions& options);

}  // namespace saddlepoint::optim
