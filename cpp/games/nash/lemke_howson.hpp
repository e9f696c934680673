#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/status.hpp"
#include "games/nash/equilibrium.hpp"
#include "games/nash/polytope.hpp"

namespace saddlepoint::games {

struct LemkeHowsonOptions {
  /// The label that is dropped first: a row i, or m + j for a column j.
  int label = 0;
  int maxIterations = 10'000;
  bool trace = false;
};

/// One pivot, and where it leads.
struct LemkeHowsonStep {
  int player;
  int dropped;
  int pickedUp;
  /// A strategy is all zeros while its player stands at the origin.
  Profile profile;
  std::array<Labels, 2> labels;
};

struct LemkeHowsonResult {
  Status status = Status::Inaccurate;
  /// Absent at `Limit`.
  std::optional<Equilibrium> equilibrium;
  int iterations = 0;
  std::vector<LemkeHowsonStep> trace;
};

/// One extreme equilibrium. From (0, 0), drop the label; then the players take turns to drop the label that the
/// other has just picked up, until the missing one is back. The lexicographic rule makes the path unique and finite.
LemkeHowsonResult lemkeHowson(const Game& game, const LemkeHowsonOptions& options = {});

}  // namespace saddlepoint::games
