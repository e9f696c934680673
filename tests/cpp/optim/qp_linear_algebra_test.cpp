#include <gtest/gtest.h>

#include "matchers.hpp"
#include "optim/qp/double_double.hpp"
#include "optim/qp/ldl.hpp"

namespace saddlepoint::optim::qp {
namespace {

SparseMatrix sparseCopy(const Matrix& K) {
  return compress(toTriplets(K), K.rows(), K.cols());
}

/// [0 Aᵀ; A 0], where the given share of A's entries is nonzero.
Matrix randomSaddleMatrix(Random& random, int n, int m, double density) {
  Matrix K = Matrix::Zero(n + m, n + m);
  for (int i = n; i < n + m; ++i) {
    for (int j = 0; j < n; ++j) K(i, j) = K(j, i) = random.uniform() < density ? random.normal() : 0;
  }
  return K;
}

/// The largest residual of a solve with K + diag(δ, −δ), relative to the solution.
double saddleSolveError(Matrix K, int n, double delta, Precision precision) {
  const auto solver = makeLdlSolver(sparseCopy(K), n, precision);
  Vector shift(K.rows());
  for (int k = 0; k < K.rows(); ++k) K(k, k) = shift[k] = k < n ? delta : -delta;
  EXPECT_EQ(solver->factor(shift), 0);
  const Vector b = Vector::LinSpaced(K.rows(), 1, 2);
  Vector x;
  solver->solve(b, x);
  return maxAbs(product(K, x) - b) / maxAbs(x);
}

TEST(QpSparse, CompressingSortsAddsUpAndDropsZeros) {
  const SparseMatrix A = compress({3, 2, {{2, 0, 1}, {0, 0, 4}, {1, 1, 5}, {2, 0, 2}, {1, 1, -5}}}, 3, 2);
  EXPECT_EQ(A.start, (std::vector{0, 2, 2}));
  EXPECT_EQ(A.row, (std::vector{0, 2}));
  EXPECT_EQ(A.value, (std::vector{4.0, 3.0}));
}

TEST(QpLdl, SolvesQuasiDefiniteSystemsOfAnyDensity) {
  Random random(1);
  for (const double density : {0.0, 0.05, 0.3, 1.0}) {
    EXPECT_LT(saddleSolveError(randomSaddleMatrix(random, 40, 25, density), 40, 1, Precision::Ordinary), 1e-12);
  }
}

TEST(QpLdl, DoubledPrecisionNeedsAlmostNoRegularisation) {
  Random random(2);
  EXPECT_LT(saddleSolveError(randomSaddleMatrix(random, 30, 30, 0.3), 30, 1e-14, Precision::Doubled), 1e-13);
}

TEST(QpLdl, CountsPivotsOfTheWrongSign) {
  const auto solver = makeLdlSolver(sparseCopy(test::mat({{1, 2}, {2, 1}})), 2, Precision::Ordinary);
  EXPECT_EQ(solver->factor(test::vec({0, 0})), 1);
  EXPECT_EQ(solver->factor(test::vec({2, 2})), 0);
}

TEST(QpDoubleDouble, KeepsWhatADoubleLoses) {
  const DoubleDouble a = 1 + 0x1p-40;
  EXPECT_EQ(static_cast<double>(a * a - 1 - 0x1p-39), 0x1p-80);
  EXPECT_LT(std::abs(static_cast<double>(DoubleDouble(1) / 3 * 3 - 1)), 1e-31);
}

}  // namespace
}  // namespace saddlepoint::optim::qp
