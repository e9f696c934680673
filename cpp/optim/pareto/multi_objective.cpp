#include "optim/pareto/multi_objective.hpp"

#include <algorithm>
#include <cmath>

#include "expr/algebra.hpp"
#include "expr/formula_input.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/kkt/program_input.hpp"

namespace saddlepoint::optim {

Vector MultiObjectiveProgram::values(const Vector& x) const {
  Vector f(objectiveCount());
  for (Index i = 0; i < f.size(); ++i) f[i] = objectives[i](x);
  return f;
}

NonlinearProgram MultiObjectiveProgram::weightedSum(const Vector& w) const {
  expr::Expression sum = 0;
  for (Index i = 0; i < w.size(); ++i) sum = sum + w[i] * objectives[i].formula();
  return {feasibleSet.variables, {sum, feasibleSet.variables}, feasibleSet.constraints};
}

Vector MultiObjectiveProgram::scales(const Vector& x) const {
  Vector sizes(objectiveCount());
  for (Index i = 0; i < sizes.size(); ++i) {
    const double size = gradientScale(objectives[i], x) * std::max(1.0, maxAbs(x)) + 1e-3 * objectives[i].magnitude(x);
    sizes[i] = size > 0 && std::isfinite(size) ? size : 1;
  }
  return sizes;
}

bool MultiObjectiveProgram::isConvex() const {
  return hasConvexConstraints(feasibleSet) && std::all_of(objectives.begin(), objectives.end(), [](const auto& f) {
           return isProvedConvex(proveCurvature(f.formula()));
         });
}

MultiObjectiveProgram readMultiObjectiveProgram(const Input& problem) {
  const Input withoutObjectives(Value::Record{
      {"variables", problem["variables"].value()}, {"objective", 0}, {"constraints", problem["constraints"].value()}});
  MultiObjectiveProgram program{{}, readSmallProgram(withoutObjectives)};
  const Input objectives = problem["objectives"];
  if (objectives.value().size() == 0 || objectives.value().size() > 20)
    objectives.expected("a list of 1 to 20 formulas");
  const Names& variables = program.feasibleSet.variables;
  for (const Input& f : objectives.items()) program.objectives.emplace_back(expr::readFormula(f, variables), variables);
  return program;
}

}  // namespace saddlepoint::optim
