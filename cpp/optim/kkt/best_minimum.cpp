#include "optim/kkt/best_minimum.hpp"

#include <cmath>

#include "base/input_error.hpp"
#include "base/progress.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/convexity/epigraph.hpp"
#include "optim/kkt/first_order.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kBestMinimumStarts = 13;

BestMinimum localMinimum(const NonlinearProgram& program, const EpigraphForm& form, const Vector& start) {
  BestMinimum found{Status::Inaccurate, false, start, Vector::Zero(program.constraintCount())};
  const Vector lifted = form.lifted(start);
  if (!lifted.allFinite()) return found;
  try {
    const MinimizeResult run = minimize(form.program, lifted, {.maxIterations = 300});
    found.status = run.status;
    found.residuals = run.residuals;
    found.x = run.x.head(start.size());
    if (run.multipliers.size() > 0) found.multipliers = run.multipliers.head(program.constraintCount());
  } catch (const InputError&) {
    // The functions are undefined near this start.
    return found;
  }
  const bool isFeasible = found.status == Status::Solved || localModel(program, found.x, {1e-9}).violated.empty();
  if (isFeasible && !std::isnan(program.f(found.x))) found.objective = program.f(found.x);
  return found;
}

/// A solved run is preferred to one that is lower only by its inaccuracy.
bool isBetterMinimum(const NonlinearProgram& program, const BestMinimum& a, const BestMinimum& b) {
  if (std::isinf(b.objective)) return a.objective < b.objective || b.status == Status::Inaccurate;
  const double noise = 1e-8 * program.f.magnitude(b.x);
  if (a.status == Status::Solved && b.status != Status::Solved) return a.objective <= b.objective + noise;
  return a.objective < b.objective - noise;
}

}  // namespace

BestMinimum bestMinimum(const NonlinearProgram& program, const Vector& start) {
  const Subsolve subsolve;
  const bool convex = isConvexProgram(program);
  const EpigraphForm form = epigraphForm(program);
  BestMinimum best{Status::Inaccurate, convex, start, Vector::Zero(program.constraintCount())};
  for (const Vector& x : scatteredStarts(start, convex ? 3 : kBestMinimumStarts)) {
    const BestMinimum run = localMinimum(program, form, x);
    if (run.status == Status::Unbounded || isBetterMinimum(program, run, best)) best = run;
    if (best.status == Status::Unbounded) break;
    // A run can stall where a slope is infinite. Without constraints, the other starts are a cheap safeguard.
    if (program.constraints.empty()) continue;
    if (convex && (best.status == Status::Solved || best.status == Status::Infeasible)) break;
  }
  best.convex = convex;
  return best;
}

}  // namespace saddlepoint::optim
