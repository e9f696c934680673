// A strategy is strictly dominated if another does better against everything that the opponent may still play, and
// weakly dominated if another never does worse and sometimes better.
#pragma once

#include "base/status.hpp"
#include "games/bimatrix/game.hpp"

namespace saddlepoint::games {

struct DominanceOptions {
  bool weak = false;
  /// The dominating strategy may be mixed.
  bool mixtures = true;
};

struct Elimination {
  int player, strategy;
  Strategy by;
};

struct DominanceResult {
  /// `Solved` once nothing more can be removed, or `Limit`.
  Status status = Status::Limit;
  std::vector<Elimination> steps;
  std::array<std::vector<int>, 2> survivors;
};

/// Removes one strategy at a time: those that a pure one dominates first, rows before columns, and then by position.
/// The order can change the survivors only under weak dominance.
DominanceResult eliminateDominated(const Game& game, const DominanceOptions& options = {});

}  // namespace saddlepoint::games
