#pragma once

#include <string>
#include <vector>

#include "base/value.hpp"
#include "expr/expression.hpp"
#include "grading/reading/shape.hpp"

namespace saddlepoint::grading {

/// A typed number, and how it was written.
struct Entry {
  enum class Form {
    /// A fraction, a root or any other formula.
    Formula,
    /// Digits without a point or an exponent: 2, −150.
    Whole,
    /// 0.50, .5, 5e-1, 2·10⁻³.
    Decimal,
    /// Supplied by the exercise rather than typed, and so exact.
    Given,
  };

  double value = 0;
  Form form = Form::Formula;
  /// For Whole and Decimal, the value of the last digit written: 0.01 for 0.50, 1 for 150, 10 for 1.5e2.
  double lastPlace = 0;
};

/// What was understood. Which members are filled depends on the type.
struct Reading {
  Shape::Type type = Shape::Type::Number;
  /// Of `entries` or `formulas`. A number is 1 × 1, a vector or a set is n × 1, and each point is a row.
  int rows = 0;
  int cols = 0;
  /// Row by row. An interval has its two ends here, which may be infinite, and the empty interval has none.
  std::vector<Entry> entries;
  /// Row by row.
  std::vector<expr::Expression> formulas;
  bool lowerClosed = false;
  bool upperClosed = false;
  /// The keys of the chosen options, in the shape's order.
  Names chosen;
  /// The reading as typeset mathematics, keeping the form in which each number was typed.
  std::string latex;
};

/// Reads text, a number, or nested lists of either (the cells of a grid). A number counts as its shortest decimal.
/// Throws expr::FormulaError with a message for the person who typed it.
Reading readTyped(const Value& typed, const Shape& shape);

/// The public form of what was read: a number, an array, an array of rows, and so on.
Value readingValue(const Reading& reading);

}  // namespace saddlepoint::grading
