// Dense factorisations behind plain functions, so that each is compiled, and shipped, once.
#pragma once

#include <optional>
#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint {

/// X with A X = B by LU with partial pivoting; nothing if a pivot vanishes or X is not finite.
std::optional<Matrix> solveLinear(const Matrix& A, const Matrix& B);

double determinant(const Matrix& A);

/// X with A X = B by Cholesky; nothing unless the symmetric A is positive definite.
std::optional<Matrix> solvePositiveDefinite(const Matrix& A, const Matrix& B);

/// A = U diag(values) Vᵀ with square orthogonal U and V, and values descending.
struct SingularValues {
  Matrix U;
  Vector values;
  Matrix V;

  /// How many values exceed `relativeTolerance` times the largest.
  Index rank(double relativeTolerance = 1e-12) const;
};
SingularValues singularValues(const Matrix& A);

/// The X of least norm among those that minimise ‖A X − B‖.
Matrix leastSquares(const Matrix& A, const Matrix& B, double relativeTolerance = 1e-12);

/// An orthonormal basis, in columns, of {x : A x = 0}.
Matrix nullSpace(const Matrix& A, double relativeTolerance = 1e-12);

/// A = vectors diag(values) vectorsᵀ for symmetric A, with values ascending.
struct SymmetricEigen {
  Vector values;
  Matrix vectors;
};
SymmetricEigen symmetricEigen(const Matrix& A);

/// Eigenvalues of a square matrix, by descending real part and then descending imaginary part. They are NaN if A is
/// not finite or the QR iteration fails.
std::vector<Complex> eigenvalues(const Matrix& A);

/// A = U T Uᵀ with U orthogonal and T upper triangular but for 2 × 2 blocks that hold complex pairs.
struct RealSchur {
  Matrix U;
  Matrix T;
};
std::optional<RealSchur> realSchur(const Matrix& A);

}  // namespace saddlepoint
