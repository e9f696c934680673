// The quadratic program behind each step of SQP: min ∇fᵀp + ½pᵀBp subject to g + Jp ≤ 0, or = 0.
#pragma once

#include "optim/nonlinear/linear_model.hpp"

namespace saddlepoint::optim {

/// The surface on which a guess at the active constraints holds, and the Lagrangian's curvature along it.
struct Face {
  /// Takes the multipliers that minimise ‖∇ₓL‖ using only the equalities and the `candidates`.
  Face(const NonlinearProgram& program, const LinearModel& model, const std::vector<Index>& candidates);

  Vector multipliers;
  /// ∇²ₓL.
  Matrix W;
  /// Orthonormal bases across and along the surface, with ZᵀWZ = diag(curvatures) ascending.
  Matrix Y, Z;
  Vector curvatures;
  /// The size of W and ∇f; positive.
  double scale = 1;
};

struct SqpStep {
  Vector p, multipliers;
  std::vector<Index> active;
};

/// B is positive definite and agrees with W along the face wherever W is positive there, so the step is Newton's once
/// the face is right. Along the face its curvature is raised until the step is at most about `radius`.
class Subproblem {
 public:
  Subproblem(const LinearModel& model, const Face& face, double radius);

  /// With `g` for the constraints' values. Nothing if the linearised constraints contradict each other.
  std::optional<SqpStep> solve(const Vector& g) const;

 private:
  /// p = Tz turns pᵀBp into ‖z‖², and the program into finding the point nearest to `target_`.
  Matrix T_;
  Vector target_;
  Polyhedron constraints_;
};

}  // namespace saddlepoint::optim
