// A sound prover of convexity: quadratic forms by their eigenvalues, everything else by composition rules.
#pragma once

#include "optim/convexity/enclosure.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// Of a formula on the whole set where it is defined, which is then convex too. So −log x is convex, and 1/x is not.
enum class Curvature { Affine, Convex, Concave, Undecided };

/// "affine", "convex", "concave" or "undecided".
std::string toString(Curvature curvature);

inline bool isProvedConvex(Curvature curvature) {
  return curvature == Curvature::Affine || curvature == Curvature::Convex;
}

/// On the part of the box where the formula is defined: 1/x is convex on x ≥ 0.
Curvature proveCurvature(const expr::Expression& formula, const VariableBox& box = {});

/// The box that the inequalities in one variable describe. Convexity on it makes a KKT point a global minimum, but says
/// nothing of a Lagrangian, which is minimised outside the box too.
VariableBox boxOfBounds(const NonlinearProgram& program);

/// Every inequality is proved convex and every equality affine.
bool hasConvexConstraints(const NonlinearProgram& program, const VariableBox& box = {});

/// The objective is proved convex as well.
bool isConvexProgram(const NonlinearProgram& program, const VariableBox& box = {});

}  // namespace saddlepoint::optim
