// The algebra of the cone {x : x₀ ≥ ‖x₁..ₙ‖}, which for one entry is the half-line. Every x and s is inside it.
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::optim {

/// The gradient of the barrier −½ log(x₀² − ‖x₁..ₙ‖²), negated. On the central path s = μ x⁻¹.
Vector coneInverse(const Vector& x);

/// Nesterov and Todd's positive definite W² with W²x = s. For one entry it is s/x.
Matrix coneScaling(const Vector& x, const Vector& s);

/// The largest t, possibly infinite, for which x + t·dx stays in the cone.
double stepToConeBoundary(const Vector& x, const Vector& dx);

}  // namespace saddlepoint::optim
