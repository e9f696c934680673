#include "optim/descent/gradient_descent.hpp"

#include <cmath>

#include "base/ode.hpp"
#include "base/progress.hpp"
#include "optim/descent/stopping.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {
namespace {

Ending endingAfterLastStep(const expr::Function& f, const Vector& x, double tolerance) {
  const Inspection found = inspect(f, x, tolerance);
  if (found.isMinimum(tolerance)) return endings::kSolved;
  return found.lower && found.isStationary && found.curvesDown ? endings::kNotMinimum : endings::kLimit;
}

}  // namespace

GradientRun gradientDescent(const expr::Function& f, const Vector& start, const StepSchedule& steps, int iterations,
                            double tolerance) {
  std::vector<GradientIterate> iterates;
  Runaway runaway(start, f(start));
  Vector x = start;
  double time = 0;
  for (int k = 0; k <= iterations; ++k) {
    const double value = f(x);
    const Vector g = f.gradient(x);
    if (!x.allFinite() || std::isinf(value)) return {endings::kRanAway, iterates};
    if (std::isnan(value) || !g.allFinite()) return {endings::kLeftDomain, iterates};
    iterates.push_back({x, value, g.norm(), steps(k), time});
    if (const auto ending = runaway.observe(x, value)) return {*ending, iterates};
    if (outOfTime({iterates.back().gradientNorm, shareDone(k, iterations).fraction}))
      return {endings::kLimit, iterates};
    x -= steps(k) * g;
    time += steps(k);
  }
  return {endingAfterLastStep(f, iterates.back().x, tolerance), iterates};
}

GradientFlow gradientFlow(const expr::Function& f, const Vector& start, const Vector& times) {
  const Index n = start.size();
  // One more state gathers ∫ ‖∇f‖² dt. Outside the domain of f its slope is NaN, which refuses the step.
  const VectorField field = [&](double, const Vector& state) {
    Vector slope(n + 1);
    slope.head(n) = -f.gradient(state.head(n));
    slope[n] = std::isfinite(f(state.head(n))) ? slope.head(n).squaredNorm() : std::nan("");
    return slope;
  };
  Vector first = Vector::Zero(n + 1);
  first.head(n) = start;
  const OdeSolution path = integrate(field, first, times);
  GradientFlow flow{path.status, path.t, path.x.leftCols(n), Vector(path.t.size())};
  for (Index k = 0; k < path.t.size(); ++k) flow.values[k] = f(flow.x.row(k));

  const Index last = path.t.size() - 1;
  const double dissipated = path.x(last, n);
  flow.energyResidual = std::abs(flow.values[0] - flow.values[last] - dissipated);
  const double allowed = 1e-6 * dissipated + roundingNoise(f, start) + roundingNoise(f, flow.x.row(last)) + 1e-11;
  if (flow.status == Status::Solved && !(flow.energyResidual <= allowed)) flow.status = Status::Inaccurate;
  return flow;
}

}  // namespace saddlepoint::optim
