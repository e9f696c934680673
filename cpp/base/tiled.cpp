#include "base/tiled.hpp"

#include <algorithm>
#include <array>

namespace saddlepoint {
namespace {

using Lanes = double __attribute__((vector_size(2 * sizeof(double))));

constexpr Index kTilePairs = 2;
constexpr Index kTileRows = 2 * kTilePairs;
constexpr Index kTileColumns = 4;
/// A strip of this length stays in the first-level cache, and a block of so many columns in the second.
constexpr Index kStripLength = 256;
constexpr Index kBlockColumns = 192;

struct Stretch {
  Index begin, end;

  Index size() const { return end - begin; }
};

using Strip = std::array<std::array<Lanes, kTilePairs>, kStripLength>;
using Tile = std::array<std::array<Lanes, kTilePairs>, kTileColumns>;

/// A strip of rows times some columns, with every sum in a register.
Tile multiplyTile(const Strip& strip, const std::array<const double*, kTileColumns>& columns, Index length) {
  Tile tile{};
  for (Index k = 0; k < length; ++k) {
    for (Index j = 0; j < kTileColumns; ++j) {
      for (Index pair = 0; pair < kTilePairs; ++pair) tile[j][pair] += strip[k][pair] * columns[j][k];
    }
  }
  return tile;
}

/// C(rows, columns) += sign · A(rows, inner) B(inner, columns), for at most one strip. C may be B.
void addStripProduct(Matrix& C, double sign, const Matrix& A, const Matrix& B, Stretch rows, Stretch inner,
                     Stretch columns) {
  Strip strip;
  const bool isWhole = rows.size() == kTileRows;
  for (Index k = 0; k < inner.size(); ++k) {
    const double* source = &A(rows.begin, inner.begin + k);
    for (Index i = 0; i < kTileRows; ++i) strip[k][i / 2][i % 2] = isWhole || i < rows.size() ? sign * source[i] : 0;
  }
  for (Index first = columns.begin; first < columns.end; first += kTileColumns) {
    const Index width = std::min(kTileColumns, columns.end - first);
    std::array<const double*, kTileColumns> sources;
    for (Index j = 0; j < kTileColumns; ++j) sources[j] = &B(inner.begin, first + std::min(j, width - 1));
    const Tile tile = multiplyTile(strip, sources, inner.size());
    for (Index j = 0; j < kTileColumns; ++j) {
      if (j >= width) continue;
      double* target = &C(rows.begin, first + j);
      for (Index i = 0; i < kTileRows; ++i) {
        if (isWhole || i < rows.size()) target[i] += tile[j][i / 2][i % 2];
      }
    }
  }
}

void addRowsOfProduct(Matrix& C, double sign, const Matrix& A, const Matrix& B, Stretch rows, Stretch inner,
                      Stretch columns) {
  for (Index k = inner.begin; k < inner.end; k += kStripLength) {
    addStripProduct(C, sign, A, B, rows, {k, std::min(k + kStripLength, inner.end)}, columns);
  }
}

Stretch stretchFrom(Index begin, Index size, Index limit) {
  return {begin, std::min(begin + size, limit)};
}

}  // namespace

Matrix tiledProduct(const Matrix& A, const Matrix& B) {
  Matrix C = Matrix::Zero(A.rows(), B.cols());
  for (Index j = 0; j < C.cols(); j += kBlockColumns) {
    const Stretch columns = stretchFrom(j, kBlockColumns, C.cols());
    for (Index i = 0; i < C.rows(); i += kTileRows) {
      addRowsOfProduct(C, 1, A, B, stretchFrom(i, kTileRows, C.rows()), {0, A.cols()}, columns);
    }
  }
  return C;
}

void substituteInTiles(const Matrix& LU, Matrix& X) {
  const Index n = LU.rows();
  const Index stride = X.rows();
  for (Index j = 0; j < X.cols(); j += kBlockColumns) {
    const Stretch columns = stretchFrom(j, kBlockColumns, X.cols());
    const auto subtractRow = [&](Index i, Index k) {
      const double factor = LU(i, k);
      double* x = &X(0, columns.begin);
      for (Index count = columns.size(); count > 0; --count, x += stride) x[i] -= factor * x[k];
    };
    for (Index first = 0; first < n; first += kTileRows) {
      const Stretch rows = stretchFrom(first, kTileRows, n);
      addRowsOfProduct(X, -1, LU, X, rows, {0, first}, columns);
      for (Index i = first; i < rows.end; ++i) {
        for (Index k = first; k < i; ++k) subtractRow(i, k);
      }
    }
    for (Index first = (n - 1) / kTileRows * kTileRows; first >= 0; first -= kTileRows) {
      const Stretch rows = stretchFrom(first, kTileRows, n);
      addRowsOfProduct(X, -1, LU, X, rows, {rows.end, n}, columns);
      for (Index i = rows.end - 1; i >= first; --i) {
        for (Index k = i + 1; k < rows.end; ++k) subtractRow(i, k);
        const double pivot = LU(i, i);
        for (Index column = columns.begin; column < columns.end; ++column) X(i, column) /= pivot;
      }
    }
  }
}

}  // namespace saddlepoint
