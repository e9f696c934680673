// Getting into the domain of the functions, and onto the feasible set.
#pragma once

#include "optim/nonlinear/linear_model.hpp"

namespace saddlepoint::optim {

/// x itself if all the functions and their gradients are defined there. Otherwise such a point near x, or near a
/// feasible point, if one can be found.
std::optional<Vector> enterDomain(const NonlinearProgram& program, const Vector& x);

/// A feasible point near x, by Gauss–Newton steps, at which the constraints with nonzero multipliers are active.
std::optional<Vector> projectOntoConstraints(const NonlinearProgram& program, const Vector& x,
                                             const Vector& multipliers);

struct Restoration {
  Vector x;
  bool isFeasible;
};

/// Minimises a weighted sum of the squared violations from x. If that leaves some, and a constraint is not linear, it
/// tries other starts too. Requires the constraints to be defined at x.
Restoration restoreFeasibility(const NonlinearProgram& program, const Vector& x);

}  // namespace saddlepoint::optim
