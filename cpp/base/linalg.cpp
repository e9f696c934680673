#include "base/linalg.hpp"

#include <algorithm>
#include <cmath>

#include "base/tiled.hpp"

namespace saddlepoint {
namespace {

/// The linker may take Eigen's loop for this from a folder that is compiled for size.
Matrix transposeOf(const Matrix& A) {
  Matrix T(A.cols(), A.rows());
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < A.cols(); ++j) T(j, i) = A(i, j);
  }
  return T;
}

}  // namespace

double maxAbs(const Matrix& A) {
  double largest = 0;
  for (Index k = 0; k < A.size(); ++k) {
    const double size = std::abs(A.data()[k]);
    if (size <= largest) continue;
    if (std::isnan(size)) return size;
    largest = size;
  }
  return largest;
}

Matrix product(const Matrix& A, const Matrix& B) {
  if (std::min({A.rows(), A.cols(), B.cols()}) >= kLargeExtent) return tiledProduct(A, B);
  return A * B;
}

Matrix transposeTimes(const Matrix& A, const Matrix& B) {
  return product(transposeOf(A), B);
}

Matrix timesTranspose(const Matrix& A, const Matrix& B) {
  return product(A, transposeOf(B));
}

Matrix symmetricPart(const Matrix& A) {
  Matrix S = transposeOf(A);
  for (Index k = 0; k < S.size(); ++k) S.data()[k] = 0.5 * (A.data()[k] + S.data()[k]);
  return S;
}

bool isFinite(const Matrix& A) {
  bool finite = true;
  for (Index k = 0; k < A.size(); ++k) finite &= std::abs(A.data()[k]) < kInfinity;
  return finite;
}

Vector toVector(const std::vector<double>& entries) {
  return Eigen::Map<const Vector>(entries.data(), static_cast<Index>(entries.size()));
}

Triplets toTriplets(const Matrix& A) {
  Triplets sparse{A.rows(), A.cols()};
  for (Index j = 0; j < A.cols(); ++j) {
    for (Index i = 0; i < A.rows(); ++i) {
      if (A(i, j) != 0) sparse.entries.push_back({i, j, A(i, j)});
    }
  }
  return sparse;
}

}  // namespace saddlepoint
