#include "grading/checks/nash_box.hpp"

#include <algorithm>
#include <cmath>

#include "base/input_error.hpp"
#include "games/exact/feasibility.hpp"

namespace saddlepoint::grading {
namespace {

/// Above the margin that a box leaves round a typed zero.
constexpr double kUnplayed = 1e-9;
/// Entries such as 0.00, which may or may not be played, are tried both ways, up to this many of them.
constexpr std::size_t kMostDoubtfulEntries = 8;
/// Probabilities are counted in these parts of 1. A tie may be missed by one part of its terms, as rounding would.
constexpr long long kProbabilityParts = 1LL << 44;

bool plays(const Support& support, int strategy) {
  return std::binary_search(support.begin(), support.end(), strategy);
}

/// The part of the box with no negative entry and with zeros outside the support. It may be empty.
Box restrictedTo(Box box, const Support& support) {
  for (int i = 0; i < box.size(); ++i) {
    box.lower[i] = std::max(box.lower[i], 0.0);
    box.upper[i] = std::min(box.upper[i], plays(support, i) ? 1.0 : 0.0);
  }
  return box;
}

/// Linear conditions on a strategy in a box. The variables are the excesses over the lower bounds on the support.
class StrategyConditions {
 public:
  StrategyConditions(const Box& box, const Support& support) {
    const Box part = restrictedTo(box, support);
    for (std::size_t k = 0; k < support.size(); ++k) {
      lower_.emplace_back(std::llround(std::floor(part.lower[support[k]] * kProbabilityParts)));
      upper_.emplace_back(std::llround(std::ceil(part.upper[support[k]] * kProbabilityParts)));
      IntegerVector& bound = rows_.emplace_back(support.size());
      bound[k] = 1;
      bound.push_back(upper_[k] - lower_[k]);
    }
    for (const int sign : {1, -1}) requireAtMost(IntegerVector(support.size(), sign), sign * kProbabilityParts);
  }

  /// aᵀ strategy ≤ 0.
  void requireNotPositive(const IntegerVector& a) {
    Integer terms;
    for (std::size_t k = 0; k < a.size(); ++k) terms = terms + a[k] * a[k].sign() * upper_[k];
    requireAtMost(a, terms / kProbabilityParts);
  }

  bool canHold(games::Budget& budget) const {
    const Status status = games::decideFeasibility(rows_, budget);
    if (status == Status::Limit) throw InputError("A", "A is too large to check a mixture of so many strategies.");
    return status == Status::Solved;
  }

 private:
  void requireAtMost(IntegerVector a, Integer bound) {
    for (std::size_t k = 0; k < a.size(); ++k) bound = bound - a[k] * lower_[k];
    a.push_back(bound);
    rows_.push_back(a);
  }

  IntegerVector lower_, upper_;
  IntegerMatrix rows_;
};

/// Whether the opponent has a strategy in the box that ties the player's support and, if asked, leaves nothing better.
bool canTie(const games::Game& game, int player, const std::array<Support, 2>& supports, const ProfileBox& boxes,
            bool atBest, games::Budget& budget) {
  const Support& own = supports[player];
  const Support& opposing = supports[games::opponentOf(player)];
  const Box& box = boxes[games::opponentOf(player)];
  if (own.empty() || !holdsStrategyOn(box, opposing)) return false;
  StrategyConditions conditions(box, opposing);
  const auto requireNoWorse = [&](int strategy, int rival) {
    IntegerVector excess;
    for (const int j : opposing) excess.push_back(game.costs(player)[strategy][j] - game.costs(player)[rival][j]);
    conditions.requireNotPositive(excess);
  };
  for (int k = 0; k < game.size(player); ++k) {
    if (plays(own, k)) requireNoWorse(k, own.front());
    if (plays(own, k) || atBest) requireNoWorse(own.front(), k);
  }
  return conditions.canHold(budget);
}

}  // namespace

ProfileBox splitByPlayer(const games::Game& game, const Box& box) {
  return {box.segment(0, game.size(0)), box.segment(game.size(0), game.size(1))};
}

Support certainSupport(const Box& box) {
  Support support;
  for (int i = 0; i < box.size(); ++i) {
    if (box.lower[i] > 0) support.push_back(i);
  }
  return support;
}

bool holdsStrategyOn(const Box& box, const Support& support) {
  const Box part = restrictedTo(box, support);
  return (part.lower.array() <= part.upper.array()).all() && part.lower.sum() <= 1 && part.upper.sum() >= 1;
}

bool holdsStrategy(const Box& box) {
  Support all;
  for (int i = 0; i < box.size(); ++i) all.push_back(i);
  return maxAbs(box.typed) > 0 && holdsStrategyOn(box, all);
}

bool allowsBestResponse(const games::Game& game, int player, const ProfileBox& boxes) {
  games::Budget budget;
  return canTie(game, player, {certainSupport(boxes[0]), certainSupport(boxes[1])}, boxes, true, budget);
}

bool allowsIndifference(const games::Game& game, int player, const ProfileBox& boxes) {
  games::Budget budget;
  return canTie(game, player, {certainSupport(boxes[0]), certainSupport(boxes[1])}, boxes, false, budget);
}

bool holdsEquilibrium(const games::Game& game, const ProfileBox& boxes) {
  std::vector<std::pair<int, int>> doubtful;
  for (const int player : {0, 1}) {
    const Box& box = boxes[player];
    for (int i = 0; i < box.size() && doubtful.size() < kMostDoubtfulEntries; ++i) {
      if (box.lower[i] <= 0 && (box.typed[i] > 0 || box.upper[i] > kUnplayed)) doubtful.emplace_back(player, i);
    }
  }
  games::Budget budget;
  for (unsigned played = 0; played < 1U << doubtful.size(); ++played) {
    std::array supports{certainSupport(boxes[0]), certainSupport(boxes[1])};
    for (std::size_t k = 0; k < doubtful.size(); ++k) {
      const auto [player, i] = doubtful[k];
      Support& support = supports[player];
      if ((played >> k & 1U) != 0) support.insert(std::lower_bound(support.begin(), support.end(), i), i);
    }
    if (canTie(game, 0, supports, boxes, true, budget) && canTie(game, 1, supports, boxes, true, budget)) return true;
  }
  return false;
}

games::EnumerationResult allEquilibria(const games::Game& game, const Input& problem) {
  games::EnumerationResult result = games::enumerateEquilibria(game);
  if (result.status != Status::Solved) problem["A"].fail("is too large for this check, which needs every equilibrium.");
  return result;
}

Vector profileVector(const games::Profile& profile) {
  Vector both(profile[0].size() + profile[1].size());
  both << toDoubles(profile[0]), toDoubles(profile[1]);
  return both;
}

}  // namespace saddlepoint::grading
