#pragma once

#include "expr/function.hpp"

namespace saddlepoint::optim {

inline constexpr Index kTaylorLength = 13;

struct TaylorSeries {
  /// Of 1, t, t², ...
  Vector coefficients;
  /// Every later coefficient is zero.
  bool isWhole = false;
};

/// Of t ↦ f(x + td): whole for a polynomial of degree below `kTaylorLength`, otherwise up to t².
TaylorSeries taylorAlong(const expr::Function& f, const Names& variables, const Vector& x, const Vector& d);

}  // namespace saddlepoint::optim
