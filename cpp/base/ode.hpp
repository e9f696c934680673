#pragma once

#include <functional>

#include "base/linalg.hpp"
#include "base/status.hpp"

namespace saddlepoint {

/// The right-hand side of ẋ = f(t, x).
using VectorField = std::function<Vector(double t, const Vector& x)>;

struct OdeOptions {
  /// Each step's error in xᵢ is kept below absolute + relative · |xᵢ|.
  double relative = 1e-9;
  double absolute = 1e-12;
  int maxSteps = 200'000;
  /// Ends the run, as solved, at the first reported state for which it holds.
  std::function<bool(const Vector& x)> stop;
};

struct OdeSolution {
  /// Solved; Diverged if the solution blows up or f is undefined; Limit after `maxSteps`.
  Status status = Status::Inaccurate;
  /// The times that were reached, and a row of `x` for each.
  Vector t;
  Matrix x;
};

/// The solution from x(times[0]) = x0 at each of `times`, which rise or fall and are not empty, by the
/// Dormand–Prince 5(4) pair with adaptive steps.
OdeSolution integrate(const VectorField& f, const Vector& x0, const Vector& times, const OdeOptions& options = {});

/// `count` ≥ 2 evenly spaced numbers, both ends included.
Vector evenlySpaced(double first, double last, Index count);

}  // namespace saddlepoint
