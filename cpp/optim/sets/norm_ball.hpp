// The balls {x : ‖x‖ₚ ≤ radius} for 0 < p ≤ ∞. They are convex for p ≥ 1.
#pragma once

#include "optim/sets/polyhedra.hpp"

namespace saddlepoint::optim {

/// (Σ |xᵢ|ᵖ)^(1/p).
double normOfOrder(const Vector& x, double p);

/// The q with 1/p + 1/q = 1. The greatest aᵀx over the unit p-ball is ‖a‖_q.
double dualNormOrder(double p);

/// For p ≥ 1: the y in the ball with (x − y)ᵀy = radius ‖x − y‖_q. It has no weights.
SetProjection projectOnBallOfOrder(const Vector& x, double p, double radius);

}  // namespace saddlepoint::optim
