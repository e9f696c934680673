// For a guess S at the active set: the equations ∇f + Σ μᵢ∇gᵢ = 0 and gᵢ = 0 (i ∈ S), in the unknowns z = (x, μ).
#pragma once

#include <optional>

#include "optim/kkt/polyhedral_cone.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

class ActiveSetSystem {
 public:
  /// Each function is scaled by its size near `centre`, so that rescaling it changes nothing.
  ActiveSetSystem(const NonlinearProgram& program, std::vector<Index> active, const Vector& centre);

  /// Newton's method from x, with least-norm steps where the equations are singular. Nothing unless it converges.
  std::optional<Vector> solveFrom(const Vector& x) const;

  /// For linear equations: the solution that best meets the other constraints and μ ≥ 0, given any solution z.
  Vector mostAdmissible(const Vector& z) const;

  /// The changes of x along which, to first order, z stays a solution, x feasible and μ ≥ 0.
  std::vector<Vector> freeDirections(const Vector& z) const;

  Vector point(const Vector& z) const { return z.head(program_.dimension()); }
  /// One for each constraint of the program.
  Vector multipliers(const Vector& z) const;

 private:
  /// Values, with their gradients in rows.
  struct Linearised {
    Vector values;
    Matrix rows;
  };

  Index size() const { return program_.dimension() + static_cast<Index>(active_.size()); }
  Linearised equations(const Vector& z) const;
  /// gᵢ ≤ 0 outside S and −μᵢ ≤ 0 inside, one for each constraint; 0 ≤ 0 for an equality.
  Linearised inequalities(const Vector& z) const;
  bool isSolution(const Vector& z) const;

  const NonlinearProgram& program_;
  std::vector<Index> active_;
  double objectiveScale_;
  Vector scales_;
};

}  // namespace saddlepoint::optim
