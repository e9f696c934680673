#include <Eigen/SVD>
#include <algorithm>

#include "base/decompositions.hpp"

namespace saddlepoint {
namespace {

SingularValues jacobiSvd(const Matrix& A, unsigned factors) {
  const Index count = std::min(A.rows(), A.cols());
  if (count == 0 || !A.allFinite()) {
    return {Matrix::Identity(A.rows(), A.rows()), Vector::Constant(count, std::nan("")),
            Matrix::Identity(A.cols(), A.cols())};
  }
  const Eigen::JacobiSVD<Matrix> svd(A, factors);
  return {svd.matrixU(), svd.singularValues(), svd.matrixV()};
}

}  // namespace

Index SingularValues::rank(double relativeTolerance) const {
  return values.size() == 0 ? 0 : (values.array() > relativeTolerance * values[0]).count();
}

SingularValues singularValues(const Matrix& A) {
  return jacobiSvd(A, Eigen::ComputeFullU | Eigen::ComputeFullV);
}

Matrix leastSquares(const Matrix& A, const Matrix& B, double relativeTolerance) {
  // The full factors of a tall or wide matrix would be far larger than it is.
  const SingularValues svd = jacobiSvd(A, Eigen::ComputeThinU | Eigen::ComputeThinV);
  const Index rank = svd.rank(relativeTolerance);
  Matrix coordinates = transposeTimes(svd.U.leftCols(rank), B);
  for (Index i = 0; i < rank; ++i) coordinates.row(i) /= svd.values[i];
  return product(svd.V.leftCols(rank), coordinates);
}

Matrix nullSpace(const Matrix& A, double relativeTolerance) {
  const SingularValues svd = jacobiSvd(A, Eigen::ComputeThinU | Eigen::ComputeFullV);
  return svd.V.rightCols(A.cols() - svd.rank(relativeTolerance));
}

}  // namespace saddlepoint
