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

}  // namespace saddlepoint::optim
