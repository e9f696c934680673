#include "optim/qp/residuals.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

/// Infinite for NaN, which a maximum would otherwise drop.
double relativeError(double error, double ownSize, double largestTerm) {
  if (error <= 0) return 0;
  const double ratio = error / std::min(ownSize, 1 + largestTerm);
  return std::isnan(ratio) ? kInfinity : ratio;
}

double primalResidual(const Model& model, const Units& units, const Vector& x) {
  const Sums w = constraintValues(model, x);
  const double largest = maxAbs(w.value);
  double worst = 0;
  for (int k = 0; k < model.size(); ++k) {
    const double violation = std::max(model.lower[k] - w.value[k], w.value[k] - model.upper[k]);
    worst = std::max(worst, relativeError(violation, units.constraint[k] + w.size[k], largest));
  }
  return worst;
}

double dualResidual(const Model& model, const Units& units, const Vector& multipliers, const Sums& Px) {
  const Vector z = multipliers.head(model.n());
  const Sums Aty = transposeTimes(model.A, multipliers.data() + model.n());
  double largest = 0;
  for (const Vector* term : {&Px.value, &model.q, &Aty.value, &z}) largest = std::max(largest, maxAbs(*term));
  double worst = 0;
  for (int j = 0; j < model.n(); ++j) {
    const double error = std::abs(Px.value[j] + model.q[j] + Aty.value[j] + z[j]);
    const double size = Px.size[j] + std::abs(model.q[j]) + Aty.size[j] + std::abs(z[j]);
    worst = std::max(worst, relativeError(error, units.objective / units.constraint[j] + size, largest));
  }
  return worst;
}

}  // namespace

QpResiduals residualsAt(const Model& model, const Units& units, const Point& point) {
  const Sums Px = times(model.P, point.x.data());
  const double quadratic = point.x.dot(Px.value);
  const double linear = point.x.dot(model.q);
  const double bounds = support(model, point.multipliers);
  const double largest = std::max({std::abs(quadratic), std::abs(linear), std::abs(bounds)});
  return {primalResidual(model, units, point.x), dualResidual(model, units, point.multipliers, Px),
          relativeError(std::abs(quadratic + linear + bounds), units.objective + largest, largest)};
}

double pricedErrors(const Model& model, const Units& units, const Point& point) {
  const auto beyondRounding = [](double error, double size) { return std::max(0.0, error - 4 * kEpsilon * size); };
  const Sums w = constraintValues(model, point.x);
  double price = 0;
  for (int k = 0; k < model.size(); ++k) {
    const double violation = std::max(model.lower[k] - w.value[k], w.value[k] - model.upper[k]);
    price += std::abs(point.multipliers[k]) * beyondRounding(violation, w.size[k]);
  }
  for (int j = 0; j < model.n(); ++j) {
    const Sum Px = model.P.sum(j, point.x.data());
    const Sum Aty = model.A.sum(j, point.multipliers.data() + model.n());
    const double error = std::abs(Px.value + model.q[j] + Aty.value + point.multipliers[j]);
    price += std::abs(point.x[j]) * beyondRounding(error, Px.size + Aty.size);
  }
  return price / (units.objective + std::max(std::abs(objectiveAt(model, point.x)), std::abs(point.x.dot(model.q))));
}

}  // namespace saddlepoint::optim::qp
