#include "games/matrix/zero_sum.hpp"

#include <algorithm>

#include "games/exact/simplex.hpp"

namespace saddlepoint::games {
namespace {

/// Turns the player's whole-number costs into entries of A.
Rational unitOfA(const Game& game, int player) {
  return player == 0 ? game.unit(0) : -game.unit(1);
}

}  // namespace

PureSecurity pureSecurity(const Game& game, int player) {
  IntegerVector worst;
  for (const IntegerVector& costs : game.costs(player)) worst.push_back(*std::max_element(costs.begin(), costs.end()));
  const Integer least = *std::min_element(worst.begin(), worst.end());
  PureSecurity security;
  for (int i = 0; i < game.size(player); ++i) {
    security.worstCases.push_back(worst[i] * unitOfA(game, player));
    if (worst[i] == least) security.safest.push_back(i);
  }
  return security;
}

// Once every cost is positive, so is v, and u = x/v solves: maximise Σu subject to Aᵀu ≤ 1 and u ≥ 0.
ZeroSumResult solveZeroSum(const Game& game) {
  const IntegerMatrix& costs = game.costs(0);
  Integer shift = 0;
  for (const IntegerVector& row : costs) shift = std::max(shift, 1 - *std::min_element(row.begin(), row.end()));
  IntegerMatrix inequalities(game.size(1));
  for (int j = 0; j < game.size(1); ++j) {
    for (const IntegerVector& row : costs) inequalities[j].push_back(row[j] + shift);
    inequalities[j].emplace_back(1);
  }
  Budget budget;
  const SimplexResult lp = maximiseFromOrigin(IntegerVector(game.size(0), 1), inequalities, budget);

  ZeroSumResult result{Status::Limit};
  for (const Rational& total : lp.objectives) {
    if (total != 0) result.guarantees.push_back((1 / total - shift) * game.unit(0));
  }
  if (lp.status != Status::Solved) return result;
  Profile profile{lp.z, lp.multipliers};
  for (Strategy& strategy : profile) {
    for (Rational& weight : strategy) weight = weight / lp.objectives.back();
  }
  result.solution = examine(game, profile);
  result.status = result.solution->holds() ? Status::Solved : Status::Inaccurate;
  return result;
}

std::vector<std::array<Rational, 2>> worstCaseEnvelope(const Game& game, int player) {
  // Against reply j, the cost is the line start[j] + p · slope(j).
  const IntegerVector& start = game.costs(player)[1];
  const auto slope = [&](int j) { return game.costs(player)[0][j] - start[j]; };
  std::vector<std::array<Rational, 2>> corners;
  int top = static_cast<int>(std::max_element(start.begin(), start.end()) - start.begin());
  for (Rational p = 0;;) {
    if (corners.empty() || corners.back()[0] != p) {
      corners.push_back({p, (start[top] + p * slope(top)) * unitOfA(game, player)});
    }
    if (p == 1) return corners;
    // The first steeper line to overtake the top one ends this piece.
    int next = top;
    p = 1;
    for (int j = 0; j < static_cast<int>(start.size()); ++j) {
      if (slope(j) <= slope(top)) continue;
      const Rational crossing(start[top] - start[j], slope(j) - slope(top));
      if (crossing >= p) continue;
      p = crossing;
      next = j;
    }
    top = next;
  }
}

}  // namespace saddlepoint::games
