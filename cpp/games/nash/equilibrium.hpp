#pragma once

#include <array>

#include "games/bimatrix/game.hpp"

namespace saddlepoint::games {

/// A profile with the evidence that it is an equilibrium, computed from the tables alone.
struct Equilibrium {
  Profile profile;
  /// xᵀAy and xᵀBy.
  std::array<Rational, 2> values;
  /// The most that a player could gain by deviating.
  Rational regret;
  /// The largest violation of x, y ≥ 0 and Σx = Σy = 1.
  Rational infeasibility;

  bool holds() const { return regret == 0 && infeasibility == 0; }
};

Equilibrium examine(const Game& game, const Profile& profile);

}  // namespace saddlepoint::games
