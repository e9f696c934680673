#include "learn/svm/svm.hpp"

#include <algorithm>
#include <cmath>

#include "learn/data/points.hpp"
#include "learn/svm/primal.hpp"
#include "learn/svm/separability.hpp"

namespace saddlepoint::learn {
namespace {

/// Up to this many features, testing separability costs less than watching SMO diverge.
constexpr double kFewFeatures = 70;

Vector narrowed(const WideVector& wide) {
  Vector v(wide.size());
  for (Index i = 0; i < v.size(); ++i) v[i] = wide[i].hi;
  return v;
}

/// ‖w‖² = βᵀKβ.
Wide squaredNormAt(const KernelDual& dual, const DualPoint& point) {
  return dot(point.beta, {dual.target.begin(), dual.target.end()}) - dot(point.beta, point.g);
}

/// A change in f of this size is rounding error.
constexpr double kDecisionNoise = 1e-14;

double withoutNoise(Wide value) {
  return std::abs(value.hi) <= kDecisionNoise ? 0 : value.hi;
}

/// w = Σβᵢxᵢ, with an exact zero where the sum cancels and what is left of it does not affect f.
WideVector weightsOf(const Matrix& X, const WideVector& beta, const Vector& alpha) {
  WideVector w = weightedSum(X, beta);
  for (Index j = 0; j < X.cols(); ++j) {
    const double size = std::abs(w[j].hi);
    if (size <= 4 * kEpsilon * alpha.dot(X.col(j).cwiseAbs()) && size * maxAbs(X.col(j)) <= kDecisionNoise) w[j] = 0;
  }
  return w;
}

/// Fills in what follows from a point of the dual, whose data are relative to `origin`.
SvmResult fromDualPoint(const KernelDual& dual, const Vector& origin, const DualPoint& point) {
  SvmResult result;
  const OffsetRange range = offsetRange(dual, point);
  const Wide offset = (range.low + range.high) * 0.5;
  result.violation = range.violation();
  result.alpha = narrowed(point.beta).cwiseAbs();
  result.squaredNorm = std::max(0.0, squaredNormAt(dual, point).hi);
  result.dualObjective = result.alpha.sum() - result.squaredNorm / 2;
  result.margins.resize(dual.size());
  std::vector<Index> support;
  WideVector weights;
  for (Index i = 0; i < dual.size(); ++i) {
    result.margins[i] = 1 + dual.target[i] * (offset - point.g[i]).hi;
    if (result.alpha[i] == 0) continue;
    support.push_back(i);
    weights.push_back(point.beta[i]);
  }
  Wide b = offset;
  if (dual.kernel.isLinear()) {
    const WideVector w = weightsOf(dual.X, point.beta, result.alpha);
    b -= dot(w, {origin.begin(), origin.end()});
    result.w = narrowed(w);
    result.squaredNorm = result.w.squaredNorm();
    result.model = KernelModel::linear(result.w, origin, offset);
  } else {
    result.model = {dual.kernel, origin, selectRows(dual.X, support), weights, offset};
  }
  const double play = std::max(0.0, withoutNoise(range.high - offset));
  result.b = withoutNoise(b);
  result.bLow = withoutNoise(b - play);
  result.bHigh = withoutNoise(b + play);
  return result;
}

SvmResult solveBySmo(const SvmProblem& problem, const SvmOptions& options) {
  // Since Σβ = 0, moving the data changes only b, unless the kernel is a polynomial.
  const Vector origin = problem.kernel.isLinear() ? exactOrigin(problem.X) : Vector::Zero(problem.X.cols()).eval();
  KernelDual dual = dualOf(problem);
  dual.X = relativeTo(problem.X, origin);
  const auto steps = static_cast<int>(std::clamp(2e10 / static_cast<double>(dual.size()), 1e6, 1e7));
  DualOptions dualOptions{options.tolerance, options.maxIterations.value_or(steps), options.cacheBytes};
  std::vector<SvmStep> trace;
  if (options.trace) {
    dualOptions.observer = [&](Index i, Index j, const Vector& beta, const Vector& g) {
      if (static_cast<Index>(trace.size()) >= std::min<Index>(1000, 1'000'000 / dual.size())) return;
      const SvmResult now = fromDualPoint(dual, origin, {{beta.begin(), beta.end()}, {g.begin(), g.end()}});
      trace.push_back({{i, j}, now.alpha, now.w, now.b, now.dualObjective});
    };
  }
  const DualResult solution = solveDual(dual, dualOptions);
  SvmResult result = fromDualPoint(dual, origin, solution.point);
  // Whether the data are separable is not judged at their own scale.
  result.status = solution.status == Status::Unbounded ? Status::Inaccurate : solution.status;
  result.iterations = solution.iterations;
  result.trace = std::move(trace);
  return result;
}

MarginPlace placeOf(double margin, double blur) {
  if (margin > 1 + blur) return MarginPlace::Outside;
  if (margin >= 1 - blur) return MarginPlace::On;
  return margin >= -blur ? MarginPlace::Inside : MarginPlace::Misclassified;
}

/// Adds what follows from α and the margins.
void describePoints(const SvmProblem& problem, SvmMethod method, SvmResult& result) {
  // At a dual optimum only α = C has slack. Elsewhere it is error, which a large C would blow up in the objective.
  const bool isComplementary = method == SvmMethod::Smo && result.status == Status::Solved;
  const double blur = std::clamp(result.violation, 1e-11, 1e-2);
  result.slacks = Vector::Zero(problem.y.size());
  for (Index i = 0; i < problem.y.size(); ++i) {
    const double alpha = result.alpha[i];
    const MultiplierCase ifPositive = alpha < problem.C ? MultiplierCase::Free : MultiplierCase::Bound;
    result.cases.push_back(alpha > 0 ? ifPositive : MultiplierCase::Zero);
    result.places.push_back(placeOf(result.margins[i], blur));
    if (!isComplementary || alpha == problem.C) result.slacks[i] = std::max(0.0, 1 - result.margins[i]);
  }
  result.objective = result.squaredNorm / 2 + (problem.isHard() ? 0 : problem.C * result.slacks.sum());
  result.imbalance = std::abs(result.alpha.dot(problem.y)) / std::max(result.alpha.sum(), 1e-300);
  const bool isSound = std::isfinite(result.objective + result.b) && result.margins.allFinite();
  if (result.status == Status::Solved && !(isSound && result.imbalance <= 1e-6)) result.status = Status::Inaccurate;
}

}  // namespace

KernelDual dualOf(const SvmProblem& problem) {
  const Vector ends = problem.C * problem.y;
  return {problem.X, problem.kernel, problem.y, ends.cwiseMin(0), ends.cwiseMax(0)};
}

double primalObjective(const SvmProblem& problem, double squaredNorm, const Vector& margins) {
  return squaredNorm / 2 + (problem.isHard() ? 0 : problem.C * (1 - margins.array()).max(0.0).sum());
}

SvmResult solveSvm(const SvmProblem& problem, const SvmOptions& options) {
  const double features = problem.kernel.featureCount(problem.X.cols());
  const bool testFirst = features <= kFewFeatures || std::isinf(features);
  if (problem.isHard() && testFirst && isInseparable(problem)) return {Status::Infeasible};
  SvmResult result = options.method == SvmMethod::Smo ? solveBySmo(problem, options) : solvePrimal(problem, options);
  describePoints(problem, options.method, result);
  if (problem.isHard() && !testFirst && result.status != Status::Solved && isInseparable(problem))
    return {Status::Infeasible};
  return result;
}

}  // namespace saddlepoint::learn
