#include "learn/svm/hinge.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "learn/data/points.hpp"

namespace saddlepoint::learn {
namespace {

/// Minus the slope of the smoothed loss at each margin.
Vector smoothedMultipliers(const Vector& margins, double C, double mu) {
  return C * ((1 - margins.array()) / mu).max(0.0).min(1.0);
}

Vector smoothedNewtonDirection(const HingeProblem& problem, const Vector& v, const Vector& margins, double mu) {
  std::vector<Index> curved;
  for (Index i = 0; i < margins.size(); ++i) {
    if (1 - mu <= margins[i] && margins[i] <= 1) curved.push_back(i);
  }
  const Matrix rows = selectRows(problem.A, curved);
  const Index d = problem.dimension();
  Matrix H = problem.svm.C / mu * transposeTimes(rows, rows);
  H.diagonal().head(d).array() += 1;
  // With no point on a parabola, the objective is linear in b.
  if (curved.empty()) H(d, d) = problem.svm.C;
  const Vector descent = -problem.gradient(v, smoothedMultipliers(margins, problem.svm.C, mu));
  return solvePositiveDefinite(H, descent).value_or(Matrix(descent));
}

/// The exact line search: bisection on the derivative, which increases.
double smoothedStepLength(const HingeProblem& problem, const Vector& v, const Vector& margins, const Vector& p,
                          double mu) {
  const Index d = problem.dimension();
  const Vector rates = problem.margins(p);
  const auto descends = [&](double t) {
    return (v + t * p).head(d).dot(p.head(d)) < smoothedMultipliers(margins + t * rates, problem.svm.C, mu).dot(rates);
  };
  double low = 0;
  double high = 1;
  while (high < 1e30 && descends(high)) high *= 2;
  for (int halving = 0; halving < 60; ++halving) (descends((low + high) / 2) ? low : high) = (low + high) / 2;
  return low;
}

}  // namespace

HingeProblem::HingeProblem(SvmProblem problem) : svm(std::move(problem)), A(svm.X.rows(), svm.X.cols() + 1) {
  A.leftCols(dimension()) = svm.X.array().colwise() * svm.y.array();
  A.col(dimension()) = svm.y;
}

Vector HingeProblem::margins(const Vector& v) const {
  return product(A, v);
}

double HingeProblem::objective(const Vector& v) const {
  return primalObjective(svm, v.head(dimension()).squaredNorm(), margins(v));
}

Vector HingeProblem::gradient(const Vector& v, const Vector& alpha) const {
  Vector g = -transposeTimes(A, alpha);
  g.head(dimension()) += v.head(dimension());
  return g;
}

Vector HingeProblem::feasible(Vector alpha) const {
  alpha = alpha.cwiseMax(0).cwiseMin(svm.C);
  // Changing the free multipliers costs least, since the dual is flat along them.
  const Vector room = alpha.array().min(svm.C - alpha.array());
  if (room.sum() > 0) alpha -= std::clamp(alpha.dot(svm.y) / room.sum(), -1.0, 1.0) * room.cwiseProduct(svm.y);
  const double excess = alpha.dot(svm.y);
  const double total = alpha.sum();
  if (std::abs(excess) <= 16 * kEpsilon * total) return alpha;
  const double shrink = std::max(0.0, total - std::abs(excess)) / (total + std::abs(excess));
  for (Index i = 0; i < alpha.size(); ++i) {
    if (svm.y[i] * excess > 0) alpha[i] *= shrink;
  }
  return alpha;
}

double HingeProblem::dualObjective(const Vector& alpha) const {
  return alpha.sum() - transposeTimes(A, alpha).topRows(dimension()).squaredNorm() / 2;
}

double HingeProblem::relativeGap(const PrimalEstimate& estimate) const {
  return 1 - dualObjective(feasible(estimate.alpha)) / objective(estimate.v);
}

PrimalEstimate minimiseBySubgradient(const HingeProblem& problem, double tolerance, int maxIterations,
                                     const HingeObserver& observe) {
  Vector v = Vector::Zero(problem.dimension() + 1);
  PrimalEstimate best{v, Vector::Zero(problem.A.rows())};
  double least = kInfinity;
  double weights = 0;
  while (best.iterations < maxIterations && !outOfTime(shareDone(best.iterations, maxIterations))) {
    const double k = ++best.iterations;
    const Vector alpha = problem.svm.C * (problem.margins(v).array() < 1).cast<double>();
    const Vector g = problem.gradient(v, alpha);
    if (g.norm() == 0) return {v, alpha, best.iterations};
    const double step = 1 / (std::sqrt(k) * g.norm());
    v -= step * g;
    observe(v);
    weights += k * k * step;
    best.alpha += k * k * step / weights * (alpha - best.alpha);
    if (const double value = problem.objective(v); value < least) {
      least = value;
      best.v = v;
    }
    if (best.iterations % 20 == 0 && problem.relativeGap(best) <= tolerance) break;
  }
  return best;
}

PrimalEstimate minimiseBySmoothing(const HingeProblem& problem, double tolerance, int maxIterations,
                                   const HingeObserver& observe) {
  PrimalEstimate now{Vector::Zero(problem.dimension() + 1), Vector::Zero(problem.A.rows())};
  for (int stage = 0; stage <= 13 && !(problem.relativeGap(now) <= tolerance); ++stage) {
    const double mu = std::pow(0.1, stage);
    for (int step = 0; step < 100; ++step) {
      if (now.iterations == maxIterations || outOfTime()) return now;
      const Vector margins = problem.margins(now.v);
      const Vector p = smoothedNewtonDirection(problem, now.v, margins, mu);
      const Vector move = smoothedStepLength(problem, now.v, margins, p, mu) * p;
      now.v += move;
      now.alpha = smoothedMultipliers(problem.margins(now.v), problem.svm.C, mu);
      if (!(maxAbs(move) > 1e-14 * maxAbs(now.v))) break;
      ++now.iterations;
      observe(now.v);
    }
  }
  return now;
}

}  // namespace saddlepoint::learn
