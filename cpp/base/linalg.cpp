#include "base/linalg.hpp"

namespace saddlepoint {

Matrix product(const Matrix& A, const Matrix& B) {
  return A * B;
}

Matrix transposeTimes(const Matrix& A, const Matrix& B) {
  return product(A.transpose(), B);
}

Matrix timesTranspose(const Matrix& A, const Matrix& B) {
  return product(A, B.transpose());
}

Matrix symmetricPart(const Matrix& A) {
  return 0.5 * (A + A.transpose());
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
