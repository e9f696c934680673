// For figures: the part of a rectangle that is nearest to each centre of the plane.
#pragma once

#include "learn/kmeans/norm.hpp"

namespace saddlepoint::learn {

using PlanePoint = Eigen::Vector2d;
/// Anticlockwise.
using Polygon = std::vector<PlanePoint>;

struct Cells {
  /// For each centre, convex pieces that make up its cell. In the 2-norm there is at most one.
  std::vector<std::vector<Polygon>> pieces;
  /// The segments between different cells, each as its two ends.
  std::vector<Polygon> borders;
};

/// Row j of the 2 × 2 `window` is the range of coordinate j. Ties, which fill whole regions in the 1-norm, go to the
/// first centre.
Cells cellsOf(const Matrix& centers, Norm norm, const Matrix& window);

}  // namespace saddlepoint::learn
