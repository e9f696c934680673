// Is x a minimiser of f? The test is on distance, so neither the scale of f nor an added constant affects it.
#pragma once

#include <optional>

#include "expr/function.hpp"

namespace saddlepoint::optim {

struct Inspection {
  /// The Newton step, relative to the size of x.
  double distance = 0;
  /// The Newton step accounts for the whole gradient, and the gradient is smaller here than nearby.
  bool isStationary = false;
  bool curvesDown = false;
  /// Some direction has no curvature.
  bool isSingular = false;
  /// f only tends to a limit here.
  bool isAsymptote = false;
  std::optional<Vector> lower;

  bool isMinimum(double tolerance) const { return distance <= tolerance && isStationary && !lower && !isAsymptote; }
};

/// Looks for lower ground only if the distance is at most `probeWithin`.
Inspection inspect(const expr::Function& f, const Vector& x, double probeWithin);

}  // namespace saddlepoint::optim
