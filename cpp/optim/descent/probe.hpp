// Derivatives cannot tell the minimum of x⁴ from the inflection of x³ or the tail of eˣ. Values a little way off can.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "expr/function.hpp"

namespace saddlepoint::optim {

struct Sounding {
  Vector x;
  double value = 0;
  /// Differences in value up to this mean nothing.
  double noise = 0;
  /// A constraint deflected the point from its line.
  bool deflected = false;
};

/// The value at a point, perhaps after moving it onto the constraints or the floor of a valley. Nothing if that fails.
using Sounder = std::function<std::optional<Sounding>(const Vector& point)>;

struct Terrain {
  /// A point that is reached without climbing, and is lower.
  std::optional<Vector> lower;
  /// Some line stays level in one direction, as far as it was followed.
  bool hasPlateau = false;
  /// Such a line rises in the other direction.
  bool hasShelf = false;

  /// The level ground is only f approaching a limit, more closely than rounding can show.
  bool isAsymptoteOf(const expr::Function& f, const Vector& x) const;
};

/// Follows each direction both ways from the centre, from 10⁻⁵ to about 40 times the size of x or until the value
/// rises.
Terrain probe(const Sounding& centre, const std::vector<Vector>& directions, const Sounder& sound);

/// The gradient is much larger a little way off, as near any smooth minimiser. Towards the edge of the domain of √x it
/// is not, although the huge curvature there makes Newton's step as short.
bool gradientGrowsAway(const std::function<Vector(const Vector&)>& gradient, const Vector& x, double distance);

/// The first few columns of `basis`, and a fixed sample of combinations of all of them.
std::vector<Vector> directionsWithin(const Matrix& basis);

}  // namespace saddlepoint::optim
