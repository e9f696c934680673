#pragma once

#include "control/lqr/simulation.hpp"

namespace saddlepoint::control {

/// A point mass on a light rod, hinged to a cart that the input pushes. The state is the cart's position and velocity,
/// then the rod's angle and its rate. The angle is 0 upright, and positive when the rod leans towards positive
/// positions.
struct CartPole {
  double cartMass = 1;
  double poleMass = 0.2;
  double length = 0.5;
  double gravity = 9.81;
  /// The force is clipped to ± this.
  double forceLimit = kInfinity;

  Vector derivative(const Vector& x, double force) const;
  /// About the upright rest.
  System linearised() const;
};

/// Whether the rod is at or below the horizontal.
bool hasFallen(const Vector& x);

/// The nonlinear motion under u = −Kx, with the cost of `weights`. It ends at the first sample where the rod has
/// fallen.
Motion simulateCartPole(const CartPole& plant, const LqrProblem& weights, const Matrix& K, const Vector& x0,
                        double duration, int samples);

}  // namespace saddlepoint::control
