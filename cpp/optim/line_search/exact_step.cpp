#include "optim/line_search/exact_step.hpp"

#include <algorithm>
#include <cmath>

#include "base/linalg.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kMostStrides = 5000;

/// φ' is so nearly linear from a to b that it changes sign at most once.
bool isNearlyQuadratic(const LineFunction& phi, const LinePoint& a, const LinePoint& b) {
  if (!b.isDefined()) return false;
  const double width = b.step - a.step;
  const double mean = (a.slope + b.slope) / 2;
  const double allowed = 0.1 * (b.slope >= 0 ? std::max(-a.slope, b.slope) : std::min(-a.slope, -b.slope));
  if (!(std::abs(b.value - a.value - mean * width) <= allowed * width + a.noise + b.noise)) return false;
  // Unevenly spaced, so that no period of an oscillation fits them all.
  for (const double t : {0.382, 0.137, 0.791, 0.583, 0.029}) {
    if (!(std::abs(phi(a.step + t * width).slope - (1 - t) * a.slope - t * b.slope) <= allowed)) return false;
  }
  return true;
}

bool fallsFromTo(const LinePoint& a, const LinePoint& b) {
  return b.isDefined() && b.slope < 0 && b.value <= a.value + a.noise + b.noise;
}

/// Narrows the bracket down to adjacent numbers. The first cut is the secant's, which is exact for a quadratic.
void closeIn(const LineFunction& phi, LinePoint high, LineSearchResult& result) {
  LinePoint& low = result.point;
  double alpha = low.step + (high.step - low.step) * low.slope / (low.slope - high.slope);
  if (!(low.step < alpha && alpha < high.step)) alpha = (low.step + high.step) / 2;
  for (bool isSecant = true; low.step < alpha && alpha < high.step; isSecant = false) {
    const LinePoint point = phi(alpha);
    const bool isRoot = isSecant && point.slope == 0 && high.slope > 0;
    (fallsFromTo(low, point) ? low : high) = point;
    if (isRoot) break;
    alpha = (low.step + high.step) / 2;
  }
  if (high.value == -kInfinity) result.outcome = LineSearchResult::Outcome::Endless;
  // The edge of the domain, a jump and a slope that merely underflows are not minimisers.
  if (!high.isDefined() || high.slope < 0 || (high.slope == 0 && low.slope > -1e-280)) return;
  if (high.slope <= -low.slope || low.step == 0) result.point = high;
  result.outcome = LineSearchResult::Outcome::Found;
  result.trials.push_back({result.point, StepVerdict::Accepted});
}

}  // namespace

LineSearchResult exactStep(const LineFunction& phi, double firstStride) {
  LineSearchResult result{.point = phi(0)};
  double stride = firstStride;
  for (int count = 0; count < kMostStrides && stride > 0; ++count) {
    const LinePoint low = result.point;
    LinePoint next = phi(low.step + stride);
    if (stride > low.step / 100 && !isNearlyQuadratic(phi, low, next)) {
      stride /= 2;
      continue;
    }
    if (next.slope == 0) {
      // Walk on past a level inflection.
      const LinePoint beyond = phi(next.step * 1.001);
      if (fallsFromTo(next, beyond)) next = beyond;
    }
    if (!fallsFromTo(low, next)) {
      result.trials.push_back({next, next.isDefined() ? StepVerdict::TooLong : StepVerdict::Undefined});
      closeIn(phi, next, result);
      break;
    }
    result.trials.push_back({next, StepVerdict::TooShort});
    result.point = next;
    stride *= 2;
    if (next.step > kLongestStep * firstStride) {
      // φ has no lower bound if its drop over a doubling of α does not die away.
      const bool keepsFalling = next.slope * next.step <= phi(next.step / 2).slope * next.step / 2 * (1 - 1e-6);
      if (keepsFalling) result.outcome = LineSearchResult::Outcome::Endless;
      break;
    }
  }
  return result;
}

}  // namespace saddlepoint::optim
