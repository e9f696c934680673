#include "control/lqr/lqr.hpp"

#include "base/decompositions.hpp"
#include "control/controllability/controllability.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

/// How far the poles are inside the stable region, in relation to the size of the system; 0 if it was not solved.
double relativeMargin(const LqrSolution& solution, const LqrProblem& scaled) {
  if (solution.status != Status::Solved) return 0;
  double scale = scaled.system.time == Time::Continuous ? maxAbs(scaled.system.A) : 1;
  for (const Complex pole : solution.poles) scale = std::max(scale, std::abs(pole));
  return stabilityMargin(solution.poles, scaled.system.time) / scale;
}

/// Whether xᵀPx falls along every motion, by more than rounding in the data or in P could explain. Then the cost sees
/// every mode and the exact system is stabilised, so there is no obstacle to look for.
bool fallsStrictly(const LqrSolution& solution, const LqrProblem& problem) {
  if (solution.status != Status::Solved) return false;
  const auto& [A, B, time] = problem.system;
  const double rate = A.norm() + B.norm() * solution.K.norm();
  const double terms = solution.P.norm() * (time == Time::Continuous ? rate : 1 + rate * rate) + problem.Q.norm() +
                       problem.N.norm() * solution.K.norm();
  // The running cost of any gain is at least this Q.
  Matrix Q = withoutCrossTerm(problem).Q;
  Q.diagonal().array() -= (1e-13 + 4 * static_cast<double>(Q.rows()) * solution.residual) * terms + 1e-9 * maxAbs(Q);
  return solvePositiveDefinite(Q, Matrix::Zero(Q.rows(), 1)).has_value();
}

/// A rank decision in floating point does not overrule a gain that was seen to stabilise.
LqrObstacle findObstacle(const LqrProblem& problem, const LqrProblem& scaled, bool stabilised) {
  const auto exact = exactPair(problem.system);
  if (exact || !stabilised) {
    const Controllability reach = analyseControllability(scaled.system, exact);
    if (!reach.uncontrollable.stable && (reach.exact || !stabilised)) return LqrObstacle::Unstabilizable;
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
  // Poles with a wide margin cannot be boundary modes that rounding has moved.
  const double margin = relativeMargin(solution, scaled);
  if (!problem.horizon && margin < 0.02 && !fallsStrictly(solution, scaled)) {
    const LqrObstacle obstacle = findObstacle(problem, scaled, margin > 1e-11);
    if (obstacle != LqrObstacle::None) return {Status::NoSolution, obstacle};
  }
  undoScaling(solution.P, solution.K, d);
  for (LqrStage& stage : solution.stages) undoScaling(stage.P, stage.K, d);
  if (!solution.P.allFinite() || !solution.K.allFinite()) return {Status::Diverged};
  return solution;
}

}  // namespace saddlepoint::control
