#pragma once

#include <array>
#include <vector>

#include "expr/expression.hpp"

namespace saddlepoint::expr {

/// A formula as a straight list of steps, with constants folded and equal parts shared.
struct Tape {
  struct Step {
    Op op;
    /// Earlier steps; unused operands repeat the first.
    std::array<int, 3> operands{};
    double number = 0;
  };

  /// Throws FormulaError if the formula has a variable that is not listed.
  Tape(const Expression& formula, const Names& variables);

  /// The first `dimension` steps are the variables.
  int dimension;
  std::vector<Step> steps;
  /// The step that holds the formula's value.
  int result;
};

}  // namespace saddlepoint::expr
