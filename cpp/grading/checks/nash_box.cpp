#include "grading/checks/nash_box.hpp"

#include <algorithm>

#include "grading/box_search.hpp"

namespace saddlepoint::grading {
namespace {

/// Above the margin that a box leaves round a typed zero.
constexpr double kUnplayed = 1e-9;
/// Entries such as 0.00, which may or may not be played, are tried both ways, up to this many of them.
constexpr std::size_t kMostDoubtfulEntries = 8;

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

/// Row k times the opponent's strategy is what `reference` costs the player more than k does. Subtracting exactly,
/// and scaling each row by what it holds on the opponent's support, removes the table's origin and unit.
Matrix excessCosts(const games::Game& game, int player, int reference, const Support& opposing) {
  const IntegerMatrix& costs = game.costs(player);
  Matrix excess = Matrix::Zero(game.size(player), game.size(games::opponentOf(player)));
  for (Index k = 0; k < excess.rows(); ++k) {
    Integer largest = 1;
    for (const int j : opposing) {
      const Integer difference = costs[reference][j] - costs[k][j];
      largest = std::max(largest, difference * difference.sign());
    }
    for (const int j : opposing) excess(k, j) = nearestDouble(costs[reference][j] - costs[k][j], largest);
  }
  return excess;
}

/// Whether the opponent has a strategy in the box that ties the player's support and, if asked, leaves nothing better.
bool canTie(const games::Game& game, int player, const std::array<Support, 2>& supports, const ProfileBox& boxes,
            bool atBest) {
  const int opponent = games::opponentOf(player);
  const Support& own = supports[player];
  if (own.empty() || !holdsStrategyOn(boxes[opponent], supports[opponent])) return false;
  const Matrix excess = excessCosts(game, player, own.front(), supports[opponent]);
  const auto conditions = [&](const Vector& strategy) {
    std::vector<Residual> residuals{{strategy.sum() - 1, 1}};
    for (int k = 0; k < excess.rows(); ++k) {
      const Vector terms = excess.row(k).transpose().cwiseProduct(strategy);
      const bool isTied = plays(own, k);
      if (isTied || atBest) residuals.push_back({terms.sum(), terms.cwiseAbs().sum(), !isTied});
    }
    return residuals;
  };
  return findInBox(restrictedTo(boxes[opponent], supports[opponent]), conditions).has_value();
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
  return canTie(game, player, {certainSupport(boxes[0]), certainSupport(boxes[1])}, boxes, true);
}

bool allowsIndifference(const games::Game& game, int player, const ProfileBox& boxes) {
  return canTie(game, player, {certainSupport(boxes[0]), certainSupport(boxes[1])}, boxes, false);
}

bool holdsEquilibrium(const games::Game& game, const ProfileBox& boxes) {
  std::vector<std::pair<int, int>> doubtful;
  for (const int player : {0, 1}) {
    const Box& box = boxes[player];
    for (int i = 0; i < box.size() && doubtful.size() < kMostDoubtfulEntries; ++i) {
      if (box.lower[i] <= 0 && (box.typed[i] > 0 || box.upper[i] > kUnplayed)) doubtful.emplace_back(player, i);
    }
  }
  for (unsigned played = 0; played < 1U << doubtful.size(); ++played) {
    std::array supports{certainSupport(boxes[0]), certainSupport(boxes[1])};
    for (std::size_t k = 0; k < doubtful.size(); ++k) {
      const auto [player, i] = doubtful[k];
      Support& support = supports[player];
      if ((played >> k & 1U) != 0) support.insert(std::lower_bound(support.begin(), support.end(), i), i);
    }
    if (canTie(game, 0, supports, boxes, true) && canTie(game, 1, supports, boxes, true)) return true;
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
