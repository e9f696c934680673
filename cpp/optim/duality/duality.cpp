#include "optim/duality/duality.hpp"

#include <algorithm>
#include <cmath>

#include "expr/algebra.hpp"
#include "optim/kkt/first_order.hpp"

namespace saddlepoint::optim {
namespace {

/// The size of the terms of f at x, or one unit away if they all vanish there.
double objectiveScaleNear(const expr::Function& f, const Vector& x) {
  const double here = f.magnitude(x);
  const double away = f.magnitude(x + Vector::Ones(x.size()));
  if (here > 1e-6 * away) return here;
  return away > 0 ? away : 1;
}

/// A solver's multipliers, or the least-squares ones at its x, which cancel the slope of a linear L more exactly.
std::vector<Vector> multiplierGuesses(const NonlinearProgram& program, const BestMinimum& primal) {
  const LocalModel model = localModel(program, primal.x);
  if (!model.isDefined()) return {primal.multipliers};
  return {primal.multipliers, bestMultipliers(model).multipliers};
}

/// Multipliers that dwarf f come from a point near one that has none, as for min −√x subject to x ≤ 0.
bool dwarfObjective(const NonlinearProgram& program, const Vector& x, const Vector& multipliers) {
  const Vector away = x + Vector::Ones(x.size());
  double terms = 0;
  for (Index i = 0; i < multipliers.size(); ++i) terms += std::abs(multipliers[i] * program.constraints[i].g(away));
  return terms > 1e7 * program.f.magnitude(away);
}

Names unusedNames(const Names& taken, Index count) {
  for (std::string stem = "lambda";; stem = stem == "lambda" ? "nu" : concat({stem, "u"})) {
    Names names;
    for (Index i = 1; i <= count; ++i) names.push_back(stem + std::to_string(i));
    if (std::find_first_of(names.begin(), names.end(), taken.begin(), taken.end()) == names.end()) return names;
  }
}

}  // namespace

DualityResult solveDuality(const NonlinearProgram& program, const Vector& start) {
  DualityResult result{bestMinimum(program, start)};
  BestMinimum& primal = result.primal;
  if (primal.status == Status::Unbounded) {
    primal.objective = -kInfinity;
    result.dual.status = Status::Infeasible;
    result.gap = std::nan("");
    return result;
  }
  const DualFunction d(program, primal.x);
  const double scale = objectiveScaleNear(program.f, primal.x);
  if (primal.status == Status::Solved) {
    for (const Vector& multipliers : multiplierGuesses(program, primal)) {
      if (dwarfObjective(program, primal.x, multipliers)) continue;
      const DualValue at = d(multipliers);
      if (!hasDualSigns(program, multipliers) || !(std::abs(primal.objective - at.value) <= 1e-8 * scale)) continue;
      result.dual = {Status::Solved, multipliers, at, {{multipliers, at.value}}};
      result.saddlePoint = true;
      return result;
    }
  }
  result.dual = maximiseDual(d, primal.multipliers, primal.x, scale);
  result.gap = primal.objective - result.dual.at.value;
  result.saddlePoint = result.dual.status == Status::Solved && std::abs(result.gap) <= 1e-6 * scale;
  if (result.saddlePoint) result.gap = 0;
  return result;
}

WolfeDual wolfeDual(const NonlinearProgram& program) {
  WolfeDual dual{unusedNames(program.variables, program.constraintCount()), program.f.formula()};
  for (std::size_t i = 0; i < program.constraints.size(); ++i) {
    dual.lagrangian =
        dual.lagrangian + expr::Expression::variable(dual.multipliers[i]) * program.constraints[i].g.formula();
  }
  for (const std::string& variable : program.variables)
    dual.gradient.push_back(expr::derivative(dual.lagrangian, variable));
  return dual;
}

}  // namespace saddlepoint::optim
