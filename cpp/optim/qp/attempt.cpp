#include "optim/qp/attempt.hpp"

#include <array>
#include <cmath>

#include "base/progress.hpp"
#include "optim/qp/certificate.hpp"
#include "optim/qp/polish.hpp"
#include "optim/qp/presolve.hpp"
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
/// When a guess at the active bounds is tried before convergence, and how well it must do.
constexpr double kWorthGuessing = 1e-2;
constexpr int kMostUnclearTrends = 3;
constexpr int kMostEarlyGuesses = 2;
constexpr double kPolishedResidual = 1e-11;
constexpr double kRunawayMultiplier = 1e7;

/// A small problem is quick anyway, so it gets the plain method and the tidiest solution.
bool isSmall(const Model& model) {
  return model.size() <= kSmallProblem;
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

/// One run of the interior-point method, and the best point that it has led to.
class Run {
 public:
  Run(const Reduction& reduction, const Presolve& presolve, const Strategy& strategy)
      : reduction_(reduction),
        presolve_(presolve),
        model_(presolve.model()),
        system_(model_, strategy.precision),
        method_(model_, system_, strategy.stepRule),
        patience_(strategy.patience),
        small_(isSmall(reduction.reduced())) {}

  Attempt finish(double tolerance, Budget& budget, std::vector<QpIterate>* trace) {
    StallWatch watch;
    keepIfBest();
    for (; std::isfinite(method_.gapError()); method_.step(), ++budget.used) {
      if (trace) {
        const Candidate now = assess(method_.point());
        trace->push_back({now.point.x, 0, method_.mu() * reduction_.units().objective, now.residuals});
      }
      if (outOfTime({.residual = method_.error()})) budget.limit = budget.used;
      if (polishEarly(tolerance)) return {best_, best_.point};
      if (provesInfeasible()) break;
      const bool last = watch.idleIterations(method_, best_.residuals.worst()) > patience_ || budget.spent();
      if (method_.gapError() < kPromisingGap || last) keepIfBest();
      if (last || best_.residuals.worst() <= tolerance) break;
    }
    if (best_.residuals.worst() < kWorthPolishing) polish();
    return {best_, restore(method_.point())};
  }

 private:
  Point restore(const Point& point) const { return reduction_.restore(presolve_.restore(point)); }

  Candidate assess(const Point& reducedPoint) const {
    Point point = restore(reducedPoint);
    const QpResiduals residuals = residualsAt(reduction_.original(), reduction_.units(), point);
    return {std::move(point), residuals};
  }

  void keepIfBest() {
    Candidate now = assess(method_.point());
    if (!(now.residuals.worst() < best_.residuals.worst()) && bestPoint_) return;
    best_ = std::move(now);
    bestPoint_ = method_.point();
    bestSides_ = method_.sides();
  }

  /// The active bounds are often plain a few iterations before the end. Returns whether they gave the solution.
  bool polishEarly(double tolerance) {
    if (small_ || earlyGuesses_ == kMostEarlyGuesses || !(method_.error() < earlyError_)) return false;
    if (unclearTrends(method_.sides()) > kMostUnclearTrends) return false;
    ++earlyGuesses_;
    earlyError_ = method_.error() / 10;
    Polisher polisher(model_, system_, method_.point(), method_.sides(), Polisher::Mark::Trend);
    if (!polisher.improve()) return false;
    Candidate candidate = assess(polisher.point());
    if (!(candidate.residuals.worst() <= std::min(tolerance, kPolishedResidual))) return false;
    best_ = std::move(candidate);
    return true;
  }

  /// Whether the multipliers have run so far off that they already prove the model infeasible.
  bool provesInfeasible() const {
    const Vector& multipliers = method_.point().multipliers;
    if (small_ || maxAbs(multipliers) < kRunawayMultiplier || support(model_, multipliers) >= 0) return false;
    return proveInfeasible(reduction_.original(), reduction_.units(), restore(method_.point()).multipliers, 0)
        .has_value();
  }

  /// Returns whether a guess stood.
  bool tryGuesses(Polisher& polisher) {
    for (int guess = 0; guess < kMostGuesses; ++guess) {
      const bool stood = polisher.improve();
      Candidate candidate = assess(polisher.point());
      if (candidate.residuals.worst() <= std::max(best_.residuals.worst(), kRoundingResidual)) {
        best_ = std::move(candidate);
      }
      if (stood) return true;
    }
    return false;
  }

  void polish() {
    Polisher polisher(model_, system_, *bestPoint_, bestSides_, Polisher::Mark::Size);
    if (!tryGuesses(polisher) || !small_) return;
    // Where solutions or multipliers form an unbounded set, the iterates drift far along it. Smaller ones are more
    // accurate and easier to read.
    if (std::max(maxAbs(polisher.point().x), maxAbs(polisher.point().multipliers)) < kFarOut) return;
    polisher.restartFromOrigin();
    tryGuesses(polisher);
  }

  const Reduction& reduction_;
  const Presolve& presolve_;
  const Model& model_;
  KktSystem system_;
  InteriorPoint method_;
  int patience_, earlyGuesses_ = 0;
  double earlyError_ = kWorthGuessing;
  bool small_;
  Candidate best_;
  /// The iterate that gave `best_`, before any polishing.
  std::optional<Point> bestPoint_;
  std::vector<Side> bestSides_;
};

}  // namespace

Attempt attempt(const Reduction& reduction, const Strategy& strategy, double tolerance, Budget& budget,
                std::vector<QpIterate>* trace) {
  const Model& model = reduction.reduced();
  const Presolve presolve(model, isSmall(model) ? 0 : strategy.presolvePasses);
  if (const std::optional<Vector>& multipliers = presolve.contradiction()) {
    const Point point = reduction.restore({Vector::Zero(model.n()), *multipliers});
    return {{point}, point};
  }
  return Run(reduction, presolve, strategy).finish(tolerance, budget, trace);
}

}  // namespace saddlepoint::optim::qp
