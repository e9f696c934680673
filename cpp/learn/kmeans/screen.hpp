#pragma once

#include <span>

#include "base/lanes.hpp"
#include "learn/kmeans/kmeans.hpp"

namespace saddlepoint::learn {

/// Finds nearest centres in the 2-norm in single precision, eight points at a time, and bounds its own error. Only the
/// few points that it leaves in doubt need double precision.
class Screen {
 public:
  /// Whether these points, in columns, are enough to repay a screen.
  static bool repays(const Matrix& points);

  explicit Screen(const Matrix& points);

  /// Sets the label and the lead (see `Assignment`) of the points `which`, whose leads are not positive. Where a lead
  /// stays so, the label means nothing.
  void assign(const Matrix& centers, std::span<const Index> which, Labels& labels, Vector& leads) const;

 private:
  struct Ranking;

  lanes::Floats gather(const Index* four, lanes::Floats* batch) const;
  void rank(const lanes::Floats* batch, const std::vector<float>& centers, Ranking& first, Ranking& second) const;

  /// The coordinates of a point, and the fours that they fill.
  Index dimension_, stride_;
  /// Amid the points, since errors grow with the distance from it.
  Vector origin_;
  /// The points less the origin, one after another.
  std::vector<lanes::Floats> points_;
};

}  // namespace saddlepoint::learn
