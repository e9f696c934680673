#pragma once

#include "expr/function.hpp"

namespace saddlepoint::optim {

/// max(1, |xᵢ|): the unit in which a change of each variable is measured.
Vector unitsAt(const Vector& x);

/// The largest |dᵢ| in those units.
double relativeSize(const Vector& d, const Vector& x);

/// Replaces entries that are not finite by zero, as for the Hessian of |x|^1.5 at 0.
Matrix finitePart(const Matrix& H);

/// The quadratic model of f at x, in coordinates that make it diagonal: VᵀHV = diag(values), ascending. H is
/// equilibrated first, so the values are at most about 1 whatever the units of f and of each variable.
struct QuadraticModel {
  QuadraticModel(const expr::Function& f, const Vector& point);

  /// The curvature along column k is lost in rounding.
  bool isFlat(Index k) const;
  /// −H⁻¹g within the directions that are not flat.
  Vector newtonStep(const Vector& g) const;
  /// Newton's step if H is positive definite. Otherwise negative curvature is reflected, and a move along it, or
  /// along a flat direction, is limited to the size of x. It never climbs.
  Vector descentStep(const Vector& g) const;

  Vector x;
  Matrix H, V;
  Vector values;
};

}  // namespace saddlepoint::optim
