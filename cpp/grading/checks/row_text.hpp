#pragma once

#include <string>

#include "base/format.hpp"
#include "base/matrix_format.hpp"

namespace saddlepoint::grading {

/// A row of X for sentences, counted from one: "3 at (1, 2)". Many coordinates are left out.
inline std::string numberedRowText(const Matrix& X, Index i) {
  std::string number = std::to_string(i + 1);
  if (X.cols() > 6) return number;
  return number + " at " + (X.cols() == 1 ? numberText(X(i, 0)) : vectorText(X.row(i)));
}

}  // namespace saddlepoint::grading
