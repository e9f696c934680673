// With H = eᵀQe + uᵀRu + pᵀ(Ax + Bu), an extremal has u = −½R⁻¹Bᵀp, which minimises H, and ṗ = −∂H/∂x.
#pragma once

#include <functional>

#include "control/pontryagin/optimal_control.hpp"

namespace saddlepoint::control {

/// The slope of z = (x, p, running cost). It refers to `problem`, which must outlive it.
VectorField canonicalEquations(const OptimalControl& problem);

struct Extremal {
  /// Empty but for its status if the integration failed. Its cost leaves out the terminal cost.
  Motion motion;
  /// A row for each time.
  Matrix p, reference;
  Vector hamiltonian;
  double cost = 0;
  /// x(T) − target, or for a free end p(T) − 2·terminal·e(T).
  Vector miss;
};

/// May replace (x, p) in z at time k of the grid, before the integration goes on.
using Restart = std::function<void(Index k, Vector& z)>;

/// One shot: the extremal that leaves x0 with the costate p0.
Extremal followExtremal(const OptimalControl& problem, const Vector& p0, const FineGrid& grid,
                        const Restart& restart = {});

}  // namespace saddlepoint::control
