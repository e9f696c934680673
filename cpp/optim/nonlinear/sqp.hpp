#pragma once

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

/// Sequential quadratic programming with exact second derivatives. Where the linearised constraints give no useful
/// step it minimises their violation instead. Requires every function and gradient to be finite at `start`.
MinimizeResult solveBySqp(const NonlinearProgram& program, const Vector& start, const MinimizeOptions& options);

}  // namespace saddlepoint::optim
