#pragma once

#include <optional>

#include "control/dynamics/stability.hpp"

namespace saddlepoint::control {

/// The symmetric X with AᵀX + XA + Q = 0, or with AᵀXA − X + Q = 0 in discrete time, for symmetric Q, by the
/// Bartels–Stewart method. A need not be stable. Nothing if the equation is singular: two modes add up to 0, or in
/// discrete time multiply to 1.
std::optional<Matrix> solveLyapunov(const Matrix& A, const Matrix& Q, Time time);

}  // namespace saddlepoint::control
