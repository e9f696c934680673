#pragma once

#include "base/status.hpp"
#include "control/controllability/controllability.hpp"

namespace saddlepoint::control {

/// With z = T x and u = −K x + G v, the system becomes chains of integrators, longest first: ż = A z + B v.
/// Inputs beyond the rank of B drive nothing.
struct BrunovskyForm {
  /// NoSolution unless the pair is controllable; Inaccurate if T is too ill-conditioned for the residual to be small.
  Status status = Status::Inaccurate;
  Matrix T, K, G, A, B;
  /// The change of basis alone: T A T⁻¹ and T B. With one input this is the controllable companion form, which has
  /// ones above the diagonal, −a₀, ..., −aₙ₋₁ in the last row, and the last unit vector for B.
  Matrix companionA, companionB;
  /// The largest error in the transformed A and B, relative to the size of the rows that feedback cancels.
  double residual = kInfinity;
};

BrunovskyForm brunovskyForm(const System& system, const Controllability& structure);

}  // namespace saddlepoint::control
