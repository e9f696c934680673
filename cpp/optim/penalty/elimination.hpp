// Linear equalities are solved for some of the variables, which then leave the problem.
#pragma once

#include <optional>

#include "optim/kkt/best_minimum.hpp"

namespace saddlepoint::optim {

struct Elimination {
  /// The positions of the variables that remain.
  std::vector<Index> free;
  /// Every variable as a formula in those.
  std::vector<expr::Expression> substitution;
  /// The objective and the inequalities g ≤ 0 after substitution.
  expr::Expression f;
  std::vector<expr::Expression> inequalities;
};

/// Gauss–Jordan elimination with complete pivoting; of equal pivots, that of the last variable. Requires affine
/// equalities, and gives nothing if they contradict each other.
std::optional<Elimination> eliminateEqualities(const NonlinearProgram& program);

/// Solves the reduced problem. x and the multipliers are those of the whole program.
BestMinimum solveReduced(const NonlinearProgram& program, const Elimination& elimination, const Vector& start);

}  // namespace saddlepoint::optim
