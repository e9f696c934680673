// Interval arithmetic: bounds on a formula over a box, valid up to rounding.
#pragma once

#include "base/linalg.hpp"
#include "expr/expression.hpp"

namespace saddlepoint::optim {

/// lower ≤ x ≤ upper. Bounds may be infinite, and a variable that is not named is free.
struct VariableBox {
  Names variables;
  Vector lower, upper;

  Vector clamped(const Vector& x) const { return x.cwiseMax(lower).cwiseMin(upper); }
};

/// Holds every value that the formula takes on the box.
struct Enclosure {
  double low = -kInfinity, high = kInfinity;
  /// Zero is not a value, even if it is a bound, as for eˣ.
  bool avoidsZero = false;
  /// The formula is defined and analytic on the whole box.
  bool smooth = false;

  bool positive() const { return low > 0 || (low == 0 && avoidsZero); }
  bool negative() const { return high < 0 || (high == 0 && avoidsZero); }
  bool nonzero() const { return positive() || negative(); }
};

Enclosure enclose(const expr::Expression& formula, const VariableBox& box);

}  // namespace saddlepoint::optim
