#include "optim/qp/attempt.hpp"

#include <array>
#include <cmath>

#include "optim/qp/polish.hpp"
#include "optim/qp/residuals.hpp"

namespace saddlepoint::optim::qp {
namespace {

/// Iterates with a larger gap are not worth measuring on the original model.
constexpr double kPromisingGap = 1e-6;
constexpr double kWorthPolishing = 1e-3;
constexpr double kRoundingResidual = 1e-13;
constexpr int kMostGuesses = 5;
constexpr int kSmallProblem = 100;
constexpr double kFarOut = 10;

Candidate assess(const Reduction& reduction, const Point& reducedPoint) {
  Point point = reduction.restore(reducedPoint);
  const QpResiduals residuals = residualsAt(reduction.original(), reduction.units(), point);
  return {std::move(point), residuals};
}

/// Counts the iterations since an error that still matters last fell clearly below its record.
class StallWatch {
 public:
  int idleIterations(const InteriorPoint& method, double bestResidual) {
    const std::array errors{method.primalError(), method.dualError(), method.gapError(), bestResidual};
    const double negligible = std::max(1e-14, 1e-4 * std::max({errors[0], errors[1], errors[2]}));
    ++idle_;
    for (std::size_t k = 0; k < errors.size(); ++k) {
      if (!(errors[k] < 0.8 * records_[k])) continue;
      if (records_[k] > negligible) idle_ = 0;
      records_[k] = errors[k];
    }
    return idle_;
  }

 private:
  std::array<double, 4> records_{kInfinity, kInfinity, kInfinity, kInfinity};
  int idle_ = 0;
};

/// Returns whether a guess stood.
bool tryGuesses(Candidate& best, const Reduction& reduction, Polisher& polisher) {
  for (int guess = 0; guess < kMostGuesses; ++guess) {
    const bool stood = polisher.improve();
    Candidate candidate = assess(reduction, polisher.point());
    if (candidate.residuals.worst() <= std::max(best.residuals.worst(), kRoundingResidual)) best = std::move(candidate);
    if (stood) return true;
  }
  return false;
}

void polishInto(Candidate& best, const Reduction& reduction, Polisher polisher) {
  if (!tryGuesses(best, reduction, polisher) || reduction.reduced().size() > kSmallProblem) return;
  // Where solutions or multipliers form an unbounded set, the iterates drift far along it. Smaller ones are more
  // accurate and easier to read.
  if (std::max(maxAbs(polisher.point().x), maxAbs(polisher.point().multipliers)) < kFarOut) return;
  polisher.restartFromOrigin();
  tryGuesses(best, reduction, polisher);
}

}  // namespace

Attempt attempt(const Reduction& reduction, const Strategy& strategy, double tolerance, Budget& budget,
                std::vector<QpIterate>* trace) {
  KktSystem system(reduction.reduced(), strategy.precision);
  InteriorPoint method(reduction.reduced(), system, strategy.stepRule);
  StallWatch watch;
  Candidate best = assess(reduction, method.point());
  Point bestPoint = method.point();
  std::vector<Side> bestSides = method.sides();
  for (; std::isfinite(method.gapError()); method.step(), ++budget.used) {
    if (trace) {
      const Candidate now = assess(reduction, method.point());
      trace->push_back({now.point.x, 0, method.mu() * reduction.units().objective, now.residuals});
    }
    const bool last = watch.idleIterations(method, best.residuals.worst()) > strategy.patience || budget.spent();
    if (method.gapError() < kPromisingGap || last) {
      if (Candidate now = assess(reduction, method.point()); now.residuals.worst() < best.residuals.worst()) {
        best = std::move(now);
        bestPoint = method.point();
        bestSides = method.sides();
      }
    }
    if (last || best.residuals.worst() <= tolerance) break;
  }
  if (best.residuals.worst() < kWorthPolishing) {
    polishInto(best, reduction, Polisher(reduction.reduced(), system, bestPoint, bestSides));
  }
  return {best, reduction.restore(method.point())};
}

}  // namespace saddlepoint::optim::qp
