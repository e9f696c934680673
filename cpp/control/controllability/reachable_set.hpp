#pragma once

#include "base/status.hpp"
#include "control/dynamics/system.hpp"

namespace saddlepoint::control {

/// The states that can be reached from 0 at the horizon with |uⱼ| ≤ boundⱼ, as the zonotope {Σ sₖ gₖ : |sₖ| ≤ 1}.
/// In discrete time it is exact. In continuous time the input is held over many short intervals, so every point of
/// the zonotope can truly be reached, and what is missed falls with the square of their length.
struct ReachableSet {
  /// Diverged if the set overflows; Limit if the horizon is too long for the intervals to follow the fastest mode.
  Status status = Status::Inaccurate;
  /// The gₖ, in columns.
  Matrix generators;

  /// The point that maximises dᵀx, reached by a bang-bang input. The support function is its product with d.
  Vector farthestPoint(const Vector& d) const;
  /// The shadow on two coordinates: rows of vertices, anticlockwise, thinned to a few hundred where it is smooth.
  Matrix polygon(Index first, Index second) const;
};

ReachableSet reachableSet(const System& system, const Vector& bounds, double horizon);

}  // namespace saddlepoint::control
