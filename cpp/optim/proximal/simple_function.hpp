// Closed convex functions g whose prox and conjugate g*(y) = sup yᵀx − g(x) are known in closed form.
#pragma once

#include <memory>

#include "base/decompositions.hpp"
#include "base/input.hpp"
#include "optim/proximal/operators.hpp"

namespace saddlepoint::optim {

/// Values are +∞ outside the domain. A point that misses it by rounding error counts as inside.
class SimpleFunction {
 public:
  virtual ~SimpleFunction() = default;

  virtual double value(const Vector& x) const = 0;
  virtual double conjugate(const Vector& y) const = 0;
  /// argmin g(x) + ‖x − v‖²/2t, for t > 0.
  virtual Vector prox(const Vector& v, double t) const = 0;
  /// The same for g*. Moreau's identity is v = prox(v, t) + t conjugateProx(v/t, 1/t).
  virtual Vector conjugateProx(const Vector& v, double t) const = 0;
  /// Some member of ∂g(x), for x in the domain.
  virtual Vector subgradient(const Vector& x) const { return Vector::Zero(x.size()); }
  /// The nearest point of the domain.
  virtual Vector intoDomain(const Vector& v) const { return v; }
};

using Simple = std::unique_ptr<const SimpleFunction>;

/// weight · ‖x‖, for weight ≥ 0.
Simple weightedNorm(Norm norm, double weight);
/// The indicators of the sets in operators.hpp: 0 inside and +∞ outside.
Simple boxIndicator(Vector lower, Vector upper);
Simple ballIndicator(Norm norm, double radius);
Simple simplexIndicator(double total);
/// ½xᵀPx + qᵀx, given the eigendecomposition of a positive semidefinite P.
Simple convexQuadratic(SymmetricEigen P, Vector q);

/// A weight, a radius or the like: finite and at least zero.
double readNonnegative(const Input& input);

/// {type: norm | box | ball | simplex | quadratic, …} on ℝⁿ.
Simple readSimpleFunction(const Input& input, Index n);

}  // namespace saddlepoint::optim
