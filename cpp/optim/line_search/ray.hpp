#pragma once

#include "base/input.hpp"
#include "expr/function.hpp"
#include "optim/line_search/line_search.hpp"

namespace saddlepoint::optim {

/// A bound on the rounding error of f(x).
double roundingNoise(const expr::Function& f, const Vector& x);

/// φ(α) = f(x + αd).
LinePoint pointAlong(const expr::Function& f, const Vector& x, const Vector& d, double alpha);

/// The same as a LineFunction that owns its data.
struct Ray {
  expr::Function f;
  Vector x, d;

  LinePoint operator()(double alpha) const { return pointAlong(f, x, d, alpha); }
};

/// `start`, which is zero by default.
Vector readStart(const Input& problem, Index dimension);

/// Reads `variables`, `objective`, `start` and `direction` (default −∇f). Requires f and ∇f to be defined at the start.
Ray readRay(const Input& problem);

/// Reads {rule, initial, c1, c2, shrink}. A default c₂ moves halfway from c₁ to 1 if it would not exceed c₁.
LineSearchOptions readLineSearch(const Input& input, LineSearchOptions defaults = {});

}  // namespace saddlepoint::optim
