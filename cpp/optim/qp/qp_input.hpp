#pragma once

#include "base/input.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {

/// The public `qp` problem, with all four bounds at full length. Rejects a P that is not symmetric and positive
/// semidefinite.
QuadraticProgram readQuadraticProgram(const Input& problem);

QpOptions readQpOptions(const Input& problem);

}  // namespace saddlepoint::optim
