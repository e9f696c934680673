// Best responses. A strategy is a best response exactly when each pure strategy that it plays is one.
#pragma once

#include <array>
#include <vector>

#include "games/bimatrix/game.hpp"

namespace saddlepoint::games {

/// How each of a player's pure strategies fares against one strategy of the opponent.
struct Responses {
  /// Expected costs or payoffs, as the game states them: Ay or Bᵀx.
  RationalVector values;
  /// How much worse each is than the best. These are the multipliers of x ≥ 0 in the player's linear program.
  RationalVector shortfalls;
  /// Those without shortfall, ascending. Never empty.
  std::vector<int> best;

  const Rational& bestValue() const { return values[best.front()]; }
  Rational valueOf(const Strategy& own) const { return dot(own, values); }
  /// What the player would gain by leaving `own` for a best response.
  Rational regretOf(const Strategy& own) const { return dot(own, shortfalls); }
};

/// The whole-number cost of each of the player's pure strategies, summed over the opponent's with these weights.
IntegerVector weightedCosts(const Game& game, int player, const IntegerVector& weights);

Responses responsesTo(const Game& game, int player, const Strategy& against);

/// Neither player has any regret.
bool isEquilibrium(const Game& game, const Profile& profile);

/// A row and a column.
using Cell = std::array<int, 2>;

/// In reading order.
std::vector<Cell> pureEquilibria(const Game& game);

/// In a 2 × 2 game, the points (p, q) at which one player responds best, for x = (p, 1 − p) and y = (q, 1 − q).
struct ResponseCurve {
  /// The corners of a polyline, in the order of the opponent's probability.
  std::vector<std::array<Rational, 2>> points;
  /// The player is always indifferent, and the points are the corners of the whole square.
  bool isRegion = false;
};

ResponseCurve responseCurve(const Game& game, int player);

}  // namespace saddlepoint::games
