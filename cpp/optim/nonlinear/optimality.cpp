#include "optim/nonlinear/optimality.hpp"

#include <algorithm>
#include <cmath>

#include "expr/algebra.hpp"
#include "optim/descent/probe.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/line_search/ray.hpp"
#include "optim/nonlinear/feasibility.hpp"

namespace saddlepoint::optim {
namespace {

/// Near a point that has no multipliers their estimates grow without limit. Then they dwarf the objective, whose
/// derivatives have the size `scale`, or one more step would change a gradient that they multiply.
bool multipliersDiverge(const NonlinearProgram& program, const LinearModel& model, const Vector& multipliers,
                        const Vector& p, double scale) {
  double weight = 0;

  for (Index i = 0; i < multipliers.size(); ++i) {
    const expr::Function& g = program.constraints[i].g;
    if (multipliers[i] == 0 || isLinear(g)) continue;
    const double slope = maxAbs(model.constraints.A.row(i));
    weight += std::abs(multipliers[i]) * (slope + g.magnitude(model.x));
    const bool matters = std::abs(multipliers[i]) * slope > 1e-7 * scale;
    if (matters && maxAbs(product(model.inUnits(g.hessian(model.x)), p)) > 0.05 * slope) return true;
  }
  return weight > 1e7 * scale;
}

/// As for min √x subject to x ≥ 0, where the multiplier would have to be infinite. H is the objective's Hessian.
bool objectiveSteepens(const NonlinearProgram& program, const LinearModel& model, const Matrix& H, const Vector& p) {
  const double slope = maxAbs(model.gradient);
  if (maxAbs(p) > 1e-6 || slope <= roundingNoise(program.f, model.x)) return false;
  const double change = maxAbs(product(H, p)) + 4 * kEpsilon * maxAbs(product(H, model.gradient / slope));
  const auto gradient = [&](const Vector& x) { return program.f.gradient(x); };
  return change > 0.05 * slope && !gradientGrowsAway(gradient, model.x, maxAbs(p));
}

bool isComplementary(const LinearModel& model, const Vector& multipliers, double distance) {
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] != 0 && !model.isWithin(i, model.constraints.c[i], distance)) return false;
  }
  return true;
}

/// Compares values of the Lagrangian, which equals f on the face and is insensitive to rounding across it.
KktFinding probeFace(const NonlinearProgram& program, const LinearModel& model, const Face& face, const Vector& p) {
  const Vector& lambda = face.multipliers;
  const auto lagrangian = [&](const Vector& x) {
    const double reach = 1e-13 * (1 + maxAbs((x - model.x).cwiseQuotient(model.units)));
    Sounding sounding{x, program.f(x), roundingNoise(program.f, x) + reach * reach * maxAbs(face.W)};
    for (Index i = 0; i < lambda.size(); ++i) {
      if (lambda[i] == 0) continue;
      sounding.value += lambda[i] * program.constraints[i].g(x);
      sounding.noise += std::abs(lambda[i]) * roundingNoise(program.constraints[i].g, x);
    }
    return sounding;
  };
  const auto sound = [&](const Vector& point) -> std::optional<Sounding> {
    const std::optional<Vector> x = projectOntoConstraints(program, point, lambda);
    if (!x) return std::nullopt;
    Sounding sounding = lagrangian(*x);
    sounding.deflected = *x != point;
    return sounding;
  };
  Sounding centre = lagrangian(model.x);
  centre.noise +=
      4 * (model.lagrangianGradient(lambda).cwiseAbs() + product(face.W, p).cwiseAbs()).col(0).dot(p.cwiseAbs());

  const Matrix basis = model.units.asDiagonal() * face.Z;
  const Index doubtful = (face.curvatures.array() <= 1e-8 * face.scale).count();
  const Terrain flats = probe(centre, directionsWithin(basis.leftCols(doubtful)), sound);
  if (flats.lower) return {endings::kNotMinimum, flats.lower};
  if (flats.isAsymptoteOf(program.f, model.x)) return {endings::kAsymptote};
  // Curvature can mislead where it changes fast: x³ just above zero, or x log x.
  std::vector<Vector> curved;
  for (Index k = doubtful; k < basis.cols(); ++k) {
    if (k < doubtful + 8 || k + 2 >= basis.cols()) curved.emplace_back(basis.col(k));
  }
  const std::optional<Vector> lower = probe(centre, curved, sound).lower;
  return {lower ? endings::kNotMinimum : endings::kSolved, lower};
}

