// Gradient descent with no line search, and the flow that it approximates.
#pragma once

#include <vector>

#include "optim/descent/ending.hpp"
#include "optim/descent/schedule.hpp"

namespace saddlepoint::optim {

struct GradientIterate {
  Vector x;
  double objective = 0;
  double gradientNorm = 0;
  /// The step that is taken, or would be taken, from here.
  double step = 0;
  /// The sum of the earlier steps: the time at which gradient flow is comparable.
  double time = 0;
};

struct GradientRun {
  Ending ending;
  /// From the start to the last point at which f and ∇f are finite.
  std::vector<GradientIterate> iterates;
};

/// xₖ₊₁ = xₖ − αₖ∇f(xₖ), `iterations` times unless it diverges first. It is solved if the last point passes the
/// test of `minimize`. Requires f and ∇f to be finite at `start`.
GradientRun gradientDescent(const expr::Function& f, const Vector& start, const StepSchedule& steps, int iterations,
                            double tolerance);

struct GradientFlow {
  /// Solved if every time was reached and the energy identity holds.
  Status status = Status::Inaccurate;
  /// The times that were reached, with a row of `x` and a value of f for each.
  Vector times;
  Matrix x;
  Vector values;
  /// The error in f(x(t₀)) − f(x(T)) = ∫ ‖∇f‖² dt.
  double energyResidual = 0;
};

/// ẋ = −∇f(x) from x(times[0]) = start. The times must rise.
GradientFlow gradientFlow(const expr::Function& f, const Vector& start, const Vector& times);

}  // namespace saddlepoint::optim
