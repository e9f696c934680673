#pragma once

#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {

/// What a variable of the dual stands for.
struct DualVariable {
  enum class Source { Primal, Row, Bound };
  enum class Side { Lower, Upper, Equal };

  Source source;
  Index index;
  Side side = Side::Equal;
};

struct QpDual {
  QuadraticProgram program;
  std::vector<DualVariable> variables;
};

/// With each finite bound written as gᵀx ≤ h, or gᵀx = h where both sides agree, the dual is
///     min ½ wᵀPw + hᵀλ − constant  subject to  Pw + q + Gᵀλ = 0,  λ ≥ 0 for the inequalities,
/// whose optimal value is minus the primal's. The copy w of x comes first, and only for variables that P involves.
QpDual dualOfQp(const QuadraticProgram& primal);

}  // namespace saddlepoint::optim
