#pragma once

#include <string>

#include "expr/expression.hpp"

namespace saddlepoint::expr {

/// Text that parses back to the same function. With fewer than 17 `digits`, numbers are rounded.
std::string toText(const Expression& formula, int digits = 17);

enum class NumberStyle {
  /// Fractions and roots where a number is one: for computed formulas.
  Tidy,
  /// Decimals stay decimals: for showing people what they typed.
  AsTyped,
};

std::string toTex(const Expression& formula, NumberStyle style = NumberStyle::Tidy);

}  // namespace saddlepoint::expr
