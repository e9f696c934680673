// The multipliers of a KKT point form a polyhedron, which is searched by linear programs.
#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// Row i is the least and the greatest λᵢ at the KKT point x: possibly infinite, and NaN if it cannot be found.
/// For a convex program the value function has the slope −least to the right of δᵢ = 0, and −greatest to the left.
Matrix multiplierRanges(const NonlinearProgram& program, const Vector& x);

/// The least ‖λ‖∞ among the multipliers of the KKT point x; NaN if it cannot be found.
double leastMultiplierNorm(const NonlinearProgram& program, const Vector& x);

}  // namespace saddlepoint::optim
