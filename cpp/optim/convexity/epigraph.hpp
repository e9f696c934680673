#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// A convex program without its kinks. Each max(a, b) becomes a new variable t with a ≤ t and b ≤ t, and likewise
/// min and abs. New variables and constraints come last. The composition rules put each such term where a larger t
/// never helps, so the optimal value and the multipliers of the first constraints are unchanged.
struct EpigraphForm {
  NonlinearProgram program;
  /// The terms that the new variables stand for.
  std::vector<expr::Function> terms;

  /// x, followed by the value of each term.
  Vector lifted(const Vector& x) const;
};

/// The program itself unless it is proved convex.
EpigraphForm epigraphForm(const NonlinearProgram& program);

/// g ≤ 0 or g = 0.
Constraint constraintOn(const expr::Expression& g, const Names& variables, bool isEquality);

}  // namespace saddlepoint::optim
