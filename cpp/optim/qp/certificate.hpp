// Proofs that a model has no solution. A guess is cleaned of its negligible entries and verified on the original
// model; what comes back is scaled so that its largest entry is ±1.
#pragma once

#include <optional>

#include "optim/qp/scaling.hpp"

namespace saddlepoint::optim::qp {

/// What the error in one of a certificate's equations must be negligible against.
enum class Rigour {
  /// That equation's own terms. No choice of units can then fake a proof.
  Termwise,
  /// Or else the margin of the proof, in natural units.
  Normwise
};

/// Farkas's multipliers (z, y): Aᵀy + z = 0 and their support is negative. Only the guess's y is used.
std::optional<Vector> proveInfeasible(const Model& model, const Units& units, const Vector& guess, Rigour rigour);

/// A direction d with Pd = 0 and qᵀd < 0 that no bound stops.
std::optional<Vector> proveDescentRay(const Model& model, const Units& units, const Vector& guess, Rigour rigour);

/// Farkas's multipliers for one row that no x within its bounds can satisfy.
std::optional<Vector> findContradictoryRow(const Model& model, const Units& units);

}  // namespace saddlepoint::optim::qp
