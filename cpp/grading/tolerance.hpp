// Closeness is distance to a true answer, never the size of a residual. The typed numbers stand for a box of values,
// and a check asks whether that box holds a true answer.
#pragma once

#include <functional>
#include <vector>

#include "base/linalg.hpp"
#include "grading/question.hpp"

namespace saddlepoint::grading {

/// The entries as typed, row by row.
Vector typedVector(const Reading& reading);
Matrix typedMatrix(const Reading& reading);

/// Row by row, as a box orders them.
Vector flattened(const Matrix& A);

struct Box {
  Vector typed, lower, upper;

  Index size() const { return typed.size(); }
  Box segment(Index start, Index length) const;
  /// `noise` is the absolute error of the point itself, such as a solver's.
  bool contains(const Vector& point, double noise = 0) const;
  /// Holds t · direction for some t > 0. The direction must not be zero.
  bool meetsRay(const Vector& direction) const;
  /// Holds the rows of `points` in some order.
  bool containsInAnyOrder(const Matrix& points, double noise = 0) const;
};

enum class Precision {
  /// One unit in the third significant digit.
  ThreeDigits,
  /// Also whatever rounds to a decimal that was typed with fewer digits.
  AsRounded,
};

/// The entries of the readings, one reading after another. Each side is wider than 10⁻¹⁰ of the largest entry of its
/// reading, so that rounding error passes for zero.
Box boxAround(const std::vector<Reading>& readings, Precision precision = Precision::ThreeDigits);

/// Correct if the three-digit box holds a true answer, Imprecise if only the wider box does, otherwise Incorrect.
Verdict judgeByDistance(const std::vector<Reading>& readings, const std::function<bool(const Box&)>& holdsTrueAnswer);

/// For a unique true answer.
Verdict judgeAgainst(const Reading& reading, const Matrix& truth, double noise = 0);

/// Correct or Imprecise: good enough to recognise a mistake by.
inline bool isClose(Verdict verdict) {
  return verdict <= Verdict::Imprecise;
}

}  // namespace saddlepoint::grading
