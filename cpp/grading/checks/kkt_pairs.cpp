#include "grading/checks/kkt_pairs.hpp"

#include <algorithm>
#include <cmath>

#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::grading {
namespace {

constexpr Index kMostCheckedUnknowns = 60;
/// Each multiplier that may be zero or positive doubles the search.
constexpr std::size_t kMostOpenMultipliers = 6;

Box sideBySide(const Box& a, const Box& b) {
  const auto stack = [](const Vector& top, const Vector& bottom) {
    Vector both(top.size() + bottom.size());
    both.head(top.size()) = top;
    both.tail(bottom.size()) = bottom;
    return both;
  };
  return {stack(a.typed, b.typed), stack(a.lower, b.lower), stack(a.upper, b.upper)};
}

/// ∇ₓL = 0, and the first `active.size()` constraints, each as an equation where it is active.
bool solvesStationarity(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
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
  return findInBox(sideBySide(x, multipliers), residuals).has_value();
}

/// Complementary slackness leaves a choice for each open multiplier: it is zero, or its constraint is active.
bool solvesForSomeChoice(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
                         const std::vector<bool>& active, const std::vector<Index>& open) {
  const std::size_t count = std::min(open.size(), kMostOpenMultipliers);
  for (unsigned choice = 0; choice < 1U << count; ++choice) {
    Box chosen = multipliers;
    std::vector<bool> chosenActive = active;
    for (std::size_t k = 0; k < open.size(); ++k) {
      chosenActive[open[k]] = k < count && (choice >> k & 1U) != 0;
      if (!chosenActive[open[k]]) chosen.upper[open[k]] = 0;
    }
    if (solvesStationarity(program, x, chosen, chosenActive)) return true;
  }
  return false;
}

}  // namespace

optim::NonlinearProgram readProgramToCheck(const Input& problem) {
  optim::NonlinearProgram program = optim::readProgram(problem);
  if (program.dimension() > kMostCheckedUnknowns) problem["variables"].expected("at most 60 names for this check");
  if (program.constraintCount() > kMostCheckedUnknowns) {
    problem["constraints"].expected("at most 60 constraints for this check");
  }
  return program;
}

std::string constraintName(Index i) {
  return concat({"constraint ", std::to_string(i + 1)});
}

std::vector<Reading> separateEntries(const Reading& reading) {
  std::vector<Reading> readings;
  readings.reserve(reading.entries.size());
  for (const Entry& entry : reading.entries) readings.push_back({Shape::Type::Number, 1, 1, {entry}});
  return readings;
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
  return solvesStationarity(program, x, multipliers, {});
}

bool holdsKktPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers) {
  Box allowed = withNegligibleAsZero(program, x.typed, multipliers);
  std::vector<bool> active(program.constraints.size(), true);
  std::vector<Index> open;
  for (Index i = 0; i < allowed.size(); ++i) {
    if (program.constraints[i].isEquality || allowed.lower[i] > 0) continue;
    if (allowed.upper[i] < 0) return false;
    allowed.lower[i] = 0;
    active[i] = false;
    if (allowed.upper[i] > 0 && canSatisfy(program.constraints[i], x, true)) {
      open.push_back(i);
    } else {
      allowed.upper[i] = 0;
    }
  }
  return solvesForSomeChoice(program, x, allowed, active, open);
}

}  // namespace saddlepoint::grading
