// Best-response iteration: again and again, each player moves towards their best response to the other.
#pragma once

#include "games/convex/convex_game.hpp"

namespace saddlepoint::games {

/// Whether player 1 answers the previous round, or the move that player 0 has just made.
enum class ResponseOrder { Simultaneous, Alternating };

enum class ResponseVerdict { Converges, Cycles, Diverges, Undecided };

struct ResponseIterationOptions {
  ResponseOrder order = ResponseOrder::Simultaneous;
  /// The share of the way that a player moves, in (0, 1].
  double step = 1;
  int maxIterations = 500;
  /// Bounds the distance to the best responses, relative to the size of the profile.
  double tolerance = 1e-8;
};

struct ResponseIteration {
  /// `Solved`, `Diverged` (also for a cycle) or `Limit`; otherwise that of a player's problem with no solution.
  Status status = Status::Limit;
  ResponseVerdict verdict = ResponseVerdict::Undecided;
  /// The start, and the profile after each round.
  std::vector<Vector> profiles;
  /// In rounds, for a cycle.
  int period = 0;
  /// From the last profile to the best responses to it.
  double distance = kInfinity;
  /// Every best response came from a problem that was proved convex.
  bool proved = true;
};

ResponseIteration iterateBestResponses(const ConvexGame& game, const Vector& start,
                                       const ResponseIterationOptions& options = {});

}  // namespace saddlepoint::games
