// The three-digit rule for formulas: each number in a typed formula stands for a small range of values.
#pragma once

#include "grading/reading/reading.hpp"

namespace saddlepoint::grading {

/// A number in a formula, as if typed with no more digits than it needs.
Entry literalEntry(double value);

/// Whether the decimals in the conditions of a piecewise formula may move too. Equal ones move together.
enum class Borders { Fixed, Adjustable };

/// Turns each number but a whole exponent into a further variable, which is added to `names` and to `numbers`.
expr::Expression withAdjustableNumbers(const expr::Expression& formula, Names& names, std::vector<Entry>& numbers,
                                       Borders borders = Borders::Fixed);

}  // namespace saddlepoint::grading
