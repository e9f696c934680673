// Both players' KKT conditions, for one guess at which constraints are active:
//   ∇f + Σ λᵢ∇gᵢ = 0 in each player's own variables, and gᵢ + sᵢ = 0 for each constraint.
// An active constraint has sᵢ = 0 and any other λᵢ = 0. So the unknowns z are the profile and then one number for each
// constraint, λᵢ or sᵢ, which may be negative only for an equality.
#pragma once

#include "games/convex/convex_game.hpp"

namespace saddlepoint::games {

/// The equalities and guessed inequalities of each player.
using ActiveGuess = std::array<std::vector<Index>, 2>;

struct JointKktPoint {
  Vector x;
  std::array<Vector, 2> multipliers;
  /// The largest absolute error of an equation.
  double residual = 0;
  /// The linearised equations have no other solution in x.
  bool isolated = true;
};

/// Newton's method from the profile `start`, with steps that keep the signs. Nothing unless every equation comes to
/// hold within 10⁻¹⁰ of the size of its terms.
std::optional<JointKktPoint> solveJointSystem(const ConvexGame& game, const ActiveGuess& guess, const Vector& start);

}  // namespace saddlepoint::games
