#pragma once

#include "control/pontryagin/extremal.hpp"

namespace saddlepoint::control {

struct Shot {
  Index segments = 1;
  Vector p0;
  /// The miss at the end and the jumps between segments, relative to the largest state or costate.
  double residual = kInfinity;
};

struct Shooting {
  /// Solved if the last shot's residual is at most 10⁻⁷; Infeasible if no input reaches the target.
  Status status = Status::Inaccurate;
  std::vector<Shot> shots;
  /// Of the last shot.
  Extremal extremal;
};

/// The end of an extremal is an affine function of p(0), so one Newton step finds the p(0) that meets the end
/// condition. Errors grow exponentially along an extremal. If they spoil the shot, the horizon is cut into more
/// segments, each with its own unknown start (multiple shooting), up to `mostSegments`.
Shooting shoot(const OptimalControl& problem, int samples, int mostSegments = 64);

}  // namespace saddlepoint::control
