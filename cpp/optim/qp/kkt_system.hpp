#pragma once

#include "optim/qp/ldl.hpp"
#include "optim/qp/model.hpp"

namespace saddlepoint::optim::qp {

/// The linear algebra of the method: systems with the matrix [P Aᵀ; A 0] + diag(shift), where the shift is positive
/// for each variable and negative for each row.
class KktSystem {
 public:
  KktSystem(const Model& model, Precision precision);

  Precision precision() const { return precision_; }

  void factor(const Vector& shift);

  void solve(const Vector& rhs, Vector& solution) { solver_->solve(rhs, solution); }

  /// Solves for what a guess lacks. The error is then in proportion to that, not to the whole solution.
  void solveFrom(const Vector& rhs, Vector& solution);

  struct Refinement {
    /// The largest residual that is left.
    double error;
    bool moved = false;
  };
  /// Improves a solution towards a residual of `accuracy`.
  Refinement refine(const Vector& rhs, Vector& solution, double accuracy);

  /// (Px + Aᵀy, Ax) for v = (x, y).
  void multiply(const Vector& v, Vector& result) const;

 private:
  double findResidual(const Vector& rhs, const Vector& solution);

  Precision precision_;
  SparseMatrix K_;
  std::unique_ptr<LinearSolver> solver_;
  Vector shift_, residual_, refined_;
};

}  // namespace saddlepoint::optim::qp
