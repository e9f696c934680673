#include "control/lqr/lqr.hpp"

#include "control/controllability/controllability.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

/// Poles this far inside the stable region cannot be boundary modes that rounding has moved.
bool hasWideMargin(const LqrSolution& solution, const LqrProblem& scaled) {
  double scale = scaled.system.time == Time::Continuous ? maxAbs(scaled.system.A) : 1;
  for (const Complex pole : solution.poles) scale = std::max(scale, std::abs(pole));
  return stabilityMargin(solution.poles, scaled.system.time) > 0.02 * scale;
}

/// A rank decision in floating point does not overrule a gain that was seen to stabilise.
LqrObstacle findObstacle(const LqrProblem& problem, const LqrProblem& scaled, bool solved) {
  const auto exact = exactPair(problem.system);
  if (exact || !solved) {
    const Controllability reach = analyseControllability(scaled.system, exact);
    if (!reach.uncontrollable.stable && (reach.exact || !solved)) return LqrObstacle::Unstabilizable;
  }
  // Observability is controllability of the transposed pair.
  const auto dual = [](const LqrProblem& primal) {
    const ReducedProblem reduced = withoutCrossTerm(primal);
    return System{reduced.A.transpose(), reduced.Q, primal.system.time};
  };
  const System observed = dual(scaled);
  if (!touchesBoundary(observed.A, observed.time, maxAbs(observed.A) + maxAbs(scaled.system.A)))
    return LqrObstacle::None;
  const Controllability sight = analyseControllability(observed, exactPair(dual(problem)));
  const bool unseen = touchesBoundary(sight.hidden, observed.time, maxAbs(sight.exact ? sight.hidden : observed.A));
  return unseen ? LqrObstacle::UnobservableBoundaryMode : LqrObstacle::None;
}

void undoScaling(Matrix& P, Matrix& K, const Vector& d) {
  if (P.size() > 0) P = congruent(P, d.cwiseInverse());
  if (K.size() > 0) K = K * d.cwiseInverse().asDiagonal();
}

}  // namespace

LqrSolution solveLqr(const LqrProblem& problem, int samples) {
  const Vector d = stateScales(problem);
  const LqrProblem scaled = inScaledStates(problem, d);
  LqrSolution solution =
      problem.horizon ? solveFiniteHorizon(scaled, *problem.horizon, samples) : solveAlgebraicRiccati(scaled);
  const bool solved = solution.status == Status::Solved;
  if (!problem.horizon && !(solved && hasWideMargin(solution, scaled))) {
    const LqrObstacle obstacle = findObstacle(problem, scaled, solved);
    if (obstacle != LqrObstacle::None) return {Status::NoSolution, obstacle};
  }
  undoScaling(solution.P, solution.K, d);
  for (LqrStage& stage : solution.stages) undoScaling(stage.P, stage.K, d);
  if (!solution.P.allFinite() || !solution.K.allFinite()) return {Status::Diverged};
  return solution;
}

}  // namespace saddlepoint::control
