#include "optim/descent/descent.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "optim/descent/directions.hpp"
#include "optim/descent/ending.hpp"
#include "optim/descent/quadratic_model.hpp"
#include "optim/descent/stopping.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {
namespace {

/// Steps in a row that may lower neither f nor ‖∇f‖.
constexpr int kMostIdleSteps = 200;
/// The distance that is accepted once rounding prevents all progress. A minimum such as that of x⁴ − 4x³ + 6x² − 4x
/// cannot be located much better.
constexpr double kAttainableDistance = 2e-5;

class Descent {
 public:
  Descent(const expr::Function& f, const Vector& start, const MinimizeOptions& options)
      : f_(f),
        options_(options),
        method_(options.method.value_or(Method::Newton)),
        directions_(f, options),
        runaway_(start, f(start)),
        x_(start),
        g_(f.gradient(start)) {}

  MinimizeResult run() {
    std::optional<Ending> ending;
    while (!ending) ending = iterate();
    if (ending->status == Status::Solved && !options_.method) polish();
    record({}, 0, {});
    return {ending->status, ending->message, method_, x_, f_(x_), {}, iterations_, {maxAbs(g_)}, std::move(trace_)};
  }

 private:
  std::optional<Ending> iterate() {
    if (outOfTime({.residual = maxAbs(g_)})) return endings::kLimit;
    const bool isLast = iterations_ >= options_.maxIterations;
    if (isLast || mayHaveConverged()) {
      inspectedGradient_ = maxAbs(g_);
      const Inspection found = inspect(f_, x_, options_.tolerance);
      const bool isStuck =
          found.lower ? found.isStationary && (found.curvesDown || !options_.method) : found.isAsymptote;
      if (found.isMinimum(options_.tolerance) || isStuck) return conclude(found, options_.tolerance);
    }
    if (isLast) return endings::kLimit;
    if (const auto ending = runaway_.observe(x_, f_(x_))) return ending;
    return idleSteps_ > kMostIdleSteps ? stall() : step();
  }

  /// A cheap test that spares most iterations the Hessian.
  bool mayHaveConverged() const {
    const double gradient = maxAbs(g_);
    return gradient <= inspectedGradient_ * (x_.size() > 20 ? 0.5 : 1) &&
           gradient <= 10 * options_.tolerance * steepestCurvature_ * maxAbs(unitsAt(x_));
  }

  std::optional<Ending> step() {
    const Vector d = directions_.next(x_, g_);
    const LineSearchOptions rule = ruleAlong(d);
    LineSearchResult search = searchLine([&](double alpha) { return pointAlong(f_, x_, d, alpha); }, rule);
    // A search that fails still leaves a step that satisfies Armijo's inequality.
    const Vector next = x_ + search.point.step * d;
    const bool moves = search.point.step > 0 && next != x_;
    if (moves) {
      lastDecrease_ = search.point.step * g_.dot(d);
      const Vector s = next - x_;
      const Vector before = g_;
      record(d, search.point.step, std::move(search.trials));
      moveTo(options_.method ? next : tidied(next));
      directions_.update(s, g_ - before);
      steepestCurvature_ = std::max(steepestCurvature_, maxAbs(g_ - before) / maxAbs(s));
      if (rule.rule != StepRule::Fixed) countIdleSteps(search.point);
    }
    if (search.outcome == LineSearchResult::Outcome::Endless) return endings::kUnbounded;
    if (rule.rule == StepRule::Fixed && !search.found()) return endings::kLeftDomain;
    return moves || directions_.restart() ? std::nullopt : stall();
  }

  LineSearchOptions ruleAlong(const Vector& d) const {
    if (options_.lineSearch) return *options_.lineSearch;
    LineSearchOptions rule = defaultLineSearch(method_);
    if (method_ == Method::PureNewton) return rule;
    // Expect the same first-order decrease as last time, and at first move a tenth of the size of x.
    const double unitMove = 1 / relativeSize(d, x_);
    const double expected = lastDecrease_ < 0 ? lastDecrease_ / g_.dot(d) : unitMove / 10;
    rule.initial = directions_.isScaled() ? 1 : std::min(expected, unitMove);
    return rule;
  }

  void countIdleSteps(const LinePoint& point) {
    const bool gains = point.value < bestValue_ - point.noise || maxAbs(g_) < bestGradient_;
    idleSteps_ = gains ? 0 : idleSteps_ + 1;
    if (gains) bestValue_ = std::min(bestValue_, point.value);
    bestGradient_ = std::min(bestGradient_, maxAbs(g_));
  }

  std::optional<Ending> stall() {
    return conclude(inspect(f_, x_, kInfinity), std::max(options_.tolerance, kAttainableDistance));
  }

  /// Nothing if the run goes on from lower ground.
  std::optional<Ending> conclude(const Inspection& found, double tolerance) {
    if (found.isMinimum(tolerance))
      return found.isSingular && runaway_.isFar(x_) ? endings::kRanAway : endings::kSolved;
    if (!found.lower) return found.isAsymptote ? endings::kAsymptote : endings::kStalled;
    if (f_(*found.lower) == -kInfinity) return endings::kUnbounded;
    if (options_.method || !f_.gradient(*found.lower).allFinite()) {
      if (found.distance <= tolerance && found.isStationary) return endings::kNotMinimum;
      return maxAbs(g_) < 1e-100 ? endings::kAsymptote : endings::kStalled;
    }
    if (iterations_ >= options_.maxIterations) return endings::kLimit;
    record(*found.lower - x_, 1, {});
    moveTo(*found.lower);
    idleSteps_ = 0;
    inspectedGradient_ = bestGradient_ = kInfinity;
    return std::nullopt;
  }

  /// One more Newton step doubles the correct digits.
  void polish() {
    const Vector refined = x_ + QuadraticModel(f_, x_).newtonStep(g_);
    for (const Vector& candidate : {refined, withExactZeros(refined)}) {
      const Vector gradient = f_.gradient(candidate);
      if (!std::isfinite(f_(candidate)) || !(maxAbs(gradient) <= maxAbs(g_))) continue;
      x_ = candidate;
      g_ = gradient;
    }
  }

  /// Reaches minima such as those of x²y², where x would otherwise only shrink while y grows.
  Vector tidied(const Vector& x) const {
    const Vector tidy = withExactZeros(x);
    return tidy != x && f_(tidy) <= f_(x) && f_.gradient(tidy).allFinite() ? tidy : x;
  }

  void moveTo(const Vector& x) {
    x_ = x;
    g_ = f_.gradient(x);
    ++iterations_;
  }

  void record(const Vector& direction, double alpha, std::vector<Trial> trials) {
    if (options_.trace) trace_.push_back({x_, f_(x_), g_.norm(), 0, direction, alpha, std::move(trials)});
  }

  const expr::Function& f_;
  const MinimizeOptions& options_;
  Method method_;
  Directions directions_;
  Runaway runaway_;
  Vector x_, g_;
  int iterations_ = 0;
  int idleSteps_ = 0;
  /// αφ'(0) of the last step.
  double lastDecrease_ = 0;
  double steepestCurvature_ = 0;
  double inspectedGradient_ = kInfinity, bestGradient_ = kInfinity, bestValue_ = kInfinity;
  std::vector<Iterate> trace_;
};

}  // namespace

MinimizeResult descend(const expr::Function& f, const Vector& start, const MinimizeOptions& options) {
  return Descent(f, start, options).run();
}

}  // namespace saddlepoint::optim
