#include "optim/qp/starting_point.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

constexpr double kEqualitySoftness = 1e-6;

std::vector<Side> sidesOf(const Model& model) {
  std::vector<Side> sides;
  for (int k = 0; k < model.size(); ++k) {
    if (model.isEquality(k)) continue;
    if (std::isfinite(model.lower[k])) sides.push_back({k, -1, model.lower[k]});
    if (std::isfinite(model.upper[k])) sides.push_back({k, 1, model.upper[k]});
  }
  return sides;
}

/// Mehrotra's shifts, which make all slacks and multipliers positive and their products alike. A distant bound has no
/// say in them and starts with a small multiplier, so that 10¹² written for "no bound" does no harm.
void moveInside(std::vector<Side>& sides, double length) {
  double primalShift = 1e-2;
  double dualShift = 1e-2;
  for (const Side& side : sides) {
    primalShift = std::max(primalShift, -1.5 * side.s);
    dualShift = std::max(dualShift, -1.5 * side.lambda);
  }
  const double distant = 100 * (length + primalShift);
  double products = 0;
  double slacks = 0;
  double multipliers = 0;
  for (Side& side : sides) {
    side.s += primalShift;
    side.lambda += dualShift;
    products += std::min(side.s, distant) * side.lambda;
    slacks += std::min(side.s, distant);
    multipliers += side.lambda;
  }
  for (Side& side : sides) {
    const double nearness = std::min(1.0, distant / side.s);
    side.s += products / multipliers / 2;
    side.lambda = (side.lambda + products / slacks / 2) * nearness;
  }
}

}  // namespace

StartingPoint findStartingPoint(const Model& model, KktSystem& system) {
  const int n = model.n();
  Vector shift(model.size()), rhs(model.size()), primal, dual;
  for (int k = 0; k < model.size(); ++k) {
    shift[k] = k < n ? 1 : (model.isEquality(k) ? -kEqualitySoftness : -1);
    rhs[k] = std::clamp(0.0, model.lower[k], model.upper[k]);
  }
  system.factor(shift);
  system.solve(rhs, primal);
  for (int k = 0; k < model.size(); ++k) rhs[k] = k < n ? -model.q[k] - model.P.dot(k, primal.data()) : 0;
  system.solve(rhs, dual);

  const Vector x = primal.head(n);
  const Vector w = constraintValues(model, x).value;
  StartingPoint start{dual, sidesOf(model)};
  std::copy_n(x.data(), n, start.v.data());
  for (Side& side : start.sides) {
    side.s = side.sign * (side.bound - w[side.constraint]);
    side.lambda = side.sign * dual[side.constraint];
  }
  moveInside(start.sides, std::max(1.0, maxAbs(x)));
  return start;
}

}  // namespace saddlepoint::optim::qp
