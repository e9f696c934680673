#include "learn/svm/dual.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "learn/svm/active_set.hpp"
#include "learn/svm/smo.hpp"

namespace saddlepoint::learn {
namespace {

// Work is counted in wide multiplications, of which about 10⁸ take a second.
constexpr double kNegligibleWork = 5e6;
constexpr double kMostPolishWork = 2e9;

double polishWork(const KernelDual& dual, const Vector& beta) {
  const auto n = static_cast<double>(dual.size());
  const auto d = static_cast<double>(dual.X.cols());
  const auto support = static_cast<double>((beta.array() != 0).count());
  const auto free =
      static_cast<double>((beta.array() > dual.lower.array() && beta.array() < dual.upper.array()).count());
  const double rank = std::min(free, dual.kernel.featureCount(dual.X.cols()));
  const double gradient = dual.kernel.isLinear() ? n * d : n * support * (d + 20);
  return gradient + free * n * (rank + d);
}

DualPoint widened(const Smo& smo) {
  return {{smo.beta().begin(), smo.beta().end()}, {smo.g().begin(), smo.g().end()}};
}

/// Replaces the result if the active-set method settles the problem.
bool polish(const KernelDual& dual, const Vector& start, double tolerance, DualResult& result) {
  DualResult polished = solveByActiveSet(dual, start, tolerance);
  if (polished.status == Status::Limit) return false;
  polished.iterations = result.iterations;
  result = std::move(polished);
  return true;
}

}  // namespace

OffsetRange offsetRange(const KernelDual& dual, const DualPoint& point) {
  OffsetRange range;
  for (Index i = 0; i < dual.size(); ++i) {
    if (point.beta[i] < dual.upper[i]) range.low = std::max(range.low, point.g[i]);
    if (dual.lower[i] < point.beta[i]) range.high = std::min(range.high, point.g[i]);
  }
  return range;
}

DualResult solveDual(const KernelDual& dual, const DualOptions& options) {
  Smo smo(dual, options.cacheBytes, options.observer);
  const auto n = static_cast<double>(dual.size());
  DualResult result;
  bool mayPolish = true;
  for (double round = 1000 + 10 * n;; round *= 2) {
    const int allowed = static_cast<int>(std::min<double>(round, options.maxIterations - result.iterations));
    const int taken = smo.run(0.9 * options.tolerance, allowed);
    result.iterations += taken;
    result.point = widened(smo);
    const bool stopped = taken < allowed || smo.violation() <= 0.9 * options.tolerance;
    if ((!stopped && result.iterations == options.maxIterations) || outOfTime()) {
      result.status = Status::Limit;
      return result;
    }
    const bool certain = smo.violation() + smo.roundingError() <= options.tolerance;
    double affordable = kNegligibleWork;
    if (!stopped) affordable += result.iterations * n;
    if (stopped && !certain) affordable = kMostPolishWork;
    if (mayPolish && polishWork(dual, smo.beta()) <= std::min(affordable, kMostPolishWork)) {
      if (polish(dual, smo.beta(), options.tolerance, result)) return result;
      mayPolish = false;
    }
    if (stopped) {
      result.status = certain ? Status::Solved : Status::Inaccurate;
      return result;
    }
  }
}

}  // namespace saddlepoint::learn
