#include "optim/conjugate/subdifferential.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

bool hasLineBelow(const GraphSurvey& f) {
  const double left = f.tail(-1).growth;
  const double right = f.tail(1).growth;
  return left > -kInfinity && right > -kInfinity && left + right >= -1e-4 * f.slopeScale();
}

}  // namespace

std::optional<SlopeInterval> subdifferential(const GraphSurvey& f, double x) {
  const GraphPoint here{x, f.value(x)};
  if (!std::isfinite(here.value) || !hasLineBelow(f)) return std::nullopt;
  const double scale = f.slopeScaleNear(x);
  double lower = f.sidedSlope(x, -1);
  double upper = f.sidedSlope(x, 1);
  for (const GraphPoint& point : f.points()) {
    if (point.x == x) continue;
    const double size = std::abs(point.value) + std::abs(here.value) + scale * (1 + std::abs(x));
    const double noise = 1e-13 * size / std::abs(point.x - x);
    if (point.x < x) lower = std::max(lower, chordSlope(point, here) - noise);
    if (point.x > x) upper = std::min(upper, chordSlope(here, point) + noise);
  }
  if (!(lower < kInfinity && upper > -kInfinity)) return std::nullopt;
  const double width = upper - lower;
  const double noise = 1e-9 * (std::abs(lower) + std::abs(upper) + scale);
  if (width == kInfinity || width > noise) return SlopeInterval{lower, upper};
  if (width < -noise) return std::nullopt;
  const double slope = std::abs(f.slope(x) - lower) <= noise ? f.slope(x) : lower + width / 2;
  return SlopeInterval{slope, slope};
}

Biconjugate::Biconjugate(const GraphSurvey& f) : f_(f) {
  for (const GraphPoint& point : f.points()) {
    while (hull_.size() > 1 && chordSlope(hull_[hull_.size() - 2], hull_.back()) >= chordSlope(hull_.back(), point))
      hull_.pop_back();
    hull_.push_back(point);
  }
}

std::size_t Biconjugate::edgeOver(double x) const {
  std::size_t i = 0;
  while (i + 2 < hull_.size() && hull_[i + 1].x < x) ++i;
  return i;
}

double Biconjugate::slope(double x) const {
  const std::size_t i = edgeOver(x);
  return hull_.size() > 1 ? chordSlope(hull_[i], hull_[i + 1]) : 0;
}

double Biconjugate::value(double x) const {
  if (!hasLineBelow(f_)) return -kInfinity;
  // An open edge of the domain is located to the last bit, and belongs to the closure.
  const double inside = std::clamp(x, hull_.front().x, hull_.back().x);
  if (hull_.size() == 1 || std::abs(inside - x) > 2 * kEpsilon * std::abs(x) + 1e-300) return f_.value(x);
  const std::size_t i = edgeOver(x);
  const GraphPoint& nearer = hull_[x - hull_[i].x < hull_[i + 1].x - x ? i : i + 1];
  return std::min(f_.value(x), nearer.x == inside ? nearer.value : nearer.value + slope(x) * (x - nearer.x));
}

}  // namespace saddlepoint::optim
