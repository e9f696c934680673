#include "base/ode.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint {
namespace {

constexpr int kStages = 7;
using StageWeights = std::array<double, kStages>;
constexpr StageWeights kStageTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
/// The last row gives the fifth-order solution, so the last slope of a step is the first of the next.
constexpr std::array<StageWeights, kStages> kTableau{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
}};
constexpr StageWeights kErrorWeights{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                                     -17253.0 / 339200, 22.0 / 525, -1.0 / 40};

struct DormandPrince {
  const VectorField& f;
  const OdeOptions& options;
  double t;
  Vector x;
  Vector slope = f(t, x);
  double stepSize = kInfinity;
  int steps = 0;

  /// Moves to `next` if the error allows, and chooses the size of the following step.
  void tryStep(double next) {
    const double h = next - t;
    std::array<Vector, kStages> slopes{slope};
    Vector point;
    Vector error = kErrorWeights[0] * slope;
    for (int i = 1; i < kStages; ++i) {
      point = x;
      for (int j = 0; j < i; ++j) point += h * kTableau[i][j] * slopes[j];
      slopes[i] = f(t + kStageTimes[i] * h, point);
      error += kErrorWeights[i] * slopes[i];
    }
    const Vector allowed = options.absolute + options.relative * x.array().abs().max(point.array().abs());
    const double excess = point.allFinite() ? maxAbs((h * error).cwiseQuotient(allowed)) : kInfinity;
    const double factor = std::isnan(excess) ? 0.2 : std::clamp(0.9 * std::pow(excess, -0.2), 0.2, 5.0);
    // A step that was cut short to land on a reported time says nothing against a longer one.
    if (factor < 5 || std::abs(h) * factor > stepSize) stepSize = std::abs(h) * factor;
    if (!(excess <= 1)) return;
    t = next;
    x = point;
    slope = slopes.back();
  }

  Status advanceTo(double end) {
    while (t != end) {
      if (++steps > options.maxSteps || outOfTime()) return Status::Limit;
      if (stepSize <= 4 * kEpsilon * std::abs(t) + 1e-300) return Status::Diverged;
      tryStep(std::abs(end - t) <= stepSize ? end : t + std::copysign(stepSize, end - t));
    }
    return Status::Solved;
  }
};

}  // namespace

OdeSolution integrate(const VectorField& f, const Vector& x0, const Vector& times, const OdeOptions& options) {
  DormandPrince method{f, options, times[0], x0};
  Matrix states(times.size(), x0.size());
  Status status = Status::Solved;
  Index reached = 0;
  while (reached < times.size()) {
    status = method.advanceTo(times[reached]);
    if (status != Status::Solved) break;
    states.row(reached++) = method.x;
    if (options.stop && options.stop(method.x)) break;
  }
  return {status, times.head(reached), states.topRows(reached)};
}

Vector evenlySpaced(double first, double last, Index count) {
  return Vector::LinSpaced(count, first, last);
}

}  // namespace saddlepoint
