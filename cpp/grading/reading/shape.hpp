#pragma once

#include "base/input.hpp"

namespace saddlepoint::grading {

/// What a typed text is expected to be. It decides how the text is read.
struct Shape {
  enum class Type { Number, Integer, Vector, Matrix, Expression, Expressions, Interval, Set, Points, Choice, Choices };
  static constexpr int kAny = -1;

  Type type = Type::Number;
  /// A vector's length is `rows`, and the dimension of points is `cols`.
  int rows = kAny;
  int cols = kAny;
  /// The variables of a formula, or the keys of the options to choose from.
  Names names;
  /// What the entries of a vector are called, so that a student who names them may give them in any order.
  Names labels;

  static Shape number() { return {}; }
  static Shape vector(std::ptrdiff_t length) { return {Type::Vector, static_cast<int>(length)}; }
  static Shape matrix(std::ptrdiff_t rows, std::ptrdiff_t cols) {
    return {Type::Matrix, static_cast<int>(rows), static_cast<int>(cols)};
  }
  static Shape points(std::ptrdiff_t dimension) { return {Type::Points, kAny, static_cast<int>(dimension)}; }
};

/// "number", "vector", ...
Shape::Type readShapeType(const Input& input);

/// From and to the public form, such as {type: "vector", length: 2}.
Shape readShape(const Input& input);
Value shapeValue(const Shape& shape);

}  // namespace saddlepoint::grading
