#include "optim/nonlinear/merit.hpp"

#include <cmath>

#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {
namespace {

/// A constraint with a small weight hardly shows in the merit, so its violation is limited separately.
bool straysTooFar(const LinearModel& from, const Vector& violations) {
  for (Index i = 0; i < violations.size(); ++i) {
    const double size = std::abs(from.constraints.c[i]) + from.constraints.A.row(i).cwiseAbs().sum();
    if (size > 0 && violations[i] > 10 * size) return true;
  }
  return false;
}

Vector secondOrderCorrection(const NonlinearProgram& program, const LinearModel& model, const Subproblem& subproblem,
                             const Vector& p) {
  const Vector g = program.constraintValues(model.pointAt(p)) - product(model.constraints.A, p);
  const std::optional<SqpStep> corrected = g.allFinite() ? subproblem.solve(g) : std::nullopt;
  if (!corrected || maxAbs(corrected->p - p) > maxAbs(p)) return Vector::Zero(p.size());
  return corrected->p - p;
}

}  // namespace

Merit::Merit(const NonlinearProgram& program) : program_(program), rho_(Vector::Zero(program.constraintCount())) {}

void Merit::reweigh(const Vector& multipliers, bool onlyRaise) {
  const Vector needed = 1.5 * multipliers.cwiseAbs();
  if (!onlyRaise) rho_ = (rho_ + needed) / 2;
  rho_ = rho_.cwiseMax(needed);
}

std::optional<MeritStep> Merit::search(const LinearModel& model, const Subproblem& subproblem, const Vector& p) const {
  const double merit = model.objective + rho_.dot(model.violations);
  const double slope = std::fmin(model.gradient.dot(p) - rho_.dot(model.violations), 0);
  const double noise = 2 * (roundingNoise(program_.f, model.x) + rho_.dot(model.constraints.noise));
  const auto attempt = [&](double alpha, const Vector& move) -> std::optional<MeritStep> {
    const Vector x = model.pointAt(move);
    const Vector violations = violationsOf(program_, program_.constraintValues(x));
    const double change = program_.f(x) + rho_.dot(violations) - merit;
    if (!(change <= 1e-4 * alpha * slope + noise) || straysTooFar(model, violations)) return std::nullopt;
    MeritStep step{LinearModel(program_, x), alpha, change < -noise};
    return step.model.isDefined() ? std::optional(std::move(step)) : std::nullopt;
  };
  if (auto step = attempt(1, p)) return step;
  const Vector correction = secondOrderCorrection(program_, model, subproblem, p);
  for (double alpha = 1; alpha * maxAbs(p) > kEpsilon; alpha /= 2) {
    if (auto step = attempt(alpha, alpha * p + alpha * alpha * correction)) return step;
  }
  return std::nullopt;
}

}  // namespace saddlepoint::optim
