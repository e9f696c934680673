// Two players each minimise a cost over their own variables, subject to their own constraints. A profile x lists the
// variables of player 0 and then those of player 1.
#pragma once

#include <array>
#include <optional>

#include "optim/kkt/best_minimum.hpp"

namespace saddlepoint::games {

struct ConvexPlayer {
  /// A function of the whole profile.
  expr::Function cost;
  /// The player's variables and constraints. Its objective is 0.
  optim::NonlinearProgram choices;
  /// Where those variables begin in a profile.
  Index offset;

  Index size() const { return choices.dimension(); }
  Vector part(const Vector& x) const { return x.segment(offset, size()); }
};

using ConvexGame = std::array<ConvexPlayer, 2>;

/// `players`: two of {variables, cost, constraints}, each with at most 10 variables and 20 constraints.
ConvexGame readConvexGame(const Input& problem);

inline Index profileSize(const ConvexGame& game) {
  return game[0].size() + game[1].size();
}

/// The player's problem while the opponent stays at their part of x, solved from the player's own part.
optim::BestMinimum bestResponse(const ConvexGame& game, int player, const Vector& x);

/// The derivative of the player's best response by the opponent's variables, at a KKT point of theirs. Nothing if a
/// constraint is active with a zero multiplier or the KKT matrix is singular, since there may then be none.
std::optional<Matrix> reactionSlope(const ConvexGame& game, int player, const Vector& x, const Vector& multipliers);

}  // namespace saddlepoint::games
