#pragma once

#include "optim/nonlinear/polyhedron.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// max(0, g) for an inequality and |g| for an equality.
Vector violationsOf(const NonlinearProgram& program, const Vector& g);

bool isLinear(const expr::Function& g);
bool hasLinearConstraints(const NonlinearProgram& program);

/// A program to first order at x. Derivatives are with respect to p in x + units ∘ p, so a step of 1 is as large as x.
struct LinearModel {
  LinearModel(const NonlinearProgram& program, const Vector& point);

  Vector pointAt(const Vector& p) const { return x + units.cwiseProduct(p); }
  /// A Hessian with respect to p.
  Matrix inUnits(const Matrix& H) const;
  Vector lagrangianGradient(const Vector& multipliers) const;

  bool hasConstraintsDefined() const { return constraints.c.allFinite() && constraints.A.allFinite(); }
  bool isDefined() const;
  /// A step of size `distance` could change gᵢ by `amount`.
  bool isWithin(Index i, double amount, double distance) const;
  /// Each constraint is met within that distance.
  bool isFeasible(double distance) const;

  Vector x, units;
  double objective;
  Vector gradient;
  /// g + Jp ≤ 0, or = 0.
  Polyhedron constraints;
  Vector violations;
};

}  // namespace saddlepoint::optim
