#include "games/convex/convex_equilibria.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/input_error.hpp"
#include "base/progress.hpp"
#include "expr/algebra.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostJointSystems = 4000;
constexpr std::size_t kMostJointStarts = 12;

void limitJointSystems(std::size_t count) {
  if (count <= kMostJointSystems) return;
  throw InputError("players",
                   "players have more than 4000 possible sets of active constraints. Use fewer constraints, or the "
                   "kind best-response-iteration.");
}

/// By Carathéodory's theorem, no player needs multipliers for more inequalities than they have variables.
std::vector<std::vector<Index>> activeSetsOf(const optim::NonlinearProgram& choices) {
  std::vector<std::vector<Index>> sets(1);
  for (Index i = 0; i < choices.constraintCount(); ++i) {
    if (choices.constraints[i].isEquality) sets[0].push_back(i);
  }
  const std::size_t largest = sets[0].size() + choices.variables.size();
  for (Index i = 0; i < choices.constraintCount(); ++i) {
    if (choices.constraints[i].isEquality) continue;
    for (std::size_t k = 0, count = sets.size(); k < count; ++k) {
      if (sets[k].size() == largest) continue;
      std::vector<Index> larger = sets[k];
      larger.push_back(i);
      sets.push_back(std::move(larger));
    }
    limitJointSystems(sets.size());
  }
  return sets;
}

bool isLinearQuadratic(const ConvexPlayer& player) {
  for (const optim::Constraint& constraint : player.choices.constraints) {
    if (expr::polynomialDegree(constraint.g.formula()).value_or(2) > 1) return false;
  }
  return expr::polynomialDegree(player.cost.formula()).value_or(3) <= 2;
}

/// Whether x is new, in which case it is added.
bool addProfile(std::vector<Vector>& known, const Vector& x) {
  for (const Vector& other : known) {
    if (maxAbs(other - x) <= 1e-8 * maxAbs(x)) return false;
  }
  known.push_back(x);
  return true;
}

/// Nothing if a player can do better, as they may where their problem is not convex.
std::optional<ConvexEquilibrium> confirmEquilibrium(const ConvexGame& game, const JointKktPoint& point) {
  ConvexEquilibrium found{point};
  for (const int player : {0, 1}) {
    const optim::BestMinimum response = bestResponse(game, player, point.x);
    const expr::Function& cost = game[player].cost;
    Vector deviation = point.x;
    deviation.segment(game[player].offset, game[player].size()) = response.x;
    found.costs[player] = cost(point.x);
    const double saving = found.costs[player] - response.objective;
    const bool gains = saving > 1e-8 * (cost.magnitude(point.x) + cost.magnitude(deviation));
    if (!std::isfinite(found.costs[player]) || response.status == Status::Unbounded) return {};
    if (gains && !response.convex) return {};
    found.regret = std::max(found.regret, saving);
    found.proved = found.proved && response.convex;
    found.slopes[player] = reactionSlope(game, player, point.x, point.multipliers[player]);
  }
  const auto& [first, second] = found.slopes;
  if (first && second) {
    double radius = 0;
    for (const Complex& eigenvalue : eigenvalues(product(*first, *second)))
      radius = std::max(radius, std::abs(eigenvalue));
    found.gain = radius;
  }
  return found;
}

/// Inserts in lexicographic order.
void insertEquilibrium(std::vector<ConvexEquilibrium>& list, const ConvexEquilibrium& added) {
  const Vector& x = added.point.x;
  const auto isLater = [&](const ConvexEquilibrium& other) {
    return std::lexicographical_compare(x.begin(), x.end(), other.point.x.begin(), other.point.x.end());
  };
  list.insert(std::find_if(list.begin(), list.end(), isLater), added);
}

std::vector<ActiveGuess> activeGuessesOf(const ConvexGame& game) {
  const auto first = activeSetsOf(game[0].choices);
  const auto second = activeSetsOf(game[1].choices);
  limitJointSystems(first.size() * second.size());
  std::vector<ActiveGuess> guesses;
  for (const std::vector<Index>& a : first) {
    for (const std::vector<Index>& b : second) guesses.push_back({a, b});
  }
  return guesses;
}

}  // namespace

ConvexEquilibria findConvexEquilibria(const ConvexGame& game, const Vector& start) {
  const std::vector<ActiveGuess> guesses = activeGuessesOf(game);
  const bool linear = isLinearQuadratic(game[0]) && isLinearQuadratic(game[1]);
  const std::size_t count = linear ? 1 : std::min(kMostJointSystems / guesses.size(), kMostJointStarts);
  const std::vector<Vector> starts = optim::scatteredStarts(start, static_cast<int>(count));
  ConvexEquilibria result{.complete = linear};
  std::vector<Vector> examined;
  for (const ActiveGuess& guess : guesses) {
    checkTime(shareDone(&guess - guesses.data(), guesses.size()));
    JointCase tried{guess};
    for (const Vector& from : starts) {
      const std::optional<JointKktPoint> point = solveJointSystem(game, guess, from);
      if (!point || !addProfile(tried.kktPoints, point->x)) continue;
      result.complete = result.complete && point->isolated;
      if (!addProfile(examined, point->x)) continue;
      if (const auto equilibrium = confirmEquilibrium(game, *point)) insertEquilibrium(result.equilibria, *equilibrium);
    }
    result.cases.push_back(tried);
  }
  const Status ifNone = result.complete ? Status::NoSolution : Status::Limit;
  result.status = result.equilibria.empty() ? ifNone : Status::Solved;
  return result;
}

}  // namespace saddlepoint::games
