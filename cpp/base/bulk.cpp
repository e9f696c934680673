#include "base/bulk.hpp"

#include <algorithm>

namespace saddlepoint {

std::vector<double> zeroBlock(std::size_t count) {
  return std::vector<double>(count);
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
