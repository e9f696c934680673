// What sampling shows of a formula f in one variable, which counts as +∞ wherever it is undefined.
#pragma once

#include <array>
#include <vector>

#include "expr/function.hpp"

namespace saddlepoint::optim {

struct GraphPoint {
  double x, value;
};

inline double chordSlope(const GraphPoint& a, const GraphPoint& b) {
  return (b.value - a.value) / (b.x - a.x);
}

/// How the graph ends on one side.
struct GraphTail {
  /// The domain goes on for ever.
  bool endless = false;
  /// The limit of f(x)/|x|: +∞ if the domain ends, and ±∞ if the slope does not settle.
  double growth = kInfinity;
};

class GraphSurvey {
 public:
  /// Samples the window closely, then doubles the distance 40 times, and locates the domain's edges by bisection.
  GraphSurvey(const expr::Expression& formula, const Names& variable, double low, double high);

  double value(double x) const;
  double slope(double x) const;
  /// The derivative from the left (side −1) or the right (+1). Where the domain ends it is side · ∞.
  double sidedSlope(double x, int side) const;
  /// f is continuous at x from one side at least, or finite on neither: x is not a pole.
  bool isSteadyAt(double x) const;
  bool underflows(double x) const;

  /// The finite samples, from left to right. The rest of this class requires some.
  const std::vector<GraphPoint>& points() const { return points_; }
  const GraphTail& tail(int side) const { return tails_[side > 0 ? 1 : 0]; }
  /// The median size of a slope between samples.
  double slopeScale() const { return slopeScale_; }
  /// The size of the slopes one sample away from x, beside which a slope at x counts as rounding error.
  double slopeScaleNear(double x) const;
  bool reachesMinusInfinity() const { return reachesMinusInfinity_; }
  bool overflowsInWindow() const { return overflowsInWindow_; }

 private:
  bool overflows(double x) const;
  std::vector<GraphPoint> walk(double centre, int side);
  GraphPoint edge(GraphPoint inside, double outside) const;
  double growth(int side) const;
  double probeDistance(double x) const;
  bool jumps(double x, int side) const;

  expr::Function f_;
  expr::Tape tape_;
  double halfWidth_;
  std::vector<GraphPoint> points_;
  std::array<GraphTail, 2> tails_;
  double slopeScale_ = 0;
  bool reachesMinusInfinity_ = false, overflowsInWindow_ = false;
};

}  // namespace saddlepoint::optim
