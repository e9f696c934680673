// A sound prover of convexity: quadratic forms by their eigenvalues, everything else by composition rules.
#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// Of a formula on the whole set where it is defined, which is then convex too. So −log x is convex, and 1/x is not.
enum class Curvature { Affine, Convex, Concave, Undecided };

/// "affine", "convex", "concave" or "undecided".
std::string toString(Curvature curvature);

inline bool isProvedConvex(Curvature curvature) {
  return curvature == Curvature::Affine || curvature == Curvature::Convex;
}

Curvature proveCurvature(const expr::Expression& formula);

/// Every inequality is proved convex and every equality affine.
bool hasConvexConstraints(const NonlinearProgram& program);

/// The objective is proved convex as well.
bool isConvexProgram(const NonlinearProgram& program);

}  // namespace saddlepoint::optim
