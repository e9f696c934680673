// A zero-sum game, B = −A. All values are entries of A or averages of them. The comments read A as player 1's costs.
#pragma once

#include <optional>

#include "base/status.hpp"
#include "games/nash/equilibrium.hpp"

namespace saddlepoint::games {

/// What a player can make sure of without mixing.
struct PureSecurity {
  /// Of each pure strategy: the row maxima, or the column minima.
  RationalVector worstCases;
  /// The strategies with the best worst case, which is minᵢ maxⱼ Aᵢⱼ or maxⱼ minᵢ Aᵢⱼ.
  std::vector<int> safest;
};

PureSecurity pureSecurity(const Game& game, int player);

struct ZeroSumResult {
  Status status = Status::Inaccurate;
  /// Optimal strategies; `values[0]` is the value of the game. Absent at `Limit`.
  std::optional<Equilibrium> solution;
  /// What player 1 is sure of after each pivot.
  RationalVector guarantees;
};

/// Solves min v subject to Aᵀx ≤ v1 over the strategies x, and takes y from its multipliers.
ZeroSumResult solveZeroSum(const Game& game);

/// For a player with two strategies: the corners (p, worst case of (p, 1 − p)) from p = 0 to p = 1.
std::vector<std::array<Rational, 2>> worstCaseEnvelope(const Game& game, int player);

}  // namespace saddlepoint::games
