// Constraint qualifications. LICQ ⇒ MFCQ ⇒ Abadie's condition, under which every local minimum is a KKT point.
#pragma once

#include "optim/kkt/first_order.hpp"

namespace saddlepoint::optim {

enum class Decision { Holds, Fails, Undecided };

/// "holds", "fails" or "undecided".
std::string toString(Decision decision);

struct Qualifications {
  /// The active gradients are linearly independent.
  bool licq = false;
  /// No combination of them vanishes that is nonnegative on the inequalities, other than zero.
  bool mfcq = false;
  /// The tangent cone is the whole linearised cone.
  Decision abadie = Decision::Undecided;
  std::optional<ConeGenerators> linearisedCone, tangentCone;
  /// When Abadie's condition fails: a direction of the linearised cone that is not tangent.
  Vector notTangent;
};

/// At a feasible point with a defined model. Abadie's condition is proved by MFCQ, by affine active constraints, or
/// by following each generator; it is disproved by the leading Taylor term of a vanishing combination of constraints.
Qualifications qualificationsAt(const NonlinearProgram& program, const LocalModel& model);

struct SlaterSearch {
  /// Undecided when the constraints are not proved convex.
  Decision decision = Decision::Undecided;
  Vector point;
};

/// Slater's condition: convex constraints, and a point with gᵢ(x) < 0 for every inequality and every equality met.
SlaterSearch findSlaterPoint(const NonlinearProgram& program, const Vector& start);

}  // namespace saddlepoint::optim
