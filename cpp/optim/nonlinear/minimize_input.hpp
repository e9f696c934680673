#pragma once

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

/// The public spellings, in the order of `Method`.
Names methodNames();

/// Reads `method`, `beta`, `lineSearch`, `maxIterations`, `tolerance` and `trace`.
MinimizeOptions readMinimizeOptions(const Input& problem);

}  // namespace saddlepoint::optim
