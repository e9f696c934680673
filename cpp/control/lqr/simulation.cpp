#include "control/lqr/simulation.hpp"

#include <cmath>

#include "base/ode.hpp"
#include "base/progress.hpp"
#include "control/lqr/doubling.hpp"
#include "control/lqr/riccati.hpp"

namespace saddlepoint::control {
namespace {

/// With no input left to choose, a map's A moves the state over the interval and its H is the cost of doing so.
std::optional<RiccatiMap> feedbackInterval(const LqrProblem& problem, const Matrix& K, double h) {
  const ReducedProblem closed{closedLoop(problem.system, K), Matrix::Zero(K.cols(), K.cols()), runningCost(problem, K)};
  if (problem.system.time == Time::Discrete) return RiccatiMap{closed.A, closed.G, closed.Q};
  const int halvings = halvingsForFlow(closed, h);
  auto map = shortFlow(closed, std::ldexp(h, -halvings));
  if (map) map->G.setZero();
  for (int k = 0; map && k < halvings; ++k) map = map->doubled();
  return map;
}

}  // namespace

Motion simulateFeedback(const LqrProblem& problem, const Matrix& K, const Vector& x0, double duration, int samples) {
  const Index count = problem.system.time == Time::Discrete ? static_cast<Index>(duration) + 1 : samples;
  const Vector times = evenlySpaced(0, duration, count);
  const auto interval = feedbackInterval(problem, K, times[1]);
  Matrix states(count, x0.size());
  Vector costs(count);
  Vector x = x0;
  double cost = 0;
  Index reached = 0;
  while (reached < count && x.allFinite() && product(K, x).allFinite() && std::isfinite(cost)) {
    checkTime(shareDone(reached, count));
    states.row(reached) = x;
    costs[reached++] = cost;
    if (!interval) break;
    cost += quadraticForm(interval->H, x);
    x = product(interval->A, x);
  }
  return {reached == count ? Status::Solved : Status::Diverged, times.head(reached), states.topRows(reached),
          -timesTranspose(states.topRows(reached), K), costs.head(reached)};
}

double quadraticForm(const Matrix& P, const Vector& x) {
  return x.dot(P.lazyProduct(x));
}

}  // namespace saddlepoint::control
