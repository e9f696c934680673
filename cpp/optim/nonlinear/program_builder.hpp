#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// Derives one program from another. New variables and constraints come last.
class ProgramBuilder {
 public:
  explicit ProgramBuilder(Names variables);
  /// Starts with the variables and the constraints of `program`.
  explicit ProgramBuilder(const NonlinearProgram& program);

  expr::Expression addVariable();
  /// g ≤ 0, or g = 0.
  void require(const expr::Expression& g, bool isEquality = false);
  NonlinearProgram minimizing(const expr::Expression& f) const;
  /// x, followed by `value` for each new variable.
  Vector extended(const Vector& x, double value = 0) const;

 private:
  Names variables_;
  std::vector<std::pair<expr::Expression, bool>> constraints_;
};

}  // namespace saddlepoint::optim
