#pragma once

#include "base/status.hpp"
#include "control/lqr/problem.hpp"

namespace saddlepoint::control {

/// Why an infinite-horizon problem has no stabilising solution.
enum class LqrObstacle {
  None,
  /// A mode that is not stable cannot be moved.
  Unstabilizable,
  /// The cost does not see a mode on the boundary, so ever gentler feedback is ever cheaper.
  UnobservableBoundaryMode,
  /// The cost is indefinite, and no stabilising gain attains its infimum.
  IndefiniteCost,
};

/// The optimal input at time t is −K x, and the cost to go is xᵀPx.
struct LqrStage {
  double t = 0;
  Matrix P, K;
};

struct LqrSolution {
  Status status = Status::Inaccurate;
  LqrObstacle obstacle = LqrObstacle::None;
  /// At time 0; empty if none was found.
  Matrix P, K;
  /// Of A − B K.
  std::vector<Complex> poles;
  /// Infinite horizon: the Riccati residual relative to its terms. Finite: the relative gap to a second computation.
  double residual = kInfinity;
  /// Finite horizon, on request: by rising time up to the horizon. The last stage of discrete time has no K.
  std::vector<LqrStage> stages;
};

/// The stabilising solution, or the solution of the Riccati differential or difference equation. With `samples` ≥ 2
/// a finite horizon reports that many evenly spaced stages, or every stage in discrete time.
LqrSolution solveLqr(const LqrProblem& problem, int samples = 0);

/// The two halves of `solveLqr`, for problems that are already well scaled.
LqrSolution solveAlgebraicRiccati(const LqrProblem& problem);
LqrSolution solveFiniteHorizon(const LqrProblem& problem, double horizon, int samples);

}  // namespace saddlepoint::control
