// Which kinds of convexity a formula has on the part of a box where it is defined.
#pragma once

#include "optim/convexity/counterexample.hpp"
#include "optim/kkt/qualifications.hpp"

namespace saddlepoint::optim {

struct ConvexityVerdict {
  Decision decision = Decision::Undecided;
  /// What the decision rests on; docs/reference/convex-functions.md lists the words.
  std::string reason;
  std::optional<ChordWitness> counterexample;
};

/// The true constant lies between these.
struct CurvatureConstant {
  double proved, sampled;
};

/// Strongly convex ⇒ strictly convex ⇒ convex ⇒ quasi-convex.
struct ConvexityAnalysis {
  /// f was finite at some sample. Otherwise nothing is decided.
  bool hasDomain = false;
  ConvexityVerdict strong, strict, convex, quasi;
  /// The infimum of the least eigenvalue of ∇²f, and the supremum of ‖∇²f‖.
  CurvatureConstant mu{-kInfinity, kInfinity}, L{kInfinity, 0};
};

/// The box must name the variables of f, and have lower < upper.
ConvexityAnalysis analyseConvexity(const expr::Function& f, const VariableBox& box);

}  // namespace saddlepoint::optim
