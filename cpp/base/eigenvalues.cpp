#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/francis.hpp"
#include "base/tiled.hpp"

namespace saddlepoint {
namespace {

/// A matrix with the real eigenvalues of A on its diagonal, and the complex pairs in 2 × 2 blocks there.
std::optional<Matrix> eigenvalueBlocks(const Matrix& A) {
  if (const double scale = A.rows() >= kLargeExtent ? maxAbs(A) : 0; scale > 0) {
    Matrix H = Eigen::HessenbergDecomposition<Matrix>(A / scale).matrixH();
    if (isolateEigenvalues(H)) return H * scale;
  }
  // Its exceptional shifts end the cycles that the plain iteration can fall into.
  const Eigen::RealSchur<Matrix> schur(A, /*computeU=*/false);
  if (schur.info() != Eigen::Success) return std::nullopt;
  return schur.matrixT();
}

}  // namespace

SymmetricEigen symmetricEigen(const Matrix& A) {
  if (A.size() == 0) return {};
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(A);
  return {solver.eigenvalues(), solver.eigenvectors()};
}

std::optional<RealSchur> realSchur(const Matrix& A) {
  if (A.size() == 0) return RealSchur{};
  if (!A.allFinite()) return std::nullopt;
  const Eigen::RealSchur<Matrix> schur(A);
  if (schur.info() != Eigen::Success) return std::nullopt;
  return RealSchur{schur.matrixU(), schur.matrixT()};
}

std::vector<Complex> eigenvalues(const Matrix& A) {
  std::vector<Complex> values(A.rows(), std::nan(""));
  if (A.size() == 0 || !A.allFinite()) return values;
  const auto blocks = eigenvalueBlocks(A);
  if (!blocks) return values;
  const Matrix& T = *blocks;
  for (Index i = 0; i < T.rows(); ++i) {
    if (i + 1 == T.rows() || T(i + 1, i) == 0) {
      values[i] = T(i, i);
      continue;
    }
    const double mean = 0.5 * (T(i, i) + T(i + 1, i + 1));
    const double half = 0.5 * (T(i, i) - T(i + 1, i + 1));
    const double imaginary = std::sqrt(std::abs(half * half + T(i, i + 1) * T(i + 1, i)));
    values[i] = {mean, imaginary};
    values[++i] = {mean, -imaginary};
  }
  std::sort(values.begin(), values.end(),
            [](Complex a, Complex b) { return a.real() != b.real() ? a.real() > b.real() : a.imag() > b.imag(); });
  return values;
}

}  // namespace saddlepoint
