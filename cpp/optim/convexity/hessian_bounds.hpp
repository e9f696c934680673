// Bounds on the eigenvalues of ∇²f over a box, by interval arithmetic and bisection.
#pragma once

#include <optional>
#include <vector>

#include "optim/convexity/enclosure.hpp"

namespace saddlepoint::optim {

/// Row by row.
using HessianFormulas = std::vector<expr::Expression>;

/// Nothing if the formulas would be too long.
std::optional<HessianFormulas> hessianFormulas(const expr::Expression& f, const Names& variables);

/// A lower bound on every eigenvalue of sign · ∇²f on the box; −∞ unless f is proved smooth there. Bisection stops
/// once the bound is close to `attained`, an eigenvalue that is known to occur.
double leastCurvatureBound(const expr::Expression& f, const HessianFormulas& hessian, const VariableBox& box,
                           double sign, double attained);

}  // namespace saddlepoint::optim