/// Where the constraints are degenerate their gradients hide directions, as at the crossing of xy = 0.
std::optional<Vector> probeAxes(const NonlinearProgram& program, const LinearModel& model, double scale) {
  const auto sound = [&](const Vector& point) -> std::optional<Sounding> {
    const std::optional<Vector> x = projectOntoConstraints(program, point, Vector::Zero(program.constraintCount()));
    return x ? std::optional(Sounding{*x, program.f(*x), roundingNoise(program.f, *x)}) : std::nullopt;
  };
  const Index n = model.x.size();
  return probe({model.x, model.objective, 1e-4 * scale}, directionsWithin(Matrix::Identity(n, n)), sound).lower;
}

bool isStationary(const NonlinearProgram& program, const LinearModel& model, const Face& face, double scale,
                  double distance) {
  const double residual = maxAbs(model.lagrangianGradient(face.multipliers));
  if (residual <= distance * maxAbs(model.gradient) + roundingNoise(program.f, model.x)) return true;
  const auto gradient = [&](const Vector& x) { return lagrangianGradientAt(program, x, face.multipliers); };
  return residual <= distance * (scale + maxAbs(face.W)) && gradientGrowsAway(gradient, model.x, distance);
}

}  // namespace

KktFinding examineKktPoint(const NonlinearProgram& program, const LinearModel& model, const Face& face, const Vector& p,
                           double tolerance) {
  const Vector& lambda = face.multipliers;
  const Matrix H = model.inUnits(program.f.hessian(model.x));
  const double scale = maxAbs(model.gradient) + maxAbs(H.cwiseAbs().rowwise().sum());
  if (multipliersDiverge(program, model, lambda, p, scale))
    return {endings::kNoMultipliers, probeAxes(program, model, scale)};
  if (objectiveSteepens(program, model, H, p)) {
    return {endings::kNotKkt, probeAxes(program, model, maxAbs(model.gradient))};
  }
  const double distance = std::max(10 * tolerance, 1e-12);
  if (!model.isFeasible(distance) || !isComplementary(model, lambda, distance)) return {endings::kNotKkt};

  const bool stationary = isStationary(program, model, face, scale, distance);
  const bool isQuadraticProgram =
      expr::polynomialDegree(program.f.formula()).value_or(3) <= 2 && hasLinearConstraints(program);
  const bool curvesUp = face.curvatures.size() == 0 || face.curvatures[0] >= -1e-14 * maxAbs(face.W);
  if (stationary && isQuadraticProgram && curvesUp && maxAbs(p) <= tolerance) return {endings::kSolved};
  KktFinding finding = probeFace(program, model, face, p);
  const bool hasArrived = stationary && maxAbs(p) <= std::max(tolerance, 2e-5);
  if (!hasArrived && finding.ending.status != Status::Diverged) finding.ending = endings::kNotKkt;
  return finding;
}

Vector tidyMultipliers(const LinearModel& model, const Face& face) {
  Vector multipliers = face.multipliers;
  for (Index i = 0; i < multipliers.size(); ++i) {
    // A multiplier is rounding error if it is so beside the other terms in every equation that it enters.
    const Vector term = std::abs(multipliers[i]) * model.constraints.A.row(i).cwiseAbs();
    const Vector others = product(face.W.cwiseAbs(), Vector::Ones(term.size())).array() + maxAbs(model.gradient);
    if ((term.array() <= 16 * kEpsilon * others.array()).all()) multipliers[i] = 0;
  }
  return multipliers;
}

}  // namespace saddlepoint::optim
