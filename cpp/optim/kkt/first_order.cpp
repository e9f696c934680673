#include "optim/kkt/first_order.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::optim {
namespace {

void recordKktFailure(KktCondition& condition, double amount, bool isTolerated) {
  condition.residual = std::max(condition.residual, amount);
  condition.holds = condition.holds && isTolerated;
}

}  // namespace

bool LocalModel::isDefined() const {
  return std::isfinite(objective) && gradient.allFinite() && values.allFinite() && cone.normals.allFinite();
}

LocalModel localModel(const NonlinearProgram& program, const Vector& x, const KktTolerances& tolerances) {
  LocalModel model{x, program.f(x), program.f.gradient(x), program.constraintValues(x), program.constraintJacobian(x)};
  model.cone = wholeSpaceCone(x.size());
  const double reach = tolerances.activity + 1e-9 * maxAbs(x) + 1e-15;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    const Constraint& constraint = program.constraints[i];
    Vector normal = model.jacobian.row(i);
    const double slack = 1e-12 * constraint.g.magnitude(x) + (normal.allFinite() ? reach * normal.norm() : 0);
    if (std::abs(model.values[i]) <= slack) {
      if (normal.allFinite() && maxAbs(normal) <= 1e-8 * gradientScale(constraint.g, x)) normal.setZero();
      model.active.push_back(i);
      model.cone.add(normal, constraint.isEquality);
    } else if (constraint.isEquality || !(model.values[i] < 0)) {
      model.violated.push_back(i);
    }
  }
  return model;
}

Vector moveOntoConstraints(const NonlinearProgram& program, Vector x, const std::vector<Index>& which) {
  const auto count = static_cast<Index>(which.size());
  for (int iteration = 0; iteration < 80; ++iteration) {
    Matrix normals(count, x.size());
    Vector distances(count);
    bool hasArrived = true;
    for (Index k = 0; k < count; ++k) {
      const expr::Function& g = program.constraints[which[k]].g;
      const Vector gradient = g.gradient(x);
      normals.row(k) = gradient.normalized();
      distances[k] = gradient.norm() > 0 ? g(x) / gradient.norm() : 0;
      hasArrived = hasArrived && std::abs(g(x)) <= kEpsilon * g.magnitude(x);
    }
    if (hasArrived || !distances.allFinite()) break;
    x -= leastSquares(normals, distances);
  }
  return x;
}

Vector snapToActive(const NonlinearProgram& program, const Vector& x, const KktTolerances& tolerances) {
  const std::vector<Index> near = localModel(program, x, tolerances).active;
  const Vector point = moveOntoConstraints(program, x, near);
  // Newton's method stalls just short of a cusp, where the cones are not those of the tip. Rounding may reach it.
  Vector rounded = point;
  for (double& entry : rounded) entry = std::round(1e5 * entry) / 1e5;
  const auto liesOnAll = [&](const Vector& candidate) {
    const std::vector<Index> reached = localModel(program, candidate).active;
    return (candidate - x).norm() <= 10 * tolerances.activity &&
           std::includes(reached.begin(), reached.end(), near.begin(), near.end());
  };
  if (near.size() > 1 && liesOnAll(rounded)) return rounded;
  return liesOnAll(point) ? point : x;
}

BestMultipliers bestMultipliers(const LocalModel& model) {
  const Vector weights = model.cone.nearestCombination(-model.gradient);
  BestMultipliers best{Vector::Zero(model.values.size())};
  std::vector<bool> mayDecrease(model.active.size());
  for (Index k = 0; k < weights.size(); ++k) {
    mayDecrease[k] = std::abs(weights[k]) > 1e-12 * maxAbs(model.gradient) && maxAbs(model.cone.normals.row(k)) > 0;
    if (mayDecrease[k]) best.multipliers[model.active[k]] = weights[k] / model.jacobian.row(model.active[k]).norm();
  }
  best.unique = model.cone.dependencies(mayDecrease).isTrivial();
  best.projection = transposeTimes(model.cone.normals, weights);
  best.descent = -model.gradient - best.projection;
  return best;
}

KktConditions kktConditions(const NonlinearProgram& program, const LocalModel& model, const Vector& multipliers,
                            const KktTolerances& tolerances) {
  KktConditions conditions;
  for (Index i = 0; i < multipliers.size(); ++i) {
    const double value = model.values[i];
    const bool isEquality = program.constraints[i].isEquality;
    recordKktFailure(conditions.primalFeasibility, isEquality ? std::abs(value) : value, model.violated.empty());
    if (isEquality) continue;
    recordKktFailure(conditions.dualFeasibility, -multipliers[i], multipliers[i] >= 0);
    recordKktFailure(conditions.complementarity, std::abs(multipliers[i] * value),
                     multipliers[i] == 0 || std::binary_search(model.active.begin(), model.active.end(), i));
  }
  // Against f alone, so that huge multipliers on gradients that cancel cannot hide ∇f.
  const double residual = maxAbs(lagrangianGradientAt(program, model.x, multipliers));
  const double rounding = 16 * kEpsilon * stationarityScale(program, model.x, multipliers);
  const double scale = gradientScale(program.f, model.x);
  const double allowed = tolerances.stationarity * scale + (scale > 0 ? std::min(rounding, 1e-6 * scale) : rounding);
  conditions.stationarity = {std::isfinite(residual) && residual <= allowed, residual};
  return conditions;
}

}  // namespace saddlepoint::optim
