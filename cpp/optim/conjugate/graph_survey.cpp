#include "optim/conjugate/graph_survey.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

constexpr int kHalfWindowSamples = 600;
constexpr int kSurveyDoublings = 40;

double medianChordSize(const std::vector<GraphPoint>& points) {
  std::vector<double> sizes;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double size = std::abs(chordSlope(points[i - 1], points[i]));
    if (size > 0 && size < kInfinity) sizes.push_back(size);
  }
  std::sort(sizes.begin(), sizes.end());
  return sizes.empty() ? 0 : sizes[sizes.size() / 2];
}

}  // namespace

GraphSurvey::GraphSurvey(const expr::Expression& formula, const Names& variable, double low, double high)
    : f_(formula, variable), tape_(formula, variable), halfWidth_((high - low) / 2) {
  points_ = walk(low + halfWidth_, -1);
  std::reverse(points_.begin(), points_.end());
  for (const GraphPoint& point : walk(low + halfWidth_, 1)) points_.push_back(point);
  const auto same = [](const GraphPoint& a, const GraphPoint& b) { return a.x == b.x; };
  points_.erase(std::unique(points_.begin(), points_.end(), same), points_.end());
  slopeScale_ = medianChordSize(points_);
  for (const int side : {-1, 1}) {
    GraphTail& end = tails_[side > 0 ? 1 : 0];
    end.endless = end.endless && points_.size() >= 4;
    if (end.endless) end.growth = growth(side);
  }
}

double GraphSurvey::value(double x) const {
  const double y = f_(Vector::Constant(1, x));
  return std::isnan(y) ? kInfinity : y;
}

double GraphSurvey::slope(double x) const {
  return f_.gradient(Vector::Constant(1, x))[0];
}

double GraphSurvey::slopeScaleNear(double x) const {
  double scale = 0;
  for (const int side : {-1, 1}) {
    const double size = std::abs(slope(x + side * halfWidth_ / kHalfWindowSamples));
    if (std::isfinite(size)) scale = std::max(scale, size);
  }
  return scale;
}

bool GraphSurvey::underflows(double x) const {
  return f_.underflows(Vector::Constant(1, x));
}

/// Tells log(1 + eˣ) at x = 1000 from a point outside the domain.
bool GraphSurvey::overflows(double x) const {
  std::vector<double> values{x};
  for (std::size_t i = 1; i < tape_.steps.size(); ++i) {
    const auto& [op, operands, number] = tape_.steps[i];
    if (op == expr::Op::Number) {
      values.push_back(number);
      continue;
    }
    const double a = values[operands[0]];
    const double b = values[operands[1]];
    values.push_back(expr::apply(op, a, b, values[operands[2]]));
    const bool ordinary = std::isfinite(a) && std::isfinite(b) && a != 0 && b != 0;
    if (ordinary && op != expr::Op::Select && std::isinf(values.back())) return true;
  }
  return false;
}

std::vector<GraphPoint> GraphSurvey::walk(double centre, int side) {
  std::vector<GraphPoint> found;
  GraphPoint last{centre, value(centre)};
  for (int k = 0; k <= kHalfWindowSamples + kSurveyDoublings; ++k) {
    const bool inWindow = k <= kHalfWindowSamples;
    const double x = centre + side * (inWindow ? halfWidth_ * k / kHalfWindowSamples
                                               : std::ldexp(halfWidth_, k - kHalfWindowSamples));
    const GraphPoint next{x, value(x)};
    const bool finite = std::isfinite(next.value);
    if (!finite && std::isfinite(last.value) && overflows(x)) {
      overflowsInWindow_ = overflowsInWindow_ || inWindow;
      break;
    }
    reachesMinusInfinity_ = reachesMinusInfinity_ || next.value == -kInfinity;
    if (finite != std::isfinite(last.value)) found.push_back(finite ? edge(next, last.x) : edge(last, x));
    if (finite) found.push_back(next);
    last = next;
  }
  tails_[side > 0 ? 1 : 0].endless = std::isfinite(last.value);
  return found;
}

GraphPoint GraphSurvey::edge(GraphPoint inside, double outside) const {
  for (;;) {
    const double x = inside.x + (outside - inside.x) / 2;
    if (x == inside.x || x == outside) return inside;
    const GraphPoint middle{x, value(x)};
    if (std::isfinite(middle.value)) {
      inside = middle;
    } else {
      outside = x;
    }
  }
}

double GraphSurvey::growth(int side) const {
  const auto outward = [&](std::size_t k) {
    const std::size_t i = side > 0 ? points_.size() - 2 - k : k;
    return side * chordSlope(points_[i], points_[i + 1]);
  };
  const double change = outward(0) - outward(1);
  const bool settles = std::abs(change) <= 0.9 * std::abs(outward(1) - outward(2)) ||
                       std::abs(change) <= 1e-9 * (std::abs(outward(0)) + slopeScale_);
  return settles ? outward(0) : std::copysign(kInfinity, change);
}

/// Far enough to clear a kink that rounding has moved, such as that of |3x − 1|.
double GraphSurvey::probeDistance(double x) const {
  return 1e-13 * std::max(std::abs(x), halfWidth_ / 16);
}

bool GraphSurvey::jumps(double x, int side) const {
  const double rise = value(x + side * probeDistance(x)) - value(x);
  return std::abs(rise) > 1e-3 * (std::abs(value(x)) + slopeScale_ * halfWidth_);
}

bool GraphSurvey::isSteadyAt(double x) const {
  const bool isolated = value(x - probeDistance(x)) == kInfinity && value(x + probeDistance(x)) == kInfinity;
  return isolated || !jumps(x, -1) || !jumps(x, 1);
}

double GraphSurvey::sidedSlope(double x, int side) const {
  const double h = side * probeDistance(x);
  if (jumps(x, side)) return value(x + h) > value(x) ? side * kInfinity : -side * kInfinity;
  // f′ ever closer to x either settles, and Aitken's rule gives its limit, or runs off, as for √x at 0.
  const double nearest = slope(x + h);
  const double change = nearest - slope(x + 16 * h);
  const double before = slope(x + 16 * h) - slope(x + 256 * h);
  if (!(std::abs(change) > 1e-13 * (std::abs(nearest) + slopeScaleNear(x)))) return nearest;
  if (std::abs(change) < 0.9 * std::abs(before)) return nearest + change * change / (before - change);
  return std::abs(before) > 1e-6 * std::abs(nearest) ? std::copysign(kInfinity, change) : nearest;
}

}  // namespace saddlepoint::optim
