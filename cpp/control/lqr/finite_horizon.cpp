// The Riccati difference and differential equations, backwards from the terminal weight.
#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "control/lqr/doubling.hpp"
#include "control/lqr/lqr.hpp"
#include "control/lqr/riccati.hpp"

namespace saddlepoint::control {
namespace {

/// A few seconds' worth of steps.
double mostRiccatiSteps(const LqrProblem& problem) {
  return 1e9 / (std::pow(static_cast<double>(problem.Q.rows() + problem.R.rows()), 3) + 2000);
}

double relativeGap(const Matrix& a, const Matrix& b, double floor = 0) {
  return a == b ? 0 : maxAbs(a - b) / std::max({maxAbs(a), maxAbs(b), floor});
}

/// Bellman's recursion: Pₖ is the running cost of the best gain plus the cost to go from where it leads.
LqrSolution recurseBackwards(const LqrProblem& problem, int steps, bool keepStages) {
  LqrSolution solution{.status = Status::Solved, .P = problem.terminal, .residual = 0};
  if (keepStages) solution.stages.push_back({static_cast<double>(steps), solution.P});
  bool stationary = false;
  for (int k = steps - 1; k >= 0; --k) {
    if (!stationary) {
      checkTime(shareDone(steps - 1 - k, steps));
      if (steps - k > mostRiccatiSteps(problem)) return {Status::Limit};
      if (!gainMinimises(problem, solution.P)) return {Status::Unbounded};
      const auto K = gainFor(problem, solution.P);
      if (!K) return {Status::Diverged};
      const Matrix closed = closedLoop(problem.system, *K);
      const Matrix P = symmetricPart(runningCost(problem, *K) + transposeTimes(closed, product(solution.P, closed)));
      if (!P.allFinite()) return {Status::Diverged};
      const RiccatiResidual change = riccatiResidual(problem, solution.P, *K);
      solution.residual = std::max(solution.residual, relativeGap(P, solution.P + change.value, change.magnitude));
      stationary = P == solution.P;
      solution.P = P;
      solution.K = *K;
    }
    if (keepStages) solution.stages.push_back({static_cast<double>(k), solution.P, solution.K});
  }
  return solution;
}

/// A stretch of time as `repeats` applications of a map.
struct RepeatedMap {
  Status status;
  RiccatiMap map;
  double repeats = 0;
};

RepeatedMap flowOver(const ReducedProblem& reduced, double duration, bool indefinite) {
  int halvings = halvingsForFlow(reduced, duration);
  auto map = shortFlow(reduced, std::ldexp(duration, -halvings));
  // A mode that grows unseen by the cost would swamp the others in a longer map.
  for (; map && halvings > 0 && maxAbs(map->A) < 100; --halvings) {
    if (indefinite && !map->isBoundedWith(map->H)) return {Status::Unbounded};
    map = map->doubled();
  }
  return map ? RepeatedMap{Status::Solved, *map, std::ldexp(1.0, halvings)} : RepeatedMap{Status::Diverged};
}

/// The stages at the ends of equal intervals, from the horizon down to 0.
LqrSolution flowBackwards(const LqrProblem& problem, double horizon, int intervals) {
  const ReducedProblem reduced = withoutCrossTerm(problem);
  const bool indefinite = !isPositiveSemidefinite(reduced.Q) || !isPositiveSemidefinite(problem.terminal);
  const RepeatedMap flow = flowOver(reduced, horizon / intervals, indefinite);
  if (flow.status != Status::Solved) return {flow.status};
  LqrSolution solution{.status = Status::Solved, .P = problem.terminal};
  double stepsLeft = mostRiccatiSteps(problem) + intervals;
  for (int k = intervals; k >= 0; --k) {
    for (int repeat = 0; k < intervals && repeat < flow.repeats; ++repeat) {
      if (--stepsLeft < 0) return {Status::Limit};
      if (indefinite && !flow.map.isBoundedWith(solution.P)) return {Status::Unbounded};
      const auto P = flow.map(solution.P);
      if (!P) return {Status::Diverged};
      const bool stationary = ((*P - solution.P).array().abs() <= 4 * kEpsilon * P->array().abs()).all();
      solution.P = *P;
      if (stationary) break;
    }
    const auto K = gainFor(problem, solution.P);
    if (!K) return {Status::Diverged};
    solution.K = *K;
    solution.stages.push_back({horizon * k / intervals, solution.P, *K});
  }
  return solution;
}

LqrSolution flowAndCompare(const LqrProblem& problem, double horizon, int samples) {
  const int intervals = std::max(samples - 1, 1);
  LqrSolution solution = flowBackwards(problem, horizon, intervals);
  if (solution.status != Status::Solved) return solution;
  // Steps of another length make other rounding errors.
  const LqrSolution second = flowBackwards(problem, horizon, intervals % 3 == 0 ? 5 : 3);
  if (second.status == Status::Solved)
    solution.residual = relativeGap(solution.P, second.P, kEpsilon * maxAbs(problem.terminal));
  if (samples == 0) solution.stages.clear();
  return solution;
}

}  // namespace

LqrSolution solveFiniteHorizon(const LqrProblem& problem, double horizon, int samples) {
  LqrSolution solution = problem.system.time == Time::Discrete
                             ? recurseBackwards(problem, static_cast<int>(horizon), samples > 0)
                             : flowAndCompare(problem, horizon, samples);
  if (solution.status != Status::Solved) return solution;
  if (!(solution.residual <= 1e-7)) solution.status = Status::Inaccurate;
  std::reverse(solution.stages.begin(), solution.stages.end());
  solution.poles = modesOf(closedLoop(problem.system, solution.K));
  return solution;
}

}  // namespace saddlepoint::control
