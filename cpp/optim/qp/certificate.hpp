// Proofs that a model has no solution. A guess is cleaned of its negligible entries and verified on the original
// model; what comes back is scaled so that its largest entry is ±1. An equation of the proof may be off by a tiny
// fraction of its own terms, which no choice of units can fake, or else by `leniency` times the proof's margin. The
// proof then still rules out every solution within 1/leniency natural units.
#pragma once

#include <optional>

#include "optim/qp/scaling.hpp"

namespace saddlepoint::optim::qp {

/// Farkas's multipliers (z, y): Aᵀy + z = 0 and their support is negative. Only the guess's y is used.
std::optional<Vector> proveInfeasible(const Model& model, const Units& units, const Vector& guess, double leniency);

/// A direction d with Pd = 0 and qᵀd < 0 that no bound stops.
std::optional<Vector> proveDescentRay(const Model& model, const Units& units, const Vector& guess, double leniency);

/// Farkas's multipliers for one row that no x within its bounds can satisfy.
std::optional<Vector> findContradictoryRow(const Model& model, const Units& units);

}  // namespace saddlepoint::optim::qp
