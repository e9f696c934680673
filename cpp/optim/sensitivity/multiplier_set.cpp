#include "optim/sensitivity/multiplier_set.hpp"

#include <algorithm>
#include <cmath>

#include "optim/kkt/first_order.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {
namespace {

/// At a kink one gradient does not describe all the multipliers.
bool usesPiecewiseFormulas(const NonlinearProgram& program) {
  return program.f.isPiecewise() ||
         std::any_of(program.constraints.begin(), program.constraints.end(),
                     [](const Constraint& constraint) { return constraint.g.isPiecewise(); });
}

/// In the variables (λ, t): Jᵀλ is that of the given multipliers, λ vanishes off the active set, and |λᵢ| ≤ t.
QuadraticProgram multiplierPolyhedron(const NonlinearProgram& program, const LocalModel& model, const Vector& known) {
  const Index n = program.dimension();
  const Index m = program.constraintCount();
  QuadraticProgram lp{.P = {m + 1, m + 1}, .q = Vector::Zero(m + 1), .A = {n + 2 * m, m + 1}};
  lp.lower = lp.upper = Vector::Zero(n + 2 * m);
  lp.lower.tail(2 * m).setConstant(-kInfinity);
  lp.xLower = lp.xUpper = Vector::Zero(m + 1);
  lp.xUpper[m] = kInfinity;
  for (const Index i : model.active) {
    lp.xUpper[i] = kInfinity;
    if (program.constraints[i].isEquality) lp.xLower[i] = -kInfinity;
    for (Index j = 0; j < n; ++j) {
      if (std::abs(model.jacobian(i, j)) <= 1e-10 * maxAbs(model.jacobian.row(i))) continue;
      lp.A.entries.push_back({j, i, model.jacobian(i, j)});
      lp.lower[j] = lp.upper[j] += known[i] * model.jacobian(i, j);
    }
    lp.A.entries.insert(lp.A.entries.end(), {{n + i, i, 1}, {n + i, m, -1}, {n + m + i, i, -1}, {n + m + i, m, -1}});
  }
  return lp;
}

/// The least value of sign · (variable i).
double extremeMultiplier(QuadraticProgram lp, Index i, double sign) {
  lp.q[i] = sign;
  const QpResult result = solveQp(lp);
  if (result.status == Status::Unbounded) return -kInfinity;
  return result.status == Status::Solved ? result.objective : std::nan("");
}

}  // namespace

Matrix multiplierRanges(const NonlinearProgram& program, const Vector& x) {
  const LocalModel model = localModel(program, x);
  Matrix ranges = Matrix::Constant(program.constraintCount(), 2, std::nan(""));
  if (!model.isDefined() || usesPiecewiseFormulas(program)) return ranges;
  const BestMultipliers best = bestMultipliers(model);
  ranges.col(0) = ranges.col(1) = best.multipliers;
  if (best.unique) return ranges;
  const QuadraticProgram lp = multiplierPolyhedron(program, model, best.multipliers);
  for (const Index i : model.active) {
    ranges(i, 0) = extremeMultiplier(lp, i, 1);
    ranges(i, 1) = -extremeMultiplier(lp, i, -1);
  }
  return ranges;
}

double leastMultiplierNorm(const NonlinearProgram& program, const Vector& x) {
  const LocalModel model = localModel(program, x);
  if (!model.isDefined() || usesPiecewiseFormulas(program)) return std::nan("");
  const BestMultipliers best = bestMultipliers(model);
  if (best.unique) return maxAbs(best.multipliers);
  return extremeMultiplier(multiplierPolyhedron(program, model, best.multipliers), program.constraintCount(), 1);
}

}  // namespace saddlepoint::optim
