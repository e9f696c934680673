#include "optim/conjugate/conjugate.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

/// yx − f(x) less its rounding error, so that noise far away never beats a true maximum.
double sureGain(const GraphPoint& point, double y) {
  return y * point.x - point.value - 4 * kEpsilon * (std::abs(y * point.x) + std::abs(point.value));
}

GraphPoint refineTouch(const GraphSurvey& f, double y, const GraphPoint& sample, double low, double high) {
  for (int k = 0; k < 70; ++k) {
    const double x = low + (high - low) / 2;
    if (x == low || x == high) break;
    const bool rising = std::isfinite(f.value(x)) ? f.slope(x) < y : x < sample.x;
    (rising ? low : high) = x;
  }
  GraphPoint best = sample;
  for (const double x : {low, high}) {
    const GraphPoint point{x, f.value(x)};
    if (sureGain(point, y) > sureGain(best, y)) best = point;
  }
  return best;
}

GraphPoint bestTouch(const GraphSurvey& f, double y) {
  const std::vector<GraphPoint>& points = f.points();
  GraphPoint best = points[0];
  for (const GraphPoint& point : points) {
    if (sureGain(point, y) > sureGain(best, y)) best = point;
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    const GraphPoint& left = points[i == 0 ? i : i - 1];
    const GraphPoint& right = points[std::min(i + 1, points.size() - 1)];
    const double gain = sureGain(points[i], y);
    const double drop = gain - std::min(sureGain(left, y), sureGain(right, y));
    const bool peak = gain >= sureGain(left, y) && gain >= sureGain(right, y) && drop > 0;
    if (!peak || gain + 2 * drop < sureGain(best, y)) continue;
    const GraphPoint touch = refineTouch(f, y, points[i], left.x, right.x);
    if (sureGain(touch, y) > sureGain(best, y)) best = touch;
  }
  return best;
}

/// The gain still rises at the last sample: without limit if each doubling of the distance adds as much as the last.
ConjugateValue gainFarAway(const GraphSurvey& f, double y, int side) {
  const auto gain = [&](std::size_t k) { return sureGain(f.points()[side > 0 ? f.points().size() - 1 - k : k], y); };
  const double rise = gain(0) - gain(1);
  if (rise <= 1e-9 * (std::abs(gain(0)) + f.slopeScale())) return {gain(0), std::nullopt};
  if (f.tail(side).growth < kInfinity && rise >= 0.999 * (gain(1) - gain(2))) return {kInfinity, std::nullopt};
  return {};
}

}  // namespace

ConjugateValue conjugateAt(const GraphSurvey& f, double y) {
  const double scale = std::abs(y) + f.slopeScale();
  for (const int side : {-1, 1}) {
    if (side * y > f.tail(side).growth + 1e-4 * scale) return {kInfinity, std::nullopt};
  }
  const auto [x, height] = bestTouch(f, y);
  if (f.tail(-1).endless && x == f.points().front().x && y < f.slope(x)) return gainFarAway(f, y, -1);
  if (f.tail(1).endless && x == f.points().back().x && y > f.slope(x)) return gainFarAway(f, y, 1);
  const double miss = std::max({0.0, f.sidedSlope(x, -1) - y, y - f.sidedSlope(x, 1)});
  if (!f.isSteadyAt(x) || miss > 1e-6 * scale) return {};
  const bool approached = f.underflows(x) && std::abs(x) > 1;
  return {y * x - height + 0.0, approached ? std::nullopt : std::optional(x), miss > 0 ? miss / scale : 0};
}

}  // namespace saddlepoint::optim
