// Euclidean projections, and the proximal operators of norms: prox_h(v) = argmin h(x) + ½‖x − v‖².
#pragma once

#include "base/linalg.hpp"

namespace saddlepoint::optim {

enum class Norm { One, Two, Max };

double normOf(const Vector& x, Norm norm);
/// The 1-norm and the max-norm are each other's duals, and the 2-norm is its own.
Norm dualOf(Norm norm);

/// The prox of t‖·‖₁: each entry moves towards zero by t ≥ 0, and stops there.
Vector softThreshold(const Vector& v, double t);
/// The prox of t‖·‖, for t ≥ 0.
Vector proxOfNorm(const Vector& v, Norm norm, double t);
/// The prox of t max xᵢ, for t ≥ 0: the largest entries are cut down to one level, losing t in all.
Vector proxOfMax(const Vector& v, double t);

/// Onto lower ≤ x ≤ upper, whose bounds may be infinite.
Vector projectOntoBox(const Vector& v, const Vector& lower, const Vector& upper);
/// Onto ‖x‖ ≤ radius, for radius ≥ 0.
Vector projectOntoBall(const Vector& v, Norm norm, double radius);
/// Onto x ≥ 0, Σxᵢ = total, for total ≥ 0 and v not empty.
Vector projectOntoSimplex(const Vector& v, double total);

}  // namespace saddlepoint::optim
