// The simplex tableau in floating point, with a proven bound on the error of every entry. It gives the same signs as
// `Tableau`, far sooner and however long the numbers are, or else it says that it is in doubt.
#pragma once

#include <cmath>
#include <vector>

#include "base/linalg.hpp"
#include "games/exact/tableau.hpp"

namespace saddlepoint::games {

/// A number that lies within `error` of `value`. After an overflow the error is not finite.
struct Enclosure {
  double value = 0;
  double error = 0;

  /// Twice what one rounding can add, so that it covers the rounding of the errors too, and any underflow.
  static Enclosure rounded(double value, double error) { return {value, error + kEpsilon * std::abs(value) + 1e-140}; }

  double largest() const { return std::abs(value) + error; }
  bool excludesZero() const { return std::abs(value) > 2 * error; }

  Enclosure operator-() const { return {-value, error}; }
  Enclosure operator-(Enclosure b) const { return rounded(value - b.value, error + b.error); }
  Enclosure operator*(Enclosure b) const {
    return rounded(value * b.value, std::abs(value) * b.error + error * b.largest());
  }
  Enclosure inverse() const {
    const double size = std::abs(value);
    return rounded(1 / value, excludesZero() ? error / size / (size - error) : kInfinity);
  }
};

/// Its entries are those of `Tableau` divided by D.
class RoundedTableau {
 public:
  explicit RoundedTableau(const IntegerMatrix& rows);

  int sign(int row, int column) const { return signOf(at(row, column)); }
  int minorSign(int row, int column, int otherRow, int otherColumn) const {
    return signOf(at(row, column) * at(otherRow, otherColumn) - at(otherRow, column) * at(row, otherColumn));
  }
  double magnitude(int row, int column) const { return std::abs(at(row, column).value); }

  void pivot(int row, int column, Budget& budget);

  /// Whether some sign that was asked for could not be told. From then on no sign is 0, so that a rule
  /// for breaking ties ends although it was misled.
  bool isInDoubt() const { return inDoubt_; }

 private:
  const Enclosure& at(int row, int column) const { return entries_[row * width_ + column]; }

  int signOf(Enclosure x) const {
    if (x.excludesZero()) return x.value > 0 ? 1 : -1;
    // Every entry and every minor is a whole multiple of 1/D, so a small enough one is exactly zero.
    if (!inDoubt_ && x.largest() * determinantBound_ < 0.5) return 0;
    inDoubt_ = true;
    return 1;
  }

  int height_, width_;
  std::vector<Enclosure> entries_;
  double determinantBound_ = 1;
  mutable bool inDoubt_ = false;
};

}  // namespace saddlepoint::games
