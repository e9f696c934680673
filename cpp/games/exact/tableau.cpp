#include "games/exact/tableau.hpp"

#include <algorithm>
#include <utility>

namespace saddlepoint::games {
namespace {

/// Long multiplication and division take time quadratic in the length.
double workPerEntry(int bits) {
  const double words = bits / 64.0;
  return words < 1.9 ? 1 : 20 + words * words / 2;
}

}  // namespace

Tableau::Tableau(const IntegerMatrix& rows)
    : height_(static_cast<int>(rows.size())), width_(static_cast<int>(rows.front().size())) {
  for (const IntegerVector& row : rows) {
    for (const Integer& entry : row) entries_.push_back(entry);
  }
}

int Tableau::minorSign(int row, int column, int otherRow, int otherColumn) const {
  const Tableau& T = *this;
  return compareProducts(T(row, column), T(otherRow, otherColumn), T(otherRow, column), T(row, otherColumn));
}

void Tableau::pivot(int row, int column, Budget& budget) {
  const ExactDivisor divisor(determinant_);
  int bits = 0;
  for (int i = 0; i < height_; ++i) {
    bits = std::max(bits, at(i, column).bits());
    if (i == row) continue;
    for (int j = 0; j < width_; ++j) {
      if (j != column) divisor.eliminate(at(i, j), at(row, column), at(i, column), at(row, j));
    }
    at(i, column).negate();
  }
  std::swap(at(row, column), determinant_);
  if (determinant_.sign() < 0) {
    determinant_.negate();
    for (Integer& entry : entries_) entry.negate();
  }
  budget.work -= static_cast<double>(entries_.size()) * workPerEntry(bits);
  --budget.pivots;
}

}  // namespace saddlepoint::games
