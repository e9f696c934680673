#pragma once

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

/// x ← x + αd, with d from the method and α from the line search. Requires f and ∇f to be finite at `start`.
MinimizeResult descend(const expr::Function& f, const Vector& start, const MinimizeOptions& options);

}  // namespace saddlepoint::optim
