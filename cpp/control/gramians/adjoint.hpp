// λ(t) = Φ(T, t)ᵀη solves the adjoint equation λ̇ = −Aᵀλ backwards from λ(T) = η.
#pragma once

#include "control/gramians/varying_system.hpp"

namespace saddlepoint::control {

/// The motion from x0 under u = Bᵀλ. Its cost is the energy. Empty but for its status if the integration fails.
Motion motionUnderAdjoint(const VaryingSystem& system, const Vector& x0, const Vector& eta, int samples);

/// Whether no input changes pᵀx(T): for η = p, Bᵀλ cancels to 10⁻⁸ of its terms. This resolves twice as many digits as
/// the Gramian does, whatever the units of the states.
bool isBeyondInput(const VaryingSystem& system, const Vector& p);

}  // namespace saddlepoint::control
