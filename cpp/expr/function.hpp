#pragma once

#include <vector>

#include "base/linalg.hpp"
#include "expr/tape.hpp"

namespace saddlepoint::expr {

/// A formula as a function f: ℝⁿ → ℝ, with derivatives that are exact up to rounding. Outside its domain f is NaN.
class Function {
 public:
  Function(Expression formula, const Names& variables);

  const Expression& formula() const { return formula_; }
  Index dimension() const { return tape_.dimension; }

  double operator()(const Vector& x) const;
  /// By reverse-mode differentiation, at a few times the cost of f.
  Vector gradient(const Vector& x) const;
  /// By a forward pass over the reverse one for each variable.
  Matrix hessian(const Vector& x) const;
  /// Σ |∂f/∂v · v| over all intermediate values v: f(x) carries a rounding error of about ε times this. It is the
  /// scale against which f(x) counts as zero, and it grows in proportion when f is multiplied by a constant.
  double magnitude(const Vector& x) const;
  /// Some exponential or power is too small to represent at x, so f may look flat where it is not.
  bool underflows(const Vector& x) const;
  /// Uses min, max, abs, sign or a condition.
  bool isPiecewise() const;

 private:
  Expression formula_;
  Tape tape_;
};

}  // namespace saddlepoint::expr
