#include "base/bulk.hpp"

#include <algorithm>
#include <cmath>

#include "base/lanes.hpp"

namespace saddlepoint {

std::vector<double> zeroBlock(std::size_t count) {
  return std::vector<double>(count);
}

bool allWithin(const double* entries, Index count, double limit) {
  auto within = lanes::both(0) <= limit;
  Index k = 0;
  for (; k + 4 <= count; k += 4) {
    within &= (lanes::abs(lanes::load(entries + k)) <= limit) & (lanes::abs(lanes::load(entries + k + 2)) <= limit);
  }
  while (k < count && std::abs(entries[k]) <= limit) ++k;
  return k == count && within[0] != 0 && within[1] != 0;
}

Matrix fromRows(const double* entries, Index rows, Index cols) {
  // Bands of rows keep both the reads and the writes in the cache.
  constexpr Index kBand = 16;
  Matrix A(rows, cols);
  for (Index top = 0; top < rows; top += kBand) {
    const Index bottom = std::min(top + kBand, rows);
    for (Index j = 0; j < cols; ++j) {
      double* const column = A.data() + j * rows;
      for (Index i = top; i < bottom; ++i) column[i] = entries[i * cols + j];
    }
  }
  return A;
}

}  // namespace saddlepoint
