// The simplex tableau in whole numbers. Row i says D · basic(i) + Σⱼ T(i, j) · nonbasic(j) = T(i, last), where D > 0
// is the size of the basis's determinant. Every entry is a determinant too, so each pivot divides without remainder.
#pragma once

#include "base/integer.hpp"

namespace saddlepoint::games {

/// Bounds a search by counting its work, so that it ends at the same point on every machine.
struct Budget {
  int pivots = 100'000'000;
  /// In updates of a tableau entry that fits a machine integer. The default is about ten seconds' worth.
  double work = 2e8;

  bool isSpent() const { return pivots <= 0 || work <= 0; }
};

class Tableau {
 public:
  /// Equally long rows, at least one, with D = 1.
  explicit Tableau(const IntegerMatrix& rows);

  const Integer& operator()(int row, int column) const { return entries_[row * width_ + column]; }

  const Integer& determinant() const { return determinant_; }

  int sign(int row, int column) const { return (*this)(row, column).sign(); }
  /// The sign of T(row, column) · T(otherRow, otherColumn) − T(otherRow, column) · T(row, otherColumn).
  int minorSign(int row, int column, int otherRow, int otherColumn) const;
  /// Grows with the size of the entry, and is 0 only for a zero.
  double magnitude(int row, int column) const { return (*this)(row, column).bits(); }

  /// Exchanges the variables of the row and the column. Their entry must not be zero.
  void pivot(int row, int column, Budget& budget);

 private:
  Integer& at(int row, int column) { return entries_[row * width_ + column]; }

  int height_, width_;
  IntegerVector entries_;
  Integer determinant_ = 1;
};

}  // namespace saddlepoint::games
