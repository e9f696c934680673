// Is the point at which SQP came to rest a minimiser, and are its multipliers real?
#pragma once

#include "optim/descent/ending.hpp"
#include "optim/nonlinear/subproblem.hpp"

namespace saddlepoint::optim {

struct KktFinding {
  Ending ending;
  /// A feasible point nearby that is lower.
  std::optional<Vector> lower;
};

/// `p` is the step that SQP would take next, and `tolerance` the distance that is allowed.
KktFinding examineKktPoint(const NonlinearProgram& program, const LinearModel& model, const Face& face, const Vector& p,
                           double tolerance);

/// With exact zeros for those that are only rounding error.
Vector tidyMultipliers(const LinearModel& model, const Face& face);

}  // namespace saddlepoint::optim
