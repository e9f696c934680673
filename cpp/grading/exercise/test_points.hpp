// Where to compare two formulas.
#pragma once

#include <vector>

#include "base/linalg.hpp"
#include "expr/expression.hpp"

namespace saddlepoint::grading {

struct Domain {
  Names variables;
  /// Closed, and infinite where there is no bound.
  Vector lower, upper;
};

struct TestPoint {
  enum class Kind {
    /// Drawn at random, so no formula is singular there by accident.
    Ordinary,
    /// A whole number, an end of the domain, or on the border between two cases. A formula may be 0/0 there.
    Special,
    /// Far out, where a formula may overflow.
    Distant,
  };

  Vector x;
  Kind kind;
};

/// Small whole numbers first, then borders between the formulas' cases with points on either side, then random points.
std::vector<TestPoint> testPoints(const std::vector<expr::Expression>& formulas, const Domain& domain);

/// The case of a piecewise formula that applies at x. Sides of a comparison that differ only by rounding are equal.
expr::Expression caseAt(const expr::Expression& formula, const Names& variables, const Vector& x);

}  // namespace saddlepoint::grading
