#include "optim/line_search/line_search.hpp"

#include <cmath>

#include "base/linalg.hpp"
#include "optim/line_search/exact_step.hpp"

namespace saddlepoint::optim {
namespace {

/// The rounding error allowed in a slope, relative to φ'(0).
constexpr double kSlopeRounding = 1e-12;
/// Enough to halve any step down to nothing.
constexpr std::size_t kMostTrials = 2200;

/// Records a trial, and the outcome if the trial settles it.
StepVerdict tryStep(const LinePoint& origin, const LinePoint& point, const LineSearchOptions& options,
                    LineSearchResult& result) {
  const StepVerdict verdict = assessStep(origin, point, options);
  result.trials.push_back({point, verdict});
  if (verdict == StepVerdict::Accepted || verdict == StepVerdict::TooShort) result.point = point;
  if (verdict == StepVerdict::Accepted) result.outcome = LineSearchResult::Outcome::Found;
  if (point.value == -kInfinity) result.outcome = LineSearchResult::Outcome::Endless;
  return verdict;
}

bool isSearching(const LineSearchResult& result) {
  return result.outcome == LineSearchResult::Outcome::Failed && result.trials.size() < kMostTrials;
}

LineSearchResult backtrack(const LineFunction& phi, const LinePoint& origin, const LineSearchOptions& options) {
  LineSearchResult result{.point = origin};
  for (double alpha = options.initial; alpha > 0 && isSearching(result); alpha *= options.shrink) {
    tryStep(origin, phi(alpha), options, result);
  }
  return result;
}

/// Between a step that is too short and one that is too long there is always one that meets the strong conditions.
LineSearchResult bisectForWolfe(const LineFunction& phi, const LinePoint& origin, const LineSearchOptions& options) {
  LineSearchResult result{.point = origin};
  double low = 0;
  double high = kInfinity;
  double alpha = options.initial;
  while (low < alpha && alpha < high && isSearching(result)) {
    (tryStep(origin, phi(alpha), options, result) == StepVerdict::TooShort ? low : high) = alpha;
    alpha = high == kInfinity ? 2 * alpha : (low + high) / 2;
    if (alpha > kLongestStep * options.initial) result.outcome = LineSearchResult::Outcome::Endless;
  }
  return result;
}

}  // namespace

bool LinePoint::isDefined() const {
  return std::isfinite(value) && std::isfinite(slope);
}

bool decreasesEnough(const LinePoint& origin, const LinePoint& point, double c1) {
  const double predicted = point.step * origin.slope;
  const double excess = point.value - origin.value - c1 * predicted;
  const double noise = origin.noise + point.noise;
  if (!(std::abs(excess) <= noise)) return excess < 0;
  if (-predicted > 1e6 * noise) return true;
  // By the trapezium rule, φ(α) − φ(0) ≈ α(φ'(0) + φ'(α))/2.
  return (origin.slope + point.slope) / 2 <= (c1 - kSlopeRounding) * origin.slope;
}

bool flattensEnough(const LinePoint& origin, const LinePoint& point, double c2) {
  return point.slope >= (c2 + kSlopeRounding) * origin.slope;
}

bool climbsGently(const LinePoint& origin, const LinePoint& point, double c2) {
  return point.slope <= -(c2 + kSlopeRounding) * origin.slope;
}

StepVerdict assessStep(const LinePoint& origin, const LinePoint& point, const LineSearchOptions& options) {
  if (!point.isDefined()) return StepVerdict::Undefined;
  if (options.rule == StepRule::Fixed || options.rule == StepRule::Exact) return StepVerdict::Accepted;
  if (!(point.step > 0)) return StepVerdict::TooShort;
  if (!decreasesEnough(origin, point, options.c1)) return StepVerdict::TooLong;
  if (options.rule == StepRule::Armijo) return StepVerdict::Accepted;
  if (!flattensEnough(origin, point, options.c2)) return StepVerdict::TooShort;
  if (options.rule == StepRule::StrongWolfe && !climbsGently(origin, point, options.c2)) return StepVerdict::TooLong;
  return StepVerdict::Accepted;
}

LineSearchResult searchLine(const LineFunction& phi, const LineSearchOptions& options) {
  const LinePoint origin = phi(0);
  LineSearchResult result{.point = origin};
  if (options.rule == StepRule::Fixed) {
    tryStep(origin, phi(options.initial), options, result);
    return result;
  }
  if (!origin.isDefined() || origin.slope >= 0) return result;
  if (options.rule == StepRule::Exact) return exactStep(phi, options.initial);
  return options.rule == StepRule::Armijo ? backtrack(phi, origin, options) : bisectForWolfe(phi, origin, options);
}

}  // namespace saddlepoint::optim
