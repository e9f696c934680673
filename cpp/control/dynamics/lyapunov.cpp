#include "control/dynamics/lyapunov.hpp"

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

Index diagonalBlockSize(const Matrix& T, Index i) {
  return i + 1 < T.rows() && T(i + 1, i) != 0 ? 2 : 1;
}

/// Y with SᵀY + YT = C, or SᵀYT − Y = C, where S and T have at most two rows.
std::optional<Matrix> solveSmallSylvester(const Matrix& S, const Matrix& T, const Matrix& C, Time time) {
  const Index p = S.rows();
  Matrix M(C.size(), C.size());
  for (Index row = 0; row < M.rows(); ++row) {
    for (Index col = 0; col < M.cols(); ++col) {
      const double left = S(col % p, row % p);
      const double right = T(col / p, row / p);
      M(row, col) = time == Time::Discrete ? left * right - (row == col ? 1 : 0)
                                           : (col / p == row / p ? left : 0) + (col % p == row % p ? right : 0);
    }
  }
  auto Y = solveLinear(M, Eigen::Map<const Matrix>(C.data(), C.size(), 1));
  if (Y) Y->resize(p, T.rows());
  return Y;
}

/// The equation for a quasi-triangular T, block by block from the top left.
std::optional<Matrix> solveTriangularLyapunov(const Matrix& T, const Matrix& Q, Time time) {
  const Index n = T.rows();
  Matrix Y = Matrix::Zero(n, n);
  for (Index j = 0; j < n; j += diagonalBlockSize(T, j)) {
    countStep();
    const Index width = diagonalBlockSize(T, j);
    const Matrix Tjj = T.block(j, j, width, width);
    Matrix known = Y.leftCols(j).lazyProduct(T.block(0, j, j, width));
    if (time == Time::Discrete) known = transposeTimes(T, known);
    known += Q.middleCols(j, width);
    Y.block(0, j, j, width) = Y.block(j, 0, width, j).transpose();
    for (Index i = j; i < n; i += diagonalBlockSize(T, i)) {
      const Index height = diagonalBlockSize(T, i);
      Matrix above = T.block(0, i, i, height).transpose().lazyProduct(Y.block(0, j, i, width));
      if (time == Time::Discrete) above = product(above, Tjj);
      const auto block =
          solveSmallSylvester(T.block(i, i, height, height), Tjj, -above - known.middleRows(i, height), time);
      if (!block) return std::nullopt;
      // A 2 × 2 diagonal block has a skew part of pure rounding error, which later blocks must not inherit.
      Y.block(i, j, height, width) = i == j ? symmetricPart(*block) : *block;
    }
  }
  return Y;
}

}  // namespace

std::optional<Matrix> solveLyapunov(const Matrix& A, const Matrix& Q, Time time) {
  const Vector d = balancingScales(A);
  const auto schur = realSchur(rescaled(A, d));
  if (!schur) return std::nullopt;
  const Matrix& U = schur->U;
  const auto Y = solveTriangularLyapunov(schur->T, transposeTimes(U, product(congruent(Q, d), U)), time);
  if (!Y) return std::nullopt;
  return congruent(symmetricPart(timesTranspose(product(U, *Y), U)), d.cwiseInverse());
}

}  // namespace saddlepoint::control
