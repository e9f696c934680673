// Two linear programs that always have a solution, and that settle why another model has none.
#pragma once

#include "optim/qp/attempt.hpp"

namespace saddlepoint::optim::qp {

/// Minimises the total violation of the rows. Either x is feasible, or the multipliers are Farkas's.
Point leastViolation(const Reduction& reduction, const Strategy& strategy, Budget& budget);

/// Minimises qᵀd over the directions in a box that have Pd = 0 and that no bound stops.
Vector steepestRay(const Reduction& reduction, const Strategy& strategy, Budget& budget);

}  // namespace saddlepoint::optim::qp
