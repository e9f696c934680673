// Equilibria as by hand: guess the active constraints, solve the joint KKT system, and confirm each best response.
#pragma once

#include "games/convex/joint_system.hpp"

namespace saddlepoint::games {

struct ConvexEquilibrium {
  JointKktPoint point;
  std::array<double, 2> costs{};
  /// The most that a player was found to gain by deviating.
  double regret = 0;
  /// Both players' problems are proved convex here, so that the KKT conditions suffice.
  bool proved = true;
  std::array<std::optional<Matrix>, 2> slopes;
  /// The spectral radius of the slopes' product. Undamped best responses return from nearby if it is below 1.
  std::optional<double> gain;
};

struct JointCase {
  ActiveGuess active;
  std::vector<Vector> kktPoints;
};

struct ConvexEquilibria {
  /// `NoSolution` only if the list is complete and empty; `Limit` if it is merely empty.
  Status status = Status::Inaccurate;
  /// The costs are quadratic, the constraints linear and the KKT points isolated, so none was missed.
  bool complete = false;
  /// In lexicographic order.
  std::vector<ConvexEquilibrium> equilibria;
  std::vector<JointCase> cases;
};

/// Nonlinear systems are solved from `start` and from points round it. Throws InputError beyond 4000 guesses.
ConvexEquilibria findConvexEquilibria(const ConvexGame& game, const Vector& start);

}  // namespace saddlepoint::games
