#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <algorithm>

#include "base/decompositions.hpp"
#include "base/tiled.hpp"

namespace saddlepoint {

std::optional<Matrix> solveLinear(const Matrix& A, const Matrix& B) {
  if (A.size() == 0) return B;
  const Eigen::PartialPivLU<Matrix> lu(A);
  if ((lu.matrixLU().diagonal().array() == 0).any()) return std::nullopt;
  Matrix X;
  if (std::min(B.rows(), B.cols()) >= kLargeExtent) {
    X = lu.permutationP() * B;
    substituteInTiles(lu.matrixLU(), X);
  } else {
    X = lu.solve(B);
  }
  if (!isFinite(X)) return std::nullopt;
  return X;
}

double determinant(const Matrix& A) {
  return A.size() == 0 ? 1.0 : Eigen::PartialPivLU<Matrix>(A).determinant();
}

std::optional<Matrix> solvePositiveDefinite(const Matrix& A, const Matrix& B) {
  if (A.size() == 0) return B;
  const Eigen::LLT<Matrix> cholesky(A);
  if (cholesky.info() != Eigen::Success) return std::nullopt;
  Matrix X = cholesky.solve(B);
  if (!isFinite(X)) return std::nullopt;
  return X;
}

}  // namespace saddlepoint
