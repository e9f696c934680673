// For answers that are not unique: does some point of the box satisfy a system of equations and inequalities?
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "grading/tolerance.hpp"

namespace saddlepoint::grading {

/// value = 0, or value ≤ 0.
struct Residual {
  double value;
  /// The size of the terms that were added to get `value`, against which it counts as rounding error.
  double magnitude;
  bool isInequality = false;
};

/// Returns the same conditions, in the same order, for every point.
using Residuals = std::function<std::vector<Residual>(const Vector& point)>;

/// Searches by Gauss–Newton steps within the box. Variables are scaled by the box and each condition by how much it
/// varies over the box, so no rescaling of the problem changes the outcome. It is decisive for linear conditions, and
/// for smooth ones because the box is small.
std::optional<Vector> findInBox(const Box& box, const Residuals& residuals);

}  // namespace saddlepoint::grading
