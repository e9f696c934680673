#pragma once

#include <vector>

#include "base/input.hpp"
#include "expr/function.hpp"

namespace saddlepoint::optim {

/// g(x) ≤ 0 or g(x) = 0. `a <= b` and `a = b` give g = a − b; `a >= b` gives g = b − a.
struct Constraint {
  expr::Function g;
  bool isEquality;
  /// As it was written, for messages.
  expr::Expression relation;
};

/// min f(x) subject to the constraints. Its Lagrangian is L = f + Σ λᵢ gᵢ, with λᵢ ≥ 0 for an inequality.
struct NonlinearProgram {
  Names variables;
  expr::Function f;
  std::vector<Constraint> constraints;

  Index dimension() const { return f.dimension(); }
  Index constraintCount() const { return static_cast<Index>(constraints.size()); }

  Vector constraintValues(const Vector& x) const;
  /// Row i is ∇gᵢ(x)ᵀ.
  Matrix constraintJacobian(const Vector& x) const;
  Matrix lagrangianHessian(const Vector& x, const Vector& multipliers) const;
};

/// Reads `variables`, `objective` and the optional `constraints`.
NonlinearProgram readProgram(const Input& problem);

}  // namespace saddlepoint::optim
