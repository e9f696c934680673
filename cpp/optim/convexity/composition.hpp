// Composition rules for the properties beside convexity. Each is sound: false, or 0, only means not proved.
#pragma once

#include "optim/convexity/enclosure.hpp"

namespace saddlepoint::optim {

/// Proved convex, and in every direction some term of the formula bends.
bool isStrictByRules(const expr::Expression& formula, const VariableBox& box);

/// For a formula that `proveCurvature` finds convex: the least eigenvalue of the Hessian of its quadratic terms.
double modulusByRules(const expr::Expression& formula, const VariableBox& box);

/// By monotone functions, maxima, ratios to an affine function, and products of nonnegative concave functions.
bool isQuasiconvexByRules(const expr::Expression& formula, const VariableBox& box);

/// Made of affine functions by sums, multiples, abs, min and max.
bool isPiecewiseAffine(const expr::Expression& formula);

}  // namespace saddlepoint::optim
