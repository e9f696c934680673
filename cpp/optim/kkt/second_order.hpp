#pragma once

#include "optim/kkt/first_order.hpp"

namespace saddlepoint::optim {

enum class SecondOrderVerdict { StrictMinimum, NotMinimum, Undecided };

struct SecondOrderTest {
  SecondOrderVerdict verdict = SecondOrderVerdict::Undecided;
  /// The least dᵀ∇²L d over unit d in the critical cone: +∞ if the cone is {0}, NaN if it was not computed.
  double curvature = std::numeric_limits<double>::quiet_NaN();
  /// A d that attains it, if there is one.
  Vector direction;
};

/// At a KKT point. The critical cone is the part of the linearised cone along which f is flat. Positive curvature
/// there proves a strict local minimum. Negative curvature disproves a minimum if the multipliers are unique or the
/// active constraints affine. Exact for up to 10 active inequalities with a zero multiplier, and for smooth functions.
SecondOrderTest secondOrderTest(const NonlinearProgram& program, const LocalModel& model, const BestMultipliers& best);

/// Whether every active constraint is affine.
bool hasAffineActiveSet(const NonlinearProgram& program, const LocalModel& model);

/// Whether no abs, min, max, sign or condition in the formula is at its kink or jump at x.
bool isSmoothAt(const expr::Expression& formula, const Names& variables, const Vector& x);

/// The same for f and the active constraints.
bool isSmoothAt(const NonlinearProgram& program, const LocalModel& model);

}  // namespace saddlepoint::optim
