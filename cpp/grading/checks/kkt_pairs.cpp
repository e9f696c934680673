#include "grading/checks/kkt_pairs.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "optim/kkt/first_order.hpp"
#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::grading {
namespace {

/// Each multiplier that may be zero or positive doubles the search.
constexpr std::size_t kMostOpenMultipliers = 6;

/// ∇ₓL = 0, and the first `active.size()` constraints, each as an equation where it is active.
std::optional<Vector> stationaryPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
                                     const std::vector<bool>& active) {
  const double scale = optim::stationarityScale(program, x.typed, multipliers.typed);
  const double magnitude = std::isfinite(scale) ? 1e-2 * scale : 0;
  const auto residuals = [&](const Vector& pair) {
    const Vector point = pair.head(x.size());
    const Vector gradient = optim::lagrangianGradientAt(program, point, pair.tail(multipliers.size()));
    // A formula's derivative can be defined where the formula is not.
    const bool isDefined = std::isfinite(program.f(point));
    std::vector<Residual> all;
    for (const double slope : gradient) all.push_back({isDefined ? slope : kInfinity, magnitude});
    for (std::size_t i = 0; i < active.size(); ++i) {
      all.push_back(constraintResidual(program.constraints[i], point, active[i]));
    }
    return all;
  };
  return findInBox(sideBySide(x, multipliers), residuals);
}

/// Where active gradients vanish or are dependent, huge multipliers can nearly balance a ∇f that none balance. So if
/// their terms dwarf ∇f, it must lie in the span of the gradients at the exact point.
bool onlyNearlyBalances(const optim::NonlinearProgram& program, const Vector& near, const Vector& multipliers) {
  if (optim::stationarityScale(program, near, multipliers) <= 1e3 * optim::gradientScale(program.f, near)) return false;
  std::vector<Index> active;
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] != 0) active.push_back(i);
  }
  const Vector x = optim::moveOntoConstraints(program, near, active);
  Matrix normals = Matrix::Zero(x.size(), multipliers.size());
  bool isCurved = false;
  for (const Index i : active) {
    const expr::Function& g = program.constraints[i].g;
    isCurved = isCurved || maxAbs(g.hessian(x)) > 0;
    if (maxAbs(g.gradient(x)) > 1e-6 * optim::gradientScale(g, x)) normals.col(i) = g.gradient(x).normalized();
  }
  const Vector gradient = program.f.gradient(x);
  const Vector unbalanced = gradient - product(normals, leastSquares(normals, gradient, isCurved ? 1e-6 : 1e-12));
  return maxAbs(unbalanced) >
         1e-2 * optim::gradientScale(program.f, x) + 1e-15 * optim::gradientScale(program.f, x.array() + 1);
}

/// Complementary slackness leaves a choice for each open multiplier: it is zero, or its constraint is active.
std::optional<Vector> pairForSomeChoice(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
                                        const std::vector<bool>& active, const std::vector<Index>& open) {
  const std::size_t count = std::min(open.size(), kMostOpenMultipliers);
  for (unsigned choice = 0; choice < 1U << count; ++choice) {
    Box chosen = multipliers;
    std::vector<bool> chosenActive = active;
    for (std::size_t k = 0; k < open.size(); ++k) {
      chosenActive[open[k]] = k < count && (choice >> k & 1U) != 0;
      if (!chosenActive[open[k]]) chosen.upper[open[k]] = 0;
    }
    auto pair = stationaryPair(program, x, chosen, chosenActive);
    if (pair && !onlyNearlyBalances(program, pair->head(x.size()), pair->tail(chosen.size()))) return pair;
  }
  return std::nullopt;
}

}  // namespace

std::string constraintName(Index i) {
  return concat({"constraint ", std::to_string(i + 1)});
}

std::vector<Reading> separateEntries(const Reading& reading) {
  std::vector<Reading> readings;
  readings.reserve(reading.entries.size());
  for (const Entry& entry : reading.entries) readings.push_back({Shape::Type::Number, 1, 1, {entry}});
  return readings;
}

Box sideBySide(const Box& a, const Box& b) {
  const auto stack = [](const Vector& top, const Vector& bottom) {
    Vector both(top.size() + bottom.size());
    both.head(top.size()) = top;
    both.tail(bottom.size()) = bottom;
    return both;
  };
  return {stack(a.typed, b.typed), stack(a.lower, b.lower), stack(a.upper, b.upper)};
}

Box pointBox(const Reading& x, Precision precision) {
  Box box = boxAround({x}, precision);
  const double noise = 1e-8 * maxAbs(box.typed);
  for (Index j = 0; j < box.size(); ++j) {
    if (x.entries[j].form != Entry::Form::Given) continue;
    box.lower[j] -= noise;
    box.upper[j] += noise;
  }
  return box;
}

Residual constraintResidual(const optim::Constraint& constraint, const Vector& x, bool isActive) {
  return {constraint.g(x), constraint.g.magnitude(x), !isActive && !constraint.isEquality};
}

bool canSatisfy(const optim::Constraint& constraint, const Box& x, bool isActive) {
  const auto residuals = [&](const Vector& point) {
    return std::vector{constraintResidual(constraint, point, isActive)};
  };
  return findInBox(x, residuals).has_value();
}

Box withNegligibleAsZero(const optim::NonlinearProgram& program, const Vector& x, Box multipliers) {
  const double negligible = 1e-9 * optim::stationarityScale(program, x, multipliers.typed);
  for (Index i = 0; i < multipliers.size(); ++i) {
    const double term = std::abs(multipliers.typed[i]) * optim::gradientScale(program.constraints[i].g, x);
    if (!(0 < term && term <= negligible && std::isfinite(negligible))) continue;
    multipliers.lower[i] = std::min(multipliers.lower[i], 0.0);
    multipliers.upper[i] = std::max(multipliers.upper[i], 0.0);
  }
  return multipliers;
}

bool holdsStationaryPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers) {
  return stationaryPair(program, x, multipliers, {}).has_value();
}

std::optional<Vector> findKktPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers) {
  Box allowed = withNegligibleAsZero(program, x.typed, multipliers);
  std::vector<bool> active(program.constraints.size(), true);
  std::vector<Index> open;
  for (Index i = 0; i < allowed.size(); ++i) {
    if (program.constraints[i].isEquality || allowed.lower[i] > 0) continue;
    if (allowed.upper[i] < 0) return std::nullopt;
    allowed.lower[i] = 0;
    active[i] = false;
    if (allowed.upper[i] > 0 && canSatisfy(program.constraints[i], x, true)) {
      open.push_back(i);
    } else {
      allowed.upper[i] = 0;
    }
  }
  return pairForSomeChoice(program, x, allowed, active, open);
}

}  // namespace saddlepoint::grading
