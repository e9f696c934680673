#include "games/exact/rounded_tableau.hpp"

namespace saddlepoint::games {
namespace {

/// In the units of a Budget.
constexpr double kWorkPerRoundedEntry = 0.1;

}  // namespace

RoundedTableau::RoundedTableau(const IntegerMatrix& rows)
    : height_(static_cast<int>(rows.size())), width_(static_cast<int>(rows.front().size())) {
  for (const IntegerVector& row : rows) {
    for (const Integer& entry : row) entries_.push_back(Enclosure::rounded(nearestDouble(entry, 1), 0));
  }
}

void RoundedTableau::pivot(int row, int column, Budget& budget) {
  const int width = width_;
  Enclosure* const pivotRow = &entries_[row * width];
  const Enclosure inverse = pivotRow[column].inverse();
  determinantBound_ *= pivotRow[column].largest();
  for (int j = 0; j < width; ++j) pivotRow[j] = pivotRow[j] * inverse;
  for (int i = 0; i < height_; ++i) {
    if (i == row) continue;
    Enclosure* const target = &entries_[i * width];
    const Enclosure factor = target[column];
    for (int j = 0; j < width; ++j) target[j] = target[j] - factor * pivotRow[j];
    target[column] = -factor * inverse;
  }
  pivotRow[column] = inverse;
  budget.work -= static_cast<double>(entries_.size()) * kWorkPerRoundedEntry;
  --budget.pivots;
}

}  // namespace saddlepoint::games
