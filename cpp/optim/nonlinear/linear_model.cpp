#include "optim/nonlinear/linear_model.hpp"

#include <algorithm>
#include <cmath>

#include "expr/algebra.hpp"
#include "optim/descent/quadratic_model.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {

Vector violationsOf(const NonlinearProgram& program, const Vector& g) {
  Vector violations = g.cwiseAbs();
  for (Index i = 0; i < g.size(); ++i) {
    if (!program.constraints[i].isEquality && g[i] < 0) violations[i] = 0;
  }
  return violations;
}

bool isLinear(const expr::Function& g) {
  return expr::polynomialDegree(g.formula()).value_or(2) <= 1;
}

bool hasLinearConstraints(const NonlinearProgram& program) {
  return std::all_of(program.constraints.begin(), program.constraints.end(),
                     [](const Constraint& constraint) { return isLinear(constraint.g); });
}

LinearModel::LinearModel(const NonlinearProgram& program, const Vector& point)
    : x(point),
      units(unitsAt(point)),
      objective(program.f(point)),
      gradient(program.f.gradient(point).cwiseProduct(units)),
      constraints{program.constraintJacobian(point) * units.asDiagonal(),
                  program.constraintValues(point),
                  {},
                  Vector(program.constraintCount())},
      violations(violationsOf(program, constraints.c)) {
  for (Index i = 0; i < violations.size(); ++i) {
    const Constraint& constraint = program.constraints[i];
    constraints.isEquality.push_back(constraint.isEquality);
    constraints.noise[i] = roundingNoise(constraint.g, x);
    // eˣ ≤ 0 does not come true by underflow.
    if (constraints.c[i] == 0 && maxAbs(constraints.A.row(i)) == 0 && constraint.g.underflows(x)) {
      violations[i] = constraints.c[i] = 1e-300;
    }
  }
}

Matrix LinearModel::inUnits(const Matrix& H) const {
  return finitePart(units.asDiagonal() * H * units.asDiagonal());
}

Vector LinearModel::lagrangianGradient(const Vector& multipliers) const {
  return gradient + transposeTimes(constraints.A, multipliers);
}

bool LinearModel::isDefined() const {
  return std::isfinite(objective) && gradient.allFinite() && hasConstraintsDefined();
}

bool LinearModel::isWithin(Index i, double amount, double distance) const {
  return std::abs(amount) <= distance * constraints.A.row(i).cwiseAbs().sum() + 4 * constraints.noise[i];
}

bool LinearModel::isFeasible(double distance) const {
  for (Index i = 0; i < violations.size(); ++i) {
    if (violations[i] != 0 && !isWithin(i, violations[i], distance)) return false;
  }
  return true;
}

}  // namespace saddlepoint::optim
