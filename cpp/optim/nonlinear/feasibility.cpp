#include "optim/nonlinear/feasibility.hpp"

#include <algorithm>
#include <cmath>

#include "base/input_error.hpp"
#include "base/random.hpp"
#include "optim/descent/descent.hpp"
#include "optim/descent/quadratic_model.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kOtherStarts = 12;

Vector randomOffset(Random& random, const Vector& x) {
  Vector offset = unitsAt(x);
  for (double& entry : offset) entry *= 2 * random.uniform() - 1;
  return offset;
}

/// Tries ever larger moves, positive ones first since most domains are x > 0.
std::optional<Vector> searchNear(const Vector& x, const std::function<bool(const Vector&)>& isInside) {
  if (isInside(x)) return x;
  Random random(1);
  for (const double radius : {1e-2, 1e-5, 0.1, 0.5, 1.1, 2.0, 10.0, 1e2, 1e4}) {
    std::vector<Vector> candidates{x + radius * unitsAt(x), x.cwiseMax(radius), x - radius * unitsAt(x),
                                   Vector::Constant(x.size(), radius)};
    // Points far from x are for when those near it have failed.
    if (radius < 0.1) candidates.pop_back();
    for (int sample = 0; sample < 30; ++sample) candidates.emplace_back(x + radius * randomOffset(random, x));
    for (const Vector& candidate : candidates) {
      if (isInside(candidate)) return candidate;
    }
  }
  return std::nullopt;
}

/// Σ (violationᵢ/sizeᵢ)², which rescaling a constraint does not change.
expr::Function squaredViolation(const NonlinearProgram& program, const LinearModel& model) {
  using expr::Expression;
  using expr::Op;
  std::vector<Expression> terms;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    const Constraint& constraint = program.constraints[i];
    const double size = std::max(maxAbs(model.constraints.A.row(i)), std::abs(model.constraints.c[i]));
    const Expression g(Op::Divide, {constraint.g.formula(), size > 1e-100 ? size : 1});
    terms.push_back(Expression(Op::Power, {constraint.isEquality ? g : Expression(Op::Max, {g, 0.0}), 2.0}));
  }
  // Adding in pairs keeps the formula shallow.
  for (std::size_t k = 0; k + 1 < terms.size(); k += 2) terms.push_back(Expression(Op::Add, {terms[k], terms[k + 1]}));
  return {terms.back(), program.variables};
}

Restoration leastViolation(const NonlinearProgram& program, const expr::Function& violation, const Vector& start) {
  if (!std::isfinite(violation(start)) || !violation.gradient(start).allFinite()) return {start, false};
  const Vector x = descend(violation, start, {.maxIterations = 200}).x;
  const std::optional<Vector> projected = projectOntoConstraints(program, x, Vector::Zero(program.constraintCount()));
  return {projected.value_or(x), projected || LinearModel(program, x).isFeasible(1e-7)};
}

}  // namespace

std::optional<Vector> enterDomain(const NonlinearProgram& program, const Vector& x) {
  const auto isInside = [&](const Vector& point) {
    return std::isfinite(program.f(point)) && LinearModel(program, point).isDefined();
  };
  if (isInside(x) || program.constraints.empty()) return searchNear(x, isInside);
  const auto constrained =
      searchNear(x, [&](const Vector& point) { return LinearModel(program, point).hasConstraintsDefined(); });
  if (!constrained) return std::nullopt;
  const std::optional<Vector> found = searchNear(restoreFeasibility(program, *constrained).x, isInside);
  return found ? found : searchNear(x, isInside);
}

std::optional<Vector> projectOntoConstraints(const NonlinearProgram& program, const Vector& x,
                                             const Vector& multipliers) {
  Vector point = x;
  for (int round = 0; round < 12; ++round) {
    LinearModel model(program, point);
    if (!model.hasConstraintsDefined()) break;
    for (Index i = 0; i < multipliers.size(); ++i) {
      if (multipliers[i] == 0) continue;
      model.constraints.isEquality[i] = true;
      model.violations[i] = std::abs(model.constraints.c[i]);
    }
    if (model.isFeasible(1e-15)) return point;
    const std::optional<NearestPoint> nearest = nearestPoint(model.constraints, Vector::Zero(x.size()));
    if (!nearest) break;
    point = model.pointAt(nearest->z);
  }
  return std::nullopt;
}

Restoration restoreFeasibility(const NonlinearProgram& program, const Vector& x) try {
  const expr::Function violation = squaredViolation(program, LinearModel(program, x));
  Restoration best = leastViolation(program, violation, x);
  if (hasLinearConstraints(program)) return best;
  Random random(1);
  for (int attempt = 0; attempt < kOtherStarts && !best.isFeasible; ++attempt) {
    const double radius = std::pow(3, 1 + attempt % 3);
    const Restoration other = leastViolation(program, violation, x + radius * randomOffset(random, x));
    if (other.isFeasible || violation(other.x) < 0.99 * violation(best.x)) best = other;
  }
  return best;
} catch (const expr::FormulaError& error) {
  throw InputError("constraints", concat({"constraints are too large when taken together. ", error.what()}));
}

}  // namespace saddlepoint::optim
