#pragma once

#include <optional>

#include "expr/function.hpp"

namespace saddlepoint::optim {

/// ½ xᵀHx + cᵀx + constant.
struct QuadraticForm {
  Matrix H;
  Vector c;
  double constant = 0;
};

/// Nothing unless f is written as a polynomial of degree at most 2 with finite coefficients.
std::optional<QuadraticForm> quadraticFormOf(const expr::Function& f);

/// Up to rounding, whatever the scale of each variable. H must be symmetric.
bool hasNoNegativeCurvature(const Matrix& H);

/// The least eigenvalue of H once it is scaled to a unit diagonal; 0 if a diagonal entry is not positive.
double leastScaledEigenvalue(const Matrix& H);

/// A sum as its terms of degree at most 2, added up, and its other terms with their signs.
struct SplitSum {
  expr::Expression quadratic;
  std::vector<std::pair<expr::Expression, double>> others;
};
SplitSum splitOffQuadratic(const expr::Expression& sum);

}  // namespace saddlepoint::optim
