// The algebraic Riccati equation: doubling finds a stabilising gain, and Newton's method makes it the best one.
#include <cmath>

#include "base/progress.hpp"
#include "base/tiled.hpp"
#include "control/dynamics/balance.hpp"
#include "control/dynamics/lyapunov.hpp"
#include "control/lqr/doubling.hpp"
#include "control/lqr/lqr.hpp"
#include "control/lqr/riccati.hpp"

namespace saddlepoint::control {
namespace {

/// Fills in the poles of `solution.K`.
bool stabilises(const System& system, LqrSolution& solution) {
  const Matrix closed = closedLoop(system, solution.K);
  solution.poles = modesOf(closed);
  const double scale = maxAbs(rescaled(closed, balancingScales(closed)));
  return isClearlyStable(solution.poles, system.time, scale / 20);
}

using LyapunovSolver = std::optional<Matrix> (*)(const Matrix& A, const Matrix& Q, Time time);

/// For a stable A only, and to the few digits that a correction needs, but by matrix products alone.
std::optional<Matrix> solveLyapunovByDoubling(const Matrix& A, const Matrix& Q, Time time) {
  return solveByDoubling({A, Matrix::Zero(A.rows(), A.rows()), Q}, time, 1e-6);
}

/// Newton's method is policy iteration: each P is the cost of the last gain. From a stabilising gain it falls to the
/// largest solution, quadratically if that one stabilises.
LqrSolution iteratePolicy(const LqrProblem& problem, Matrix P, LyapunovSolver solveStep, int mostSteps) {
  double change = kInfinity;
  bool settled = false;
  for (int iteration = 0; iteration <= mostSteps; ++iteration) {
    const auto K = gainFor(problem, P);
    if (!K) break;
    const RiccatiResidual residual = riccatiResidual(problem, P, *K);
    checkTime({.residual = residual.relative()});
    if (settled) {
      LqrSolution solution{Status::Inaccurate, LqrObstacle::None, P, *K, {}, residual.relative()};
      // Once the residual is rounding error, the step is only that error magnified by the problem's condition.
      const bool converged = change <= (solution.residual <= 4 * kEpsilon ? 1e-3 : 1e-6) * maxAbs(P);
      const bool optimal = solution.residual <= 1e-9 && converged && gainMinimises(problem, P);
      if (stabilises(problem.system, solution) && optimal) solution.status = Status::Solved;
      return solution;
    }
    const auto step = solveStep(closedLoop(problem.system, *K), residual.value, problem.system.time);
    if (!step) break;
    P += *step;
    const bool stalled = maxAbs(*step) >= change && residual.relative() <= 1e-10;
    change = maxAbs(*step);
    settled = stalled || change <= 1e-13 * maxAbs(P);
  }
  return {};
}

/// Schur forms cope with any closed loop, but in a large problem they would take most of the time.
LqrSolution refineByNewton(const LqrProblem& problem, const Matrix& P) {
  if (P.rows() >= kLargeExtent) {
    LqrSolution solution = iteratePolicy(problem, P, solveLyapunovByDoubling, 30);
    if (solution.status == Status::Solved) return solution;
    // From a gain that does not stabilise, Newton's method would only wander.
    const auto K = gainFor(problem, P);
    LqrSolution start{.K = K.value_or(Matrix())};
    if (!K || !stabilises(problem.system, start)) return solution;
  }
  return iteratePolicy(problem, P, solveLyapunov, 100);
}

/// A stand-in for Q: this share of it, with more weight on every state by `boldness` times the system's natural scale.
struct Reweighting {
  double share, boldness;
};

/// A gain that is optimal when every state has some weight. It stabilises if any gain does.
std::optional<Matrix> cautiousGain(const LqrProblem& problem, ReducedProblem reduced, Reweighting weights) {
  const double G = maxAbs(reduced.G);
  const double rate = problem.system.time == Time::Continuous ? maxAbs(reduced.A) : 1;
  const double natural = G > 0 && rate > 0 ? rate * rate / G : 1;
  reduced.Q *= weights.share;
  reduced.Q.diagonal().array() += 2 * reduced.Q.norm() + weights.boldness * natural;
  const auto P = solveByDoubling(reduced, problem.system.time);
  auto K = P ? gainFor(problem, *P) : std::nullopt;
  if (!K) return std::nullopt;
  LqrSolution trial{.K = *K};
  return stabilises(problem.system, trial) ? K : std::nullopt;
}

/// An indefinite cost can put modes of the Hamiltonian on the boundary, and rounding moves them off it by √ε.
bool isNearlyMarginal(const LqrSolution& solution, const System& system) {
  return stabilityMargin(solution.poles, system.time) <=
         1e-7 * maxAbs(closedLoop(system, solution.K).cwiseAbs() + system.A.cwiseAbs());
}

}  // namespace

LqrSolution solveAlgebraicRiccati(const LqrProblem& problem) {
  const ReducedProblem reduced = withoutCrossTerm(problem);
  const bool indefinite = !isPositiveSemidefinite(reduced.Q);
  const auto isAccepted = [&](const LqrSolution& solution) {
    return solution.status == Status::Solved && !(indefinite && isNearlyMarginal(solution, problem.system));
  };
  LqrSolution best;
  if (const auto P = solveByDoubling(reduced, problem.system.time)) best = refineByNewton(problem, *P);
  if (isAccepted(best)) return best;

  // Doubling leaves alone an unstable mode that the cost does not see. It also fails where control is nearly free,
  // and there it takes a lighter Q to find a gain.
  for (const Reweighting weights : {Reweighting{1, 1e-4}, {1, 1}, {1, 1e-10}, {0, 1}}) {
    const auto K = cautiousGain(problem, reduced, weights);
    const auto P = K ? costMatrix(problem, *K) : std::nullopt;
    if (!P) continue;
    LqrSolution solution = refineByNewton(problem, *P);
    if (isAccepted(solution)) return solution;
    if (indefinite) return {Status::NoSolution, LqrObstacle::IndefiniteCost};
    if (solution.residual < best.residual) best = std::move(solution);
    break;
  }
  best.status = Status::Inaccurate;
  return best;
}

}  // namespace saddlepoint::control
